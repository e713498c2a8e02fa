package org.intcone.geometry;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class GeometrySoak {
  @Property(seed = "11", tries = 20_000)
  void linearPrograms(@ForAll("sessions") LinearProgramTest.Session session) {
    LinearProgramTest.check(session);
  }

  @Property(seed = "12", tries = 100_000)
  void conversions(@ForAll("polyhedra") Polyhedron polyhedron) {
    new VertexFormTest().conversionsKeepTheSet(polyhedron);
  }

  @Provide
  Arbitrary<LinearProgramTest.Session> sessions() {
    return LinearProgramTest.sessions();
  }

  @Provide
  Arbitrary<Polyhedron> polyhedra() {
    return VertexFormTest.polyhedra();
  }
}
