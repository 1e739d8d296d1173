package org.finlay.layout;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.MountedPart;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.Print;
import org.finlay.model.DesignException;
import org.finlay.model.InputException;
import org.finlay.model.Place;
import org.finlay.model.design.Circuit;
import org.finlay.model.design.Part;
import org.finlay.model.design.PartValue;
import org.finlay.model.expression.Field;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.InputFile;
import org.locationtech.jts.geom.Envelope;

/** Draws a part about its own centre: its pads, their pins, and their openings in the mask. */
record Parts(Scope scope, Layers layers, Terminals terminals) {
  /** How far an opening reaches beyond its pad, in millimetres, where that leaves a dam. */
  private static final double OPENING = 0.05;

  /** The narrowest mask that stays on the board between two pads. */
  private static final double DAM = 0.1;

  private static final int MOST_PADS = 64;

  Strokes draw(Part part, Place place) {
    int copper = layers.copper(part.getLayer(), place);
    boolean above =
        layers
            .sideOf(copper)
            .orElseThrow(
                () -> new DesignException(place, "it must lie on the top or the bottom copper."));
    List<Bridge> pads = pads(part, copper);
    double nearest = Double.POSITIVE_INFINITY;
    Envelope extent = new Envelope();
    for (int i = 0; i < pads.size(); i++) {
      extent.expandToInclude(box(pads.get(i)));
      for (Bridge other : pads.subList(0, i)) {
        nearest = Math.min(nearest, box(pads.get(i)).distance(box(other)));
      }
    }
    if (nearest < 1e-3) {
      throw new DesignException(place, "two of its pads touch.");
    }
    Strokes strokes = new Strokes();
    Optional<Bridge> gap =
        pads.size() == 2 ? Optional.of(gap(pads.get(0), pads.get(1), place)) : Optional.empty();
    gap.ifPresent(
        room ->
            strokes.pieces.add(
                Strokes.Stroke.shape(new Piece(copper, false, room.footprint(), place))));
    for (Bridge pad : pads) {
      strokes.pieces.add(
          new Strokes.Stroke(
              new Piece(copper, true, pad.footprint(), place), Strokes.Use.SIGNAL, -1));
      strokes.inks.add(
          new Strokes.Ink(
              Print.Kind.MASK,
              above,
              false,
              pad.footprint(Math.max(0, Math.min(OPENING, (nearest - DAM) / 2))),
              place));
      String number = Integer.toString(strokes.pins.size() + 1);
      strokes.pins.add(new Strokes.NamedPin(number, pin(number, pad, extent, place)));
    }
    List<MountedPart.Value> states = states(part);
    strokes.parts.add(
        new MountedPart(
            Objects.requireNonNullElse(part.getName(), ""),
            part.getPads().isEmpty() ? part.getSize().getLiteral() : "",
            new Bridge(
                extent.centre().x,
                extent.centre().y,
                extent.getWidth(),
                extent.getHeight(),
                0,
                copper,
                copper),
            pads,
            gap,
            states,
            part.getState() == null
                ? 0
                : scope.field(part, "state", part.getState()).atLeast(1).count(states.size()) - 1,
            place));
    return strokes;
  }

  /** A chip has the usual lands for reflow. */
  private List<Bridge> pads(Part part, int copper) {
    if (part.getPads().size() > MOST_PADS) {
      throw new DesignException(part, "it may have at most " + MOST_PADS + " pads.");
    }
    if (!part.getPads().isEmpty()) {
      return part.getPads().stream()
          .map(
              pad ->
                  new Bridge(
                      scope.field(pad, "x", pad.getX()).millimetres(),
                      scope.field(pad, "y", pad.getY()).millimetres(),
                      scope.field(pad, "width", pad.getWidth()).atLeast(1e-3).millimetres(),
                      scope.field(pad, "height", pad.getHeight()).atLeast(1e-3).millimetres(),
                      0,
                      copper,
                      copper))
          .toList();
    }
    double[] gapLengthWidth =
        switch (part.getSize()) {
          case CHIP0201 -> new double[] {0.2, 0.45, 0.4};
          case CHIP0402 -> new double[] {0.4, 0.55, 0.6};
          case CHIP0603 -> new double[] {0.7, 0.9, 0.95};
          case CHIP0805 -> new double[] {0.9, 1.0, 1.45};
          case CHIP1206 -> new double[] {1.8, 1.15, 1.8};
        };
    return DoubleStream.of(-0.5, 0.5)
        .mapToObj(
            side ->
                new Bridge(
                    side * (gapLengthWidth[0] + gapLengthWidth[1]),
                    0,
                    gapLengthWidth[1],
                    gapLengthWidth[2],
                    0,
                    copper,
                    copper))
        .toList();
  }

  /** The rectangle across which two pads face each other. */
  private static Bridge gap(Bridge one, Bridge other, Place place) {
    Envelope a = box(one);
    Envelope b = box(other);
    double left = Math.max(a.getMinX(), b.getMinX());
    double right = Math.min(a.getMaxX(), b.getMaxX());
    double front = Math.max(a.getMinY(), b.getMinY());
    double back = Math.min(a.getMaxY(), b.getMaxY());
    if (Math.max(right - left, back - front) < 1e-3) {
      throw new DesignException(place, "its two pads must face each other, along x or along y.");
    }
    return new Bridge(
        (left + right) / 2,
        (front + back) / 2,
        Math.abs(right - left),
        Math.abs(back - front),
        0,
        one.copper(),
        one.copper());
  }

  /** In the middle of the pad's side that looks away from the part. */
  private static Pin pin(String name, Bridge pad, Envelope extent, Place place) {
    double right = (pad.x() - extent.centre().x) / extent.getWidth();
    double up = (pad.y() - extent.centre().y) / extent.getHeight();
    return Math.abs(right) >= Math.abs(up)
        ? new Pin(
            name,
            pad.x() + Math.copySign(pad.width() / 2, right),
            pad.y(),
            right < 0 ? 180 : 0,
            pad.copper(),
            place)
        : new Pin(
            name,
            pad.x(),
            pad.y() + Math.copySign(pad.height() / 2, up),
            Math.copySign(90, up),
            pad.copper(),
            place);
  }

  private List<MountedPart.Value> states(Part part) {
    if (part.getStates().isEmpty()) {
      return List.of(value(part, part));
    }
    if (isCircuit(part) || part.getFile() != null) {
      throw new DesignException(part, "its states give its values. Remove its own.");
    }
    return part.getStates().stream().map(state -> value(state, part)).toList();
  }

  private MountedPart.Value value(PartValue value, Part part) {
    if (isCircuit(value) == (value.getFile() != null)) {
      throw new DesignException(
          value,
          "give it either a file, or some of a resistance, an inductance and a capacitance.");
    }
    if (value.getFile() != null) {
      Path file = PlacedFiles.file(value, value.getFile());
      try {
        return new MountedPart.Measured(file.toString(), InputFile.read(file).text(), "");
      } catch (InputException e) {
        return new MountedPart.Measured(file.toString(), "", e.getMessage());
      }
    }
    if (part.getPads().size() > 2 || part.getPads().size() == 1) {
      throw new DesignException(
          value, "a resistance, an inductance or a capacitance needs two pads.");
    }
    return new MountedPart.Circuit(
        terminals.optional(value, "resistance", value.getResistance(), Field::ohms),
        terminals.optional(value, "inductance", value.getInductance(), Field::henries),
        terminals.optional(value, "capacitance", value.getCapacitance(), Field::farads),
        value.getCircuit() == Circuit.SERIES);
  }

  private static boolean isCircuit(PartValue value) {
    return value.getResistance() != null
        || value.getInductance() != null
        || value.getCapacitance() != null;
  }

  private static Envelope box(Bridge pad) {
    return pad.footprint().getEnvelopeInternal();
  }
}
