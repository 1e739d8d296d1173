package org.finlay.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.Launch;
import org.finlay.layout.artwork.Lump;
import org.finlay.layout.artwork.NetLabel;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.PortSite;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Circuit;
import org.finlay.model.design.CoaxPort;
import org.finlay.model.design.Coaxial;
import org.finlay.model.design.Copper;
import org.finlay.model.design.EdgeLaunch;
import org.finlay.model.design.Element;
import org.finlay.model.design.LumpedElement;
import org.finlay.model.design.LumpedPort;
import org.finlay.model.design.Port;
import org.finlay.model.design.ProbePort;
import org.finlay.model.design.Side;
import org.finlay.model.design.WavePort;
import org.finlay.model.design.WaveguidePort;
import org.finlay.model.expression.Field;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Envelope;

/** Works out a design's ports and lumped parts. */
final class Terminals {
  private static final int MOST_MODES = 8;

  private final Scope scope;
  private final Layers layers;
  private final Materials materials;
  private final Map<Port, PortSite> sites = new LinkedHashMap<>();
  private final Map<Port, Pin> pins = new HashMap<>();

  Terminals(Scope scope, Layers layers, Materials materials) {
    this.materials = materials;
    this.scope = scope;
    this.layers = layers;
  }

  /** Places a port, perhaps on a pin of the items, and adds the label of its net to the strokes. */
  void add(Port port, Connections items, Strokes strokes) {
    if (port instanceof WavePort wave && wave.getTo() != null) {
      Connections.requireUnplaced(port);
      Pin pin = items.target(port, wave.getTo(), wave.getToPin());
      if (wave.getLayer() != null
          && layers.copper(wave.getLayer(), Place.of(port)) != pin.copper()) {
        throw new DesignException(
            port,
            "it does not fit: its pin is on "
                + layers.stack().coppers().get(pin.copper()).name()
                + ". Remove its layer.");
      }
      pins.put(port, pin);
    } else if (port instanceof WavePort wave && wave.getToPin() != null) {
      throw new DesignException(port, "it names a pin, but no item. Give it the attribute to.");
    }
    PortSite site = site(port, pinOf(port));
    if (port.getNet() != null) {
      if (site.kind() != PortSite.Kind.LINE
          && site.launch().isEmpty()
          && !site.bridge().filter(bridge -> bridge.copper() != bridge.other()).isPresent()) {
        throw new DesignException(
            port, "it stands on no single conductor, so it has no net. Name the net on a shape.");
      }
      strokes.labels.add(
          new NetLabel(
              port.getNet(), site.copper(), Areas.point(site.x(), site.y()), site.source()));
    }
    sites.put(port, site);
  }

  List<PortSite> sites() {
    return List.copyOf(sites.values());
  }

  Optional<PortSite> siteOf(Port port) {
    return Optional.ofNullable(sites.get(port));
  }

  /** The pin that a port is connected to. */
  Optional<Pin> pinOf(Port port) {
    return Optional.ofNullable(pins.get(port));
  }

  /**
   * The ports as pins 1, 2 and so on. Each points away from the board, through the nearest side of
   * its box.
   */
  List<Strokes.NamedPin> asPins(Envelope box) {
    List<Strokes.NamedPin> named = new ArrayList<>();
    sites.forEach(
        (port, site) -> {
          double right = (site.x() - box.centre().x) / box.getWidth();
          double up = (site.y() - box.centre().y) / box.getHeight();
          double outward =
              pinOf(port)
                  .map(Pin::degrees)
                  .orElse(90 * Math.rint(Math.atan2(up, right) / (Math.PI / 2)));
          String number = Integer.toString(named.size() + 1);
          named.add(
              new Strokes.NamedPin(
                  number,
                  new Pin(number, site.x(), site.y(), outward, site.copper(), site.source())));
        });
    return named;
  }

  private PortSite site(Port port, Optional<Pin> pin) {
    Place place = Place.of(port);
    OptionalDouble width = OptionalDouble.empty();
    Optional<Bridge> bridge = Optional.empty();
    Optional<Launch> launch = Optional.empty();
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
      copper = pin.map(Pin::copper).orElseGet(() -> layers.copper(wave.getLayer(), place));
      width = optional(port, "width", wave.getWidth(), Field::millimetres);
      mode = wave.getMode();
    } else if (port instanceof WaveguidePort guide) {
      boolean above = guide.getSide() == Side.ABOVE;
      kind = above ? PortSite.Kind.GUIDE_ABOVE : PortSite.Kind.GUIDE_BELOW;
      copper = layers.outer(above);
      mode = guide.getMode();
    } else if (port instanceof CoaxPort coax) {
      boolean above = coax.getSide() == Side.ABOVE;
      kind = above ? PortSite.Kind.COAX_ABOVE : PortSite.Kind.COAX_BELOW;
      copper = layers.outer(above);
      launch = Optional.of(coax(coax, null));
    } else if (port instanceof EdgeLaunch edge) {
      kind = PortSite.Kind.EDGE_LAUNCH;
      copper = bare(edge.getLayer(), place);
      launch = Optional.of(coax(edge, edge.getPin()));
    } else if (offset != 0) {
      throw new DesignException(
          place, "a lumped port has no line to move its reference plane along. Remove its offset.");
    } else if (port instanceof ProbePort probe) {
      kind = PortSite.Kind.PROBE;
      copper = bare(probe.getLayer(), place);
      launch =
          Optional.of(
              new Launch.Probe(
                  scope.field(port, "pitch", probe.getPitch()).atLeast(0.01).millimetres()));
      bridge = Optional.of(tip(probe, copper));
    } else {
      LumpedPort lumped = (LumpedPort) port;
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
        pin.map(Pin::x).orElseGet(() -> scope.field(port, "x", port.getX()).millimetres()),
        pin.map(Pin::y).orElseGet(() -> scope.field(port, "y", port.getY()).millimetres()),
        copper,
        width,
        offset,
        optional(port, "impedance", port.getImpedance(), Field::ohms),
        scope.field(port, "mode", mode).atLeast(1).count(MOST_MODES),
        bridge,
        launch,
        place);
  }

  private Launch coax(Coaxial port, String pin) {
    double inner = scope.field(port, "inner", port.getInner()).atLeast(0.01).millimetres();
    double outer = scope.field(port, "outer", port.getOuter()).positive().millimetres();
    if (outer < 1.2 * inner) {
      throw new DesignException(
          port, "its outer diameter must be at least 1.2 times its inner one.");
    }
    return new Launch.Coax(
        inner,
        outer,
        materials.dielectric(port, port.getMaterial()),
        optional(port, "pin", pin, Field::millimetres).orElse(2 * inner));
  }

  private Bridge tip(ProbePort probe, int copper) {
    double pitch = scope.field(probe, "pitch", probe.getPitch()).millimetres();
    double size =
        probe.getTip() == null
            ? pitch / 4
            : scope
                .field(probe, "tip", probe.getTip())
                .atLeast(1e-3)
                .atMost(0.9 * pitch)
                .millimetres();
    return new Bridge(
        scope.field(probe, "x", probe.getX()).millimetres(),
        scope.field(probe, "y", probe.getY()).millimetres(),
        size,
        size,
        scope.field(probe, "rotation", probe.getRotation()).degrees(),
        copper,
        copper);
  }

  /** A copper that something can be laid on from outside. */
  private int bare(Copper layer, Place place) {
    int copper = layers.copper(layer, place);
    if (Stream.of(true, false)
        .noneMatch(above -> layers.stack().bareCopper(above).equals(OptionalInt.of(copper)))) {
      throw new DesignException(
          place, "it must lie on the top or the bottom copper, on a side without a metal cover.");
    }
    return copper;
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
      Copper layer,
      Copper to) {
    Place place = Place.of(owner);
    return new Bridge(
        scope.field(owner, "x", x).millimetres(),
        scope.field(owner, "y", y).millimetres(),
        scope.field(owner, "width", width).atLeast(1e-3).millimetres(),
        scope.field(owner, "height", height).atLeast(1e-3).millimetres(),
        scope.field(owner, "rotation", rotation).degrees(),
        layers.copper(layer, place),
        layers.copper(to == null ? layer : to, place));
  }

  OptionalDouble optional(Element owner, String name, String text, ToDoubleFunction<Field> unit) {
    return text == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(unit.applyAsDouble(scope.field(owner, name, text).positive()));
  }
}
