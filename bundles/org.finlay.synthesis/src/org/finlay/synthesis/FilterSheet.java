package org.finlay.synthesis;

import java.util.ArrayList;
import java.util.List;
import org.finlay.model.Frequencies;
import org.finlay.model.Links;
import org.finlay.model.Numbers;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Effect;
import org.finlay.model.design.PortKind;
import org.finlay.model.design.Rectangle;
import org.finlay.model.design.Setup;
import org.finlay.model.design.Via;
import org.finlay.model.design.WavePort;
import org.finlay.model.expression.Scope;
import org.finlay.surrogate.CoupledResonators;

/** A filter's design while it is drawn. Its numbers are expressions of its variables. */
final class FilterSheet {
  private final BlankBoard board;
  private final Design design;
  private final int order;
  private final double[] sizes;
  private final boolean isBare;
  private final List<String> names = new ArrayList<>();

  /** Declares a variable for each size. */
  FilterSheet(BlankBoard board, FilterLayout layout, int order, double[] sizes) {
    this.board = board;
    this.order = order;
    this.sizes = sizes;
    design = board.blank();
    isBare = new Scope(design).millimetresPerUnit() == 1;
    for (int i = 0; i < sizes.length; i++) {
      int place = i - CoupledResonators.resonators(order);
      names.add(
          place < 0
              ? variable("l" + (i + 1), sizes[i], "Length of resonator " + (i + 1))
              : variable(layout.knob(place).name(), sizes[i], "The " + layout.knob(place).what()));
    }
  }

  Design design() {
    return design;
  }

  int order() {
    return order;
  }

  /** Those of the sizes' variables. */
  List<String> names() {
    return names;
  }

  /** The variable of any resonator, from 0. */
  String length(int resonator) {
    return names.get(Math.min(resonator, order - 1 - resonator));
  }

  /** The variable of any coupling, from 0 at the first port. */
  String knob(int place) {
    return names.get(CoupledResonators.resonators(order) + Math.min(place, order - place));
  }

  /** That of one of those. */
  double value(String name) {
    return sizes[names.indexOf(name)];
  }

  /** Declares a length, and gives its name, which gives way to those that the stack uses. */
  String variable(String name, double millimetres, String description) {
    return variable(name, text(millimetres), description);
  }

  String variable(String name, String value, String description) {
    return BlankBoard.declare(design, name, value, description);
  }

  /** To a tenth of a micrometre. */
  String text(double millimetres) {
    return Numbers.brief(Math.rint(millimetres * 1e4) / 1e4) + (isBare ? "" : " mm");
  }

  void rectangle(Effect effect, String x, String y, String width, String height) {
    Rectangle box = DesignFactory.eINSTANCE.createRectangle();
    box.setLayer(Links.copper(design, board.layer()));
    box.setEffect(effect);
    box.setX(x);
    box.setY(y);
    box.setWidth(width);
    box.setHeight(height);
    design.getItems().add(box);
  }

  /** A via through the filter's layers at a place, and another at its image in the x axis. */
  void vias(String diameter, String x, String y) {
    for (String sign : List.of("-", "")) {
      Via via = DesignFactory.eINSTANCE.createVia();
      via.setDiameter(diameter);
      via.setX(x);
      via.setY(signed(sign, y));
      if (board.isBuried()) {
        via.setFrom(Links.copper(design, board.span().get(0)));
        via.setTo(Links.copper(design, board.span().get(1)));
      }
      design.getItems().add(via);
    }
  }

  /** The board about the origin, with a port at the middle of each end, or at some y there. */
  void outline(String length, String width, PortKind kind, String leftY, String rightY) {
    design.getOutline().setWidth(length);
    design.getOutline().setHeight(width);
    for (String sign : List.of("-", "")) {
      WavePort port = DesignFactory.eINSTANCE.createWavePort();
      port.setX(sign + length + "/2");
      port.setY(sign.isEmpty() ? rightY : leftY);
      port.setLayer(Links.copper(design, board.layer()));
      port.setKind(kind);
      design.getPorts().add(port);
    }
  }

  /** Describes the drawn filter, and gives it a sweep. It must keep the rules. */
  void finish(FilterBrief brief, Accuracy accuracy) {
    design.setDescription(brief.describe());
    Frequencies window = brief.window(3);
    Setup setup = DesignFactory.eINSTANCE.createSetup();
    setup.setStart(Numbers.frequency(window.start()));
    setup.setStop(Numbers.frequency(window.stop()));
    setup.setPoints(Integer.toString(FilterBrief.POINTS));
    setup.setAccuracy(accuracy);
    design.getSetups().add(setup);
    BlankBoard.fault(design)
        .ifPresent(
            fault ->
                Brief.require(false, "the filter cannot be laid out within the rules: " + fault));
  }

  /** An expression, or with a sign of "-" its negative. */
  static String signed(String sign, String expression) {
    return sign.isEmpty() || expression.equals("0")
        ? expression
        : expression.matches("[\\w.]+") ? "-" + expression : "-(" + expression + ")";
  }
}
