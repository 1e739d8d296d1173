package org.finlay.synthesis;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.finlay.layout.Blueprint;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.model.Links;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Component;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.PortKind;
import org.finlay.model.design.Setup;
import org.finlay.model.design.Side;
import org.finlay.model.design.WavePort;
import org.finlay.model.design.WaveguidePort;
import org.finlay.model.expression.Scope;
import org.finlay.rules.Rule;

/**
 * Writes a matrix as a design, with a variable for each size. Its ports and its outline follow
 * them.
 */
final class MatrixDesign {
  private static final double BEYOND = 1.2;

  private final MatrixBoard board;
  private final Design design;
  private final int size;
  private final boolean bare;
  private final Map<String, String> matrixArguments;

  /** Our variables' names, which give way to those that the stack uses. */
  private final Map<String, String> names = new HashMap<>();

  MatrixDesign(MatrixBoard board, Sizes matrix) {
    this.board = board;
    Brief brief = board.brief();
    design = board.blank();
    size = brief.size();
    bare = new Scope(design).millimetresPerUnit() == 1;
    design.setDescription(
        "A Butler matrix in "
            + brief.line().name().toLowerCase(Locale.ROOT)
            + " for "
            + Numbers.frequency(brief.hertz())
            + ", with the inputs 1 to "
            + size
            + switch (brief.ends()) {
              case PORTS -> " and the outputs " + (size + 1) + " to " + 2 * size + ".";
              case WAVEGUIDES ->
                  " and the outputs " + (size + 1) + " to " + 2 * size + " in waveguides.";
              case PATCHES -> ", that feeds a row of patches.";
            });
    Map<String, String> arguments = new LinkedHashMap<>(Map.of("N", Integer.toString(size)));
    arguments.putAll(declare(board.type("butler"), matrix, matrix.values().keySet()));
    matrixArguments = arguments;
    int stages = Integer.numberOfTrailingZeros(size);
    int crossings = 2 * (size - 1 - stages);
    variable(
        "end",
        "(" + times(stages, "Lh") + (crossings > 0 ? " + " + times(crossings, "Lc") : "") + ")/2",
        "From the centre to the matrix's ends");
    Setup setup = DesignFactory.eINSTANCE.createSetup();
    // The frequency is one of the points, and they reach a little beyond the band.
    double step = LineSizes.rounded(brief.hertz() / 320);
    long below = (long) Math.ceil(BEYOND * (brief.hertz() - brief.band().low()) / step);
    long above = (long) Math.ceil(BEYOND * (brief.band().high() - brief.hertz()) / step);
    setup.setStart(Numbers.frequency(brief.hertz() - below * step));
    setup.setStop(Numbers.frequency(brief.hertz() + above * step));
    setup.setPoints(Long.toString(below + above + 1));
    design.getSetups().add(setup);
  }

  /** With ports at both ends. */
  Design plain() {
    add("matrix", board.type("butler"), matrixArguments);
    ports("-" + names.get("end"), "p");
    ports(names.get("end"), "p");
    outline(
        "0",
        times(2, "end"),
        board.isFinline()
            ? times(size, "p")
                + " + "
                + names.get("phi")
                + " + "
                + length(2.1 * Math.max(board.limit(Rule.TO_OUTLINE), 0.05))
            : times(size + 2, "p"));
    return design;
  }

  /** With a transition or a patch at each end of its fans. */
  Design fed(Outlet outlet, Sizes sizes) {
    matrixArguments.put("fan", board.isFinline() ? "both" : "outputs");
    add("matrix", board.type("butler"), matrixArguments);
    Map<String, String> arguments = new LinkedHashMap<>(outlet.choices());
    arguments.putAll(sizes.texts(bare));
    Stream.of(board.width(), "phi")
        .filter(names::containsKey)
        .forEach(shared -> arguments.put(shared, names.get(shared)));
    arguments.putAll(declare(outlet.type(), sizes, outlet.tuned()));
    String fan = names.get("end") + " + " + times(size / 2 - 0.25, "Lf") + " + ";
    if (board.isFinline()) {
      Artwork alone = outlet.artwork(sizes);
      variable(
          "reach",
          fan + length(-alone.pins().get(0).x()),
          "From the centre to the waveguides' centres");
      for (int i = 0; i < 2 * size; i++) {
        Component transition =
            outlet("transition" + (i + 1), outlet, arguments, i % size, i < size ? "-" : "");
        transition.setMirror(i < size);
        WaveguidePort port = DesignFactory.eINSTANCE.createWaveguidePort();
        port.setSide(Side.BELOW);
        port.setX(transition.getX());
        port.setY(transition.getY());
        design.getPorts().add(port);
      }
      double rim = sizes.get("ring") + sizes.get("phi") + 2 * board.limit(Rule.TO_OUTLINE);
      outline(
          "0",
          times(2, "reach")
              + " + "
              + length(LineSizes.rounded(alone.guides().get(0).width() + 2 * rim)),
          times(size - 1, "spacing")
              + " + "
              + length(LineSizes.rounded(alone.guides().get(0).height() + 2 * rim)));
    } else {
      variable(
          "reach",
          fan + length(sizes.get("feed")) + " + " + names.get("Lp") + "/2",
          "From the centre to the patches' centres");
      ports("-" + names.get("end"), "p");
      for (int i = 0; i < size; i++) {
        outlet("patch" + (i + 1), outlet, arguments, i, "").setRotation("-90");
      }
      String far = names.get("reach") + " + " + times(1.5, "Lp");
      outline(
          "(" + far + " - " + names.get("end") + ")/2",
          far + " + " + names.get("end"),
          times(size + 0.5, "spacing"));
    }
    return design;
  }

  private Component outlet(
      String name, Outlet outlet, Map<String, String> arguments, int line, String sign) {
    Component component = add(name, outlet.type(), arguments);
    component.setX(sign + names.get("reach"));
    component.setY(times((size - 1) / 2.0 - line, "spacing"));
    return component;
  }

  private Component add(String name, String type, Map<String, String> arguments) {
    Component component = board.component(type, arguments);
    component.setName(name);
    design.getItems().add(component);
    return component;
  }

  /**
   * Makes variables of some of a component's parameters, and gives the arguments that name them.
   */
  private Map<String, String> declare(String type, Sizes sizes, Collection<String> chosen) {
    Map<String, String> arguments = new LinkedHashMap<>();
    for (ComponentParameter parameter : Blueprint.of(type, Place.DESIGN).parameters()) {
      if (chosen.contains(parameter.name())) {
        variable(
            parameter.name(), sizes.texts(bare).get(parameter.name()), parameter.description());
        arguments.put(parameter.name(), names.get(parameter.name()));
      }
    }
    return arguments;
  }

  private void variable(String name, String value, String description) {
    names.put(name, BlankBoard.declare(design, name, value, description));
  }

  private void ports(String x, String apart) {
    for (int i = 0; i < size; i++) {
      WavePort port = DesignFactory.eINSTANCE.createWavePort();
      port.setX(x);
      port.setY(times((size - 1) / 2.0 - i, apart));
      port.setLayer(Links.copper(design, board.layer()));
      port.setKind(board.isFinline() ? PortKind.SLOT : PortKind.LINE);
      design.getPorts().add(port);
    }
  }

  private void outline(String x, String width, String height) {
    design.getOutline().setX(x);
    design.getOutline().setWidth(width);
    design.getOutline().setHeight(height);
  }

  private String times(double factor, String name) {
    return (factor == 1 ? "" : Numbers.brief(factor) + "*") + names.get(name);
  }

  private String length(double millimetres) {
    return Numbers.brief(millimetres) + (bare ? "" : " mm");
  }
}
