package org.finlay.layout;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.Lump;
import org.finlay.layout.artwork.PortSite;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Circuit;
import org.finlay.model.design.Element;
import org.finlay.model.design.LumpedElement;
import org.finlay.model.design.LumpedPort;
import org.finlay.model.design.Port;
import org.finlay.model.design.Side;
import org.finlay.model.design.WavePort;
import org.finlay.model.design.WaveguidePort;
import org.finlay.model.expression.Field;
import org.finlay.model.expression.Scope;

/** Works out a design's ports and lumped parts. */
final class Terminals {
  private static final int MOST_MODES = 8;

  private final Scope scope;
  private final Board board;

  Terminals(Scope scope, Board board) {
    this.scope = scope;
    this.board = board;
  }

  PortSite site(Port port) {
    Place place = Place.of(port);
    OptionalDouble width = OptionalDouble.empty();
    Optional<Bridge> bridge = Optional.empty();
    double offset = scope.field(port, "offset", port.getOffset()).millimetres();
    String mode = "1";
    PortSite.Kind kind;
    int copper;
    if (port instanceof WavePort wave) {
      kind =
          switch (wave.getKind()) {
            case LINE -> PortSite.Kind.LINE;
            case SLOT -> PortSite.Kind.GAP;
            case PAIR -> PortSite.Kind.PAIR;
            case COMMON -> PortSite.Kind.COMMON;
          };
      copper = board.copper(wave.getLayer(), place);
      width = optional(port, "width", wave.getWidth(), Field::millimetres);
      mode = wave.getMode();
    } else if (port instanceof WaveguidePort guide) {
      boolean above = guide.getSide() == Side.ABOVE;
      kind = above ? PortSite.Kind.GUIDE_ABOVE : PortSite.Kind.GUIDE_BELOW;
      copper = above ? 0 : board.copperCount() - 1;
      mode = guide.getMode();
    } else {
      LumpedPort lumped = (LumpedPort) port;
      if (offset != 0) {
        throw new DesignException(
            place,
            "a lumped port has no line to move its reference plane along. Remove its offset.");
      }
      kind = PortSite.Kind.LUMPED;
      bridge =
          Optional.of(
              bridge(
                  port,
                  port.getX(),
                  port.getY(),
                  lumped.getWidth(),
                  lumped.getHeight(),
                  lumped.getRotation(),
                  lumped.getLayer(),
                  lumped.getTo()));
      copper = bridge.get().copper();
    }
    return new PortSite(
        kind,
        scope.field(port, "x", port.getX()).millimetres(),
        scope.field(port, "y", port.getY()).millimetres(),
        copper,
        width,
        offset,
        optional(port, "impedance", port.getImpedance(), Field::ohms),
        scope.field(port, "mode", mode).atLeast(1).count(MOST_MODES),
        bridge,
        place);
  }

  Lump lump(LumpedElement part) {
    if (part.getResistance() == null
        && part.getInductance() == null
        && part.getCapacitance() == null) {
      throw new DesignException(part, "give it a resistance, an inductance or a capacitance.");
    }
    return new Lump(
        bridge(
            part,
            part.getX(),
            part.getY(),
            part.getWidth(),
            part.getHeight(),
            part.getRotation(),
            part.getLayer(),
            part.getTo()),
        optional(part, "resistance", part.getResistance(), Field::ohms),
        optional(part, "inductance", part.getInductance(), Field::henries),
        optional(part, "capacitance", part.getCapacitance(), Field::farads),
        part.getCircuit() == Circuit.SERIES,
        Place.of(part));
  }

  private Bridge bridge(
      Element owner,
      String x,
      String y,
      String width,
      String height,
      String rotation,
      String layer,
      String to) {
    Place place = Place.of(owner);
    return new Bridge(
        scope.field(owner, "x", x).millimetres(),
        scope.field(owner, "y", y).millimetres(),
        scope.field(owner, "width", width).atLeast(1e-3).millimetres(),
        scope.field(owner, "height", height).atLeast(1e-3).millimetres(),
        scope.field(owner, "rotation", rotation).degrees(),
        board.copper(layer, place),
        board.copper(to == null ? layer : to, place));
  }

  private OptionalDouble optional(
      Element owner, String name, String text, ToDoubleFunction<Field> unit) {
    return text == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(unit.applyAsDouble(scope.field(owner, name, text).positive()));
  }
}
