package org.finlay.edit;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.model.Numbers;
import org.finlay.model.design.Conductor;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Dielectric;
import org.finlay.model.design.Material;
import org.finlay.model.design.Port;
import org.finlay.model.design.Setup;
import org.finlay.model.design.Variable;
import org.finlay.model.expression.Field;
import org.finlay.model.expression.Scope;

/** Adds the things of a design that are not drawn, with starting values that work. */
public final class Declarations {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  private Declarations() {}

  public static Variable addVariable(Design design) {
    Variable variable = FACTORY.createVariable();
    variable.setName(Attributes.freeName("v1", design.getVariables()));
    variable.setValue("1");
    design.getVariables().add(variable);
    return variable;
  }

  public static Material addDielectric(Design design) {
    Dielectric dielectric = FACTORY.createDielectric();
    dielectric.setPermittivity("3");
    dielectric.setLossTangent("0.001");
    dielectric.setFrequency("10 GHz");
    return add(design, dielectric, "laminate");
  }

  public static Material addConductor(Design design) {
    Conductor conductor = FACTORY.createConductor();
    conductor.setConductivity("5.8e7");
    return add(design, conductor, "foil");
  }

  /** A copy of the last set-up, if there is one. */
  public static Setup addSetup(Design design) {
    List<Setup> setups = design.getSetups();
    Setup setup =
        setups.isEmpty() ? FACTORY.createSetup() : EcoreUtil.copy(setups.get(setups.size() - 1));
    if (setups.isEmpty()) {
      setup.setStart(Numbers.frequency(0.8 * middleHertz(design)));
      setup.setStop(Numbers.frequency(1.2 * middleHertz(design)));
    }
    setup.getComments().clear();
    setup.setName(Attributes.freeName("sweep", setups));
    setups.add(setup);
    return setup;
  }

  /** The first set-up is the one that is solved. */
  public static void makeFirst(Design design, Setup setup) {
    design.getSetups().move(0, setup);
  }

  public static void numberEarlier(Design design, Port port) {
    design.getPorts().move(Math.max(0, design.getPorts().indexOf(port) - 1), port);
  }

  /**
   * The middle of the first set-up's band. Without one, where the first laminate is a twentieth of
   * a wave thick, or 5 GHz for a lossy one.
   */
  static double middleHertz(Design design) {
    Scope scope = new Scope(design, fault -> {});
    return design.getSetups().stream()
        .limit(1)
        .flatMap(
            setup ->
                Stream.of(setup.getStart(), setup.getStop())
                    .filter(Objects::nonNull)
                    .map(end -> scope.field(setup, "frequency", end)))
        .mapToDouble(Field::hertz)
        .average()
        .orElseGet(
            () -> {
              DielectricLayer laminate =
                  Flattening.of(design, fault -> {}).stack().layers().stream()
                      .filter(DielectricLayer.class::isInstance)
                      .map(DielectricLayer.class::cast)
                      .findFirst()
                      .orElseThrow();
              double gigahertz =
                  Math.ceil(
                      15 / laminate.thickness() / Math.sqrt(laminate.material().permittivity()));
              return 1e9
                  * (laminate.material().lossTangent() > 0.01 ? Math.min(5, gigahertz) : gigahertz);
            });
  }

  private static Material add(Design design, Material material, String name) {
    material.setName(Attributes.freeName(name, design.getMaterials()));
    design.getMaterials().add(material);
    return material;
  }
}
