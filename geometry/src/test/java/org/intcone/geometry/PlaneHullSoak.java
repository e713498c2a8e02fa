package org.intcone.geometry;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.intcone.lattice.IntMatrix;

class PlaneHullSoak {
  @Property(seed = "11", tries = 100_000)
  void hulls(@ForAll("polygons") Polyhedron polygon, @ForAll("bases") IntMatrix map) {
    new PlaneHullTest().agreesWithEnumeration(polygon, map);
  }

  @Provide
  Arbitrary<Polyhedron> polygons() {
    return PlaneHullTest.polygons();
  }

  @Provide
  Arbitrary<IntMatrix> bases() {
    return PlaneHullTest.bases();
  }
}
