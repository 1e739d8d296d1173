package org.finlay.synthesis;

import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.DesignException;
import org.finlay.model.Links;
import org.finlay.model.Numbers;
import org.finlay.model.design.Component;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Cover;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.LayerRole;
import org.finlay.model.design.Parameter;
import org.finlay.model.design.Variable;
import org.finlay.rules.DesignRules;
import org.finlay.rules.Rule;
import org.finlay.rules.RuleSet;

/**
 * An empty board with another design's stack and rules, and the layers that a circuit takes in it.
 */
class BlankBoard {
  /** The kinds of line, with their layers from the top down, or from the outside in. */
  enum Guide {
    FINLINE("top", "fin", "bottom"),
    MICROSTRIP("line", "ground"),
    SIW("top", "bottom");

    private final List<String> roles;

    Guide(String... roles) {
      this.roles = List.of(roles);
    }
  }

  private final Design design;
  private final Guide guide;
  private final double hertz;
  private final Map<String, String> roles = new LinkedHashMap<>();
  private final List<DielectricLayer> laminates;
  private final RuleSet rules;

  /** Takes the copper of the lines, if it is not the first that suits them. */
  BlankBoard(Design source, Guide guide, Optional<String> layer, double hertz) {
    this.guide = guide;
    this.hertz = hertz;
    Design copy = EcoreUtil.copy(source);
    design = DesignFactory.eINSTANCE.createDesign();
    design.setUnit(copy.getUnit());
    design.getVariables().addAll(copy.getVariables());
    design.getMaterials().addAll(copy.getMaterials());
    design.setStack(copy.getStack());
    design.setRules(copy.getRules());
    design.setOutline(DesignFactory.eINSTANCE.createOutline());
    design.getOutline().setWidth("1 mm");
    design.getOutline().setHeight("1 mm");
    dropUnusedVariables();
    List<Copper> own = layers(layer);
    List<String> names = guide.roles;
    for (int i = 0; i < own.size(); i++) {
      roles.put(names.get(i), own.get(i).getName());
      own.get(i).setPlane(!names.get(i).equals("line"));
    }
    StackUp stack = Flattening.of(design).stack();
    IntSummaryStatistics span =
        own.stream().mapToInt(design.getStack().getLayers()::indexOf).summaryStatistics();
    laminates =
        stack.layers().subList(span.getMin(), span.getMax()).stream()
            .filter(DielectricLayer.class::isInstance)
            .map(DielectricLayer.class::cast)
            .toList();
    rules = RuleSet.of(design);
  }

  static List<Copper> coppers(Design design) {
    return design.getStack().getLayers().stream()
        .filter(Copper.class::isInstance)
        .map(Copper.class::cast)
        .toList();
  }

  /** Adds a variable to a design, and gives its name, which gives way to those that are taken. */
  static String declare(Design design, String name, String value, String description) {
    Set<String> taken =
        design.getVariables().stream().map(Variable::getName).collect(Collectors.toSet());
    Variable variable = DesignFactory.eINSTANCE.createVariable();
    variable.setName(
        Stream.iterate(name, own -> own + "_")
            .filter(own -> !taken.contains(own))
            .findFirst()
            .orElseThrow());
    variable.setValue(value);
    variable.setDescription(description);
    design.getVariables().add(variable);
    return variable.getName();
  }

  /** What keeps a design from being made, if anything does. */
  static Optional<String> fault(Design design) {
    try {
      return DesignRules.check(Flattening.of(design), RuleSet.of(design)).stream()
          .findFirst()
          .map(
              first ->
                  first.problem().message()
                      + " Use finer rules, another stack or a lower frequency.");
    } catch (DesignException e) {
      return Optional.of(e.problem().message());
    }
  }

  /** Whether the stack has other coppers than the circuit's. */
  boolean isBuried() {
    return roles.size() != coppers(design).size();
  }

  boolean isFinline() {
    return guide == Guide.FINLINE;
  }

  /** A copy to draw on. */
  Design blank() {
    return EcoreUtil.copy(design);
  }

  /** The name of the copper that the lines are on. */
  String layer() {
    return roles.get(guide.roles.get(isFinline() ? 1 : 0));
  }

  /** The names of its outermost coppers. */
  List<String> span() {
    return List.of(roles.get(guide.roles.get(0)), roles.get(guide.roles.get(roles.size() - 1)));
  }

  void coverBelow() {
    design.getStack().setBelow(Cover.METAL);
  }

  double limit(Rule rule) {
    return rules.limit(rule);
  }

  /** Refuses a size that a rule forbids. */
  void requireAtLeast(Rule rule, double size, String what) {
    Brief.require(
        size >= limit(rule),
        what
            + " would need about "
            + LineSizes.rounded(size)
            + " mm, and the rule "
            + rule.key()
            + " allows no less than "
            + Numbers.brief(limit(rule))
            + " mm. Use finer rules, another stack or another type.");
  }

  /** The narrowest line that the rules allow. */
  double narrowest() {
    return limit(isFinline() ? Rule.SLOT : Rule.WIDTH);
  }

  /** The narrowest via through the circuit's layers that they allow. */
  double thinnestVia() {
    return Math.max(limit(Rule.DRILL), 1.05 * thickness() / limit(Rule.ASPECT_RATIO));
  }

  /** Of all the dielectric between the circuit's outer layers. */
  double thickness() {
    return laminates.stream().mapToDouble(DielectricLayer::thickness).sum();
  }

  /** That of a plane wave in that dielectric. */
  double wavelength() {
    return 299_792_458e3
        / hertz
        / Math.sqrt(
            laminates.stream()
                    .mapToDouble(own -> own.thickness() * own.material().permittivity())
                    .sum()
                / thickness());
  }

  void requireFinlineFits() {
    double plane = wavelength();
    Brief.require(
        thickness() < 0.9 * plane && thickness() > 0.4 * plane,
        "a finline at "
            + Numbers.frequency(hertz)
            + " needs its two laminates together from "
            + LineSizes.rounded(0.4 * plane)
            + " to "
            + LineSizes.rounded(0.9 * plane)
            + " mm thick, and they are "
            + LineSizes.rounded(thickness())
            + " mm. Thinner ones cut it off, and thicker ones carry a second mode.");
  }

  /** A component at the origin, on the circuit's layers. */
  Component component(String type, Map<String, String> arguments) {
    Component component = DesignFactory.eINSTANCE.createComponent();
    component.setType(type);
    arguments.forEach(
        (name, value) -> {
          Parameter argument = DesignFactory.eINSTANCE.createParameter();
          argument.setName(name);
          argument.setValue(value);
          component.getArguments().add(argument);
        });
    if (isBuried()) {
      roles.forEach(
          (name, layer) -> {
            LayerRole role = DesignFactory.eINSTANCE.createLayerRole();
            role.setName(name);
            role.setLayer(Links.copper(design, layer));
            component.getLayers().add(role);
          });
    }
    return component;
  }

  /** The coppers of the circuit, in the order of its roles. */
  private List<Copper> layers(Optional<String> layer) {
    List<Copper> coppers = coppers(design);
    List<String> names = coppers.stream().map(Copper::getName).toList();
    int at = layer.map(names::indexOf).orElse(isFinline() ? 1 : 0);
    Brief.require(
        at >= 0,
        "there is no copper layer \""
            + layer.orElse("")
            + "\". Choose from: "
            + String.join(", ", names)
            + ".");
    if (isFinline()) {
      Brief.require(
          at > 0 && at + 1 < coppers.size(),
          "a finline needs a layer with copper above it and below it. The stack has "
              + String.join(", ", names)
              + ".");
      return coppers.subList(at - 1, at + 2);
    }
    if (guide == Guide.SIW) {
      Brief.require(
          at + 1 < coppers.size(),
          "a substrate integrated waveguide needs a layer with copper below it. The stack has "
              + String.join(", ", names)
              + ".");
      return coppers.subList(at, at + 2);
    }
    Brief.require(
        coppers.size() > 1 && (at == 0 || at + 1 == coppers.size()),
        "a microstrip needs an outer layer, with another copper for its ground. The stack has "
            + String.join(", ", names)
            + ".");
    return List.of(coppers.get(at), coppers.get(at == 0 ? 1 : at - 1));
  }

  private void dropUnusedVariables() {
    boolean dropped = true;
    while (dropped) {
      Set<String> words = new HashSet<>();
      design.eAllContents().forEachRemaining(element -> words.addAll(words(element)));
      dropped = design.getVariables().removeIf(variable -> !words.contains(variable.getName()));
    }
  }

  private static List<String> words(EObject element) {
    return element.eClass().getEAllAttributes().stream()
        .filter(
            attribute -> !Set.of("name", "description", "comments").contains(attribute.getName()))
        .flatMap(
            attribute ->
                Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*")
                    .matcher(String.valueOf(element.eGet(attribute)))
                    .results())
        .map(MatchResult::group)
        .toList();
  }
}
