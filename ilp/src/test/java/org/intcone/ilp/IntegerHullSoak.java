package org.intcone.ilp;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.intcone.geometry.Polyhedron;
import org.intcone.lattice.IntVector;

class IntegerHullSoak {
  @Property(seed = "11", tries = 100_000)
  void hulls(@ForAll("polytopes") Polyhedron polytope) {
    new IntegerHullTest().agreesWithEnumeration(polytope);
  }

  @Property(seed = "12", tries = 100_000)
  void tiltedPolygons(@ForAll("polygons") Polyhedron polygon, @ForAll("slopes") IntVector slope) {
    new IntegerHullTest().agreesWithThePlaneHullOnATiltedPlane(polygon, slope);
  }

  @Provide
  Arbitrary<Polyhedron> polytopes() {
    return IntegerHullTest.polytopes();
  }

  @Provide
  Arbitrary<Polyhedron> polygons() {
    return IntegerHullTest.polygons();
  }

  @Provide
  Arbitrary<IntVector> slopes() {
    return IntegerHullTest.slopes();
  }
}
