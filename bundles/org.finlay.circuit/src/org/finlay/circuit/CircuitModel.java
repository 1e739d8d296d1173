package org.finlay.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.finlay.layout.Estimates;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.PortSite;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Traversal;
import org.finlay.model.design.Coating;
import org.finlay.model.design.Connectable;
import org.finlay.model.design.Design;
import org.finlay.model.design.DimensionLine;
import org.finlay.model.design.Item;
import org.finlay.model.design.Part;
import org.finlay.model.design.Shape;
import org.finlay.model.design.UnplatedHole;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.solver.Options;

/**
 * A design as its components' circuit models, joined at their pins. It takes no time, and knows no
 * junction or coupling.
 */
public final class CircuitModel {
  /** A model knows nothing of a pin's direction or its field, so any two at one place meet. */
  private record Node(Pin pin) implements Terminal<Node> {
    @Override
    public boolean meets(Node other) {
      return pin.copper() == other.pin.copper()
          && Math.hypot(pin.x() - other.pin.x(), pin.y() - other.pin.y()) < End.TOUCHING;
    }

    @Override
    public boolean suits(PortSite port) {
      return port.mode() == 1 && pin.copper() == port.copper() && distance(port) < End.TOUCHING;
    }

    @Override
    public double distance(PortSite port) {
      return Math.hypot(pin.x() - port.x(), pin.y() - port.y());
    }

    @Override
    public String describe() {
      return "pin " + pin.name() + " at " + Numbers.position(pin.x(), pin.y());
    }
  }

  private CircuitModel() {}

  /** Throws a {@link DesignException} if anything in the design has no model. */
  public static Network solve(Design design, Options options) {
    Artwork artwork = Flattening.of(design);
    for (Item item : Traversal.all(design, Item.class)) {
      if (!(item instanceof Connectable && !(item instanceof Part)
          || item instanceof Shape shape && shape.getLayer() instanceof Coating
          || item instanceof DimensionLine
          || item instanceof UnplatedHole)) {
        throw new DesignException(
            item, "only components have circuit models. Simulate the design instead.");
      }
    }
    Circuit.requirePorts(artwork.ports());
    for (PortSite port : artwork.ports()) {
      if (port.offset() != 0) {
        throw new DesignException(
            port.source(), "a circuit model needs it on a pin, with no offset.");
      }
    }
    return new Network(
        Arrays.stream(options.hertz(design))
            .mapToObj(
                hertz -> at(design, artwork, hertz, Optional.ofNullable(options.renormalise())))
            .toList());
  }

  private static Sample at(Design design, Artwork artwork, double hertz, Optional<Double> ohms) {
    List<Circuit.Block<Node>> blocks = new ArrayList<>();
    List<Sample> samples = new ArrayList<>();
    for (Estimates estimates : Estimates.of(design, artwork, hertz)) {
      List<Pin> pins = estimates.pins();
      samples.add(block(estimates, pins.stream().map(Pin::name).toList(), hertz));
      blocks.add(new Circuit.Block<>(pins.get(0).source(), pins.stream().map(Node::new).toList()));
    }
    return new Circuit(blocks, artwork.ports()).solve(samples, ohms);
  }

  private static Sample block(Estimates estimates, List<String> pins, double hertz) {
    if (pins.isEmpty() || !estimates.ports().keySet().equals(Set.copyOf(pins))) {
      throw new DesignException(
          estimates.component(), "it has no circuit model. Simulate the design instead.");
    }
    SmallMatrix s = new SmallMatrix(pins.size(), pins.size());
    for (Estimates.Wave wave : estimates.waves()) {
      Complex value =
          Complex.imaginary(Math.toRadians(wave.degrees())).exp().times(wave.magnitude());
      s.set(pins.indexOf(wave.toPin()), pins.indexOf(wave.fromPin()), value);
      s.set(pins.indexOf(wave.fromPin()), pins.indexOf(wave.toPin()), value);
    }
    return new Sample(
        hertz,
        s,
        pins.stream().map(pin -> Complex.real(estimates.ports().get(pin))).toList(),
        Collections.nCopies(pins.size(), Complex.ZERO));
  }
}
