package org.finlay.edit;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Element;
import org.finlay.model.design.Goal;
import org.finlay.model.design.Item;
import org.finlay.model.design.Optimization;
import org.finlay.model.design.ParameterSweep;
import org.finlay.model.design.Polygon;
import org.finlay.model.design.Rectangle;
import org.finlay.model.design.Study;
import org.finlay.model.design.Tolerance;
import org.finlay.model.design.Variable;
import org.finlay.model.design.Vary;
import org.finlay.model.design.YieldAnalysis;
import org.finlay.model.expression.Quantity;
import org.finlay.model.expression.Scope;

/** Adds studies and their parts, with starting values that work. */
public final class StudyEdits {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  private StudyEdits() {}

  public static Study addSweep(Design design) {
    ParameterSweep sweep = add(design, FACTORY.createParameterSweep(), "sweep");
    addVariation(design, sweep);
    return sweep;
  }

  public static Study addOptimisation(Design design) {
    Optimization search = add(design, FACTORY.createOptimization(), "tune");
    addVariation(design, search);
    addGoal(design, search);
    return search;
  }

  public static Study addYield(Design design) {
    YieldAnalysis analysis = add(design, FACTORY.createYieldAnalysis(), "yield");
    addTolerance(analysis);
    addGoal(design, analysis);
    return analysis;
  }

  /** Of the first variable that the study leaves alone, a tenth to either side. */
  public static Vary addVariation(Design design, Study study) {
    Variable variable =
        design.getVariables().stream()
            .filter(
                own ->
                    variations(study).stream()
                        .noneMatch(vary -> vary.getVariable().equals(own.getName())))
            .findFirst()
            .orElseThrow(
                () ->
                    new DesignException(
                        Place.DESIGN,
                        "there is no further variable to vary. Add one on the Variables page."));
    Quantity value =
        new Scope(design, fault -> {}).field(variable, "value", variable.getName()).quantity();
    double reach = value.value() == 0 ? 0.1 : Math.abs(value.value()) / 10;
    Vary vary = FACTORY.createVary();
    vary.setVariable(variable.getName());
    vary.setValues(
        Stream.of(-reach, reach)
            .map(
                step ->
                    new Quantity(value.value() + step, value.dimension()).literal(design.getUnit()))
            .collect(Collectors.joining(":", "", study instanceof ParameterSweep ? ":5" : "")));
    variations(study).add(vary);
    return vary;
  }

  /** A match in the middle of the first set-up's band. */
  public static Goal addGoal(Design design, Study study) {
    Goal goal = FACTORY.createGoal();
    goal.setText(usualGoal(design));
    goals(study).add(goal);
    return goal;
  }

  /** The text of that goal. */
  public static String usualGoal(Design design) {
    return "S11 < -15 dB @ " + Numbers.frequency(Declarations.middleHertz(design));
  }

  /** Whether an optimisation can move an element's edges. */
  public static boolean canBeFreed(Element element) {
    return (element instanceof Rectangle || element instanceof Polygon)
        && element.eContainer() instanceof Design;
  }

  /**
   * Lets the first optimisation, or a new one, move such a shape's edges by up to a tenth of a
   * millimetre.
   */
  public static void freeEdges(Design design, Item shape) {
    if (shape.getName() == null) {
      shape.setName(Attributes.freeName("shape", design.getItems()));
    }
    Study search =
        design.getStudies().stream()
            .filter(Optimization.class::isInstance)
            .findFirst()
            .orElseGet(() -> add(design, FACTORY.createOptimization(), "shape"));
    if (goals(search).isEmpty()) {
      addGoal(design, search);
    }
    Vary vary = FACTORY.createVary();
    vary.setVariable("edges(" + shape.getName() + ")");
    vary.setValues("-0.1 mm:0.1 mm");
    if (variations(search).stream()
        .noneMatch(own -> vary.getVariable().equals(own.getVariable()))) {
      variations(search).add(vary);
    }
  }

  /** The first of the usual ones that it lacks. */
  public static Tolerance addTolerance(YieldAnalysis analysis) {
    List<String> usual =
        Stream.of(
                List.of("etching", "5 um"),
                List.of("thickness", "3%"),
                List.of("permittivity", "0.5%"),
                List.of("drill", "15 um"),
                List.of("registration", "15 um"))
            .filter(
                own ->
                    analysis.getTolerances().stream()
                        .noneMatch(tolerance -> tolerance.getOf().equals(own.get(0))))
            .findFirst()
            .orElse(List.of("waveguide", "20 um"));
    Tolerance tolerance = FACTORY.createTolerance();
    tolerance.setOf(usual.get(0));
    tolerance.setSigma(usual.get(1));
    analysis.getTolerances().add(tolerance);
    return tolerance;
  }

  /** Those of a sweep or an optimisation. */
  public static List<Vary> variations(Study study) {
    return study instanceof ParameterSweep sweep
        ? sweep.getVariations()
        : ((Optimization) study).getVariations();
  }

  /** Those of an optimisation or a yield analysis. */
  public static List<Goal> goals(Study study) {
    return study instanceof Optimization search
        ? search.getGoals()
        : ((YieldAnalysis) study).getGoals();
  }

  /**
   * Gives variables the values that a study has found. One that has its value already keeps its
   * expression.
   */
  public static void assign(Design design, Map<String, Quantity> values) {
    values.forEach(
        (name, value) -> {
          if (new Scope(design, fault -> {}).field(Place.DESIGN, name, name).quantity().value()
              != value.value()) {
            Scope.assign(design, name, value.literal(design.getUnit()));
          }
        });
  }

  private static <T extends Study> T add(Design design, T study, String name) {
    study.setName(Attributes.freeName(name, design.getStudies()));
    design.getStudies().add(study);
    return study;
  }
}
