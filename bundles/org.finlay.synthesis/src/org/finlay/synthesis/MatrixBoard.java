package org.finlay.synthesis;

import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.Links;
import org.finlay.model.design.Component;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Cover;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.LayerRole;
import org.finlay.model.design.Parameter;
import org.finlay.rules.Rule;
import org.finlay.rules.RuleSet;

/**
 * An empty board with another design's stack and rules, and the layers that a matrix takes in it.
 */
final class MatrixBoard {
  private final Design design;
  private final Brief brief;
  private final Map<String, String> roles = new LinkedHashMap<>();
  private final List<DielectricLayer> laminates;
  private final RuleSet rules;

  MatrixBoard(Design source, Brief brief) {
    this.brief = brief;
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
    List<Copper> own = layers();
    List<String> names = isFinline() ? List.of("top", "fin", "bottom") : List.of("line", "ground");
    for (int i = 0; i < own.size(); i++) {
      roles.put(names.get(i), own.get(i).getName());
      own.get(i).setPlane(!names.get(i).equals("line"));
    }
    if (brief.ends() == Brief.Ends.WAVEGUIDES) {
      design.getStack().setBelow(Cover.METAL);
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

  Brief brief() {
    return brief;
  }

  boolean isFinline() {
    return brief.line() == Brief.Line.FINLINE;
  }

  /** A copy to draw on. */
  Design blank() {
    return EcoreUtil.copy(design);
  }

  /** The name of the copper that the lines are on. */
  String layer() {
    return roles.get(isFinline() ? "fin" : "line");
  }

  /** The name of a line's width among a component's parameters. */
  String width() {
    return isFinline() ? "g" : "w";
  }

  /** The id of a component for this kind of line. */
  String type(String cell) {
    return "finlay." + brief.line().name().toLowerCase(Locale.ROOT) + "-" + cell;
  }

  double limit(Rule rule) {
    return rules.limit(rule);
  }

  /** The narrowest line that the rules allow. */
  double narrowest() {
    return limit(isFinline() ? Rule.SLOT : Rule.WIDTH);
  }

  /** The narrowest via through the matrix's layers that they allow. */
  double thinnestVia() {
    return Math.max(limit(Rule.DRILL), 1.05 * thickness() / limit(Rule.ASPECT_RATIO));
  }

  /** Of all the dielectric between the matrix's outer layers. */
  double thickness() {
    return laminates.stream().mapToDouble(DielectricLayer::thickness).sum();
  }

  /** That of a plane wave in that dielectric. */
  double wavelength() {
    return brief.freeWavelength()
        / Math.sqrt(
            laminates.stream()
                    .mapToDouble(layer -> layer.thickness() * layer.material().permittivity())
                    .sum()
                / thickness());
  }

  /** A component at the origin, on the matrix's layers. */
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
    if (roles.size() != coppers(design).size()) {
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

  /** The coppers of the matrix, in the order of its roles. */
  private List<Copper> layers() {
    List<Copper> coppers = coppers(design);
    List<String> names = coppers.stream().map(Copper::getName).toList();
    int at = brief.layer().map(names::indexOf).orElse(isFinline() ? 1 : 0);
    Brief.require(
        at >= 0,
        "there is no copper layer \""
            + brief.layer().orElse("")
            + "\". Choose from: "
            + String.join(", ", names)
            + ".");
    if (isFinline()) {
      Brief.require(
          at > 0 && at + 1 < coppers.size(),
          "a finline needs a layer with copper above it and below it. The stack has "
              + String.join(", ", names)
              + ".");
      Brief.require(
          brief.ends() != Brief.Ends.WAVEGUIDES || at + 2 == coppers.size(),
          "waveguides come from below, so the finline must be on the last copper but one.");
      return coppers.subList(at - 1, at + 2);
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
