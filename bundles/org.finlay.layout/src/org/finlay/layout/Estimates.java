package org.finlay.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.Pose;
import org.finlay.layout.component.ComponentType;
import org.finlay.layout.component.Estimate;
import org.finlay.model.design.Component;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;

/** What closed forms say of one placed component at one frequency. */
public final class Estimates implements Estimate {
  /** A figure with its unit. */
  public record Figure(String name, double value, String unit) {}

  /** The wave that leaves at one pin for each that enters at another. */
  public record Wave(String toPin, String fromPin, double magnitude, double degrees) {}

  /** Some curves over one axis. */
  public record Plot(String across, double[] positions, String up, Map<String, double[]> curves) {}

  private final Component component;
  private final List<Pin> pins;
  private final List<Figure> figures = new ArrayList<>();
  private final Map<String, Double> ports = new LinkedHashMap<>();
  private final List<Wave> waves = new ArrayList<>();

  private Plot plot;

  private Estimates(Pose pose) {
    component = (Component) pose.item();
    pins = pose.pins();
  }

  /** Those of each component on a design's artwork, in groups too. A placed design says nothing. */
  public static List<Estimates> of(Design design, Artwork artwork, double hertz) {
    Scope scope = new Scope(design);
    Layers layers = Layers.of(artwork.stack());
    return artwork.poses().stream()
        .filter(pose -> pose.item() instanceof Component)
        .map(pose -> of(pose, scope, layers, hertz))
        .toList();
  }

  private static Estimates of(Pose pose, Scope scope, Layers layers, double hertz) {
    Estimates estimates = new Estimates(pose);
    Component component = estimates.component;
    return Blueprint.isDesign(component)
        ? estimates
        : Guard.call(
            component.getType(),
            pose.source(),
            () -> {
              ComponentType type = ComponentRegistry.create(component.getType(), pose.source());
              type.estimate(
                  new Settings(component, pose.route(), Blueprint.of(type), scope, layers),
                  hertz,
                  estimates);
              return estimates;
            });
  }

  @Override
  public void figure(String name, double value, String unit) {
    figures.add(
        new Figure(Objects.requireNonNull(name), finite(value), Objects.requireNonNull(unit)));
  }

  @Override
  public void port(String pin, double ohms) {
    if (finite(ohms) <= 0) {
      throw new IllegalArgumentException(
          "its model gives pin " + pin + " an impedance that is not above 0.");
    }
    ports.put(pin, ohms);
  }

  @Override
  public void scattering(String toPin, String fromPin, double magnitude, double degrees) {
    if (!ports.containsKey(toPin) || !ports.containsKey(fromPin)) {
      throw new IllegalStateException("its model has a wave at a pin that it has not made a port");
    }
    waves.add(new Wave(toPin, fromPin, finite(magnitude), finite(degrees)));
  }

  @Override
  public void plot(String across, double[] positions, String up, Map<String, double[]> curves) {
    if (curves.values().stream().anyMatch(values -> values.length != positions.length)) {
      throw new IllegalStateException("a curve of its plot has not one value for each position");
    }
    Map<String, double[]> copies = new LinkedHashMap<>();
    curves.forEach(
        (label, values) ->
            copies.put(
                Objects.requireNonNull(label),
                Arrays.stream(values).map(Estimates::finite).toArray()));
    plot =
        new Plot(
            Objects.requireNonNull(across),
            Arrays.stream(positions).map(Estimates::finite).toArray(),
            Objects.requireNonNull(up),
            copies);
  }

  public Optional<Plot> plot() {
    return Optional.ofNullable(plot);
  }

  public Component component() {
    return component;
  }

  /** Where its pins are on the board. */
  public List<Pin> pins() {
    return pins;
  }

  public List<Figure> figures() {
    return List.copyOf(figures);
  }

  /** The reference impedance of each pin of the circuit model; empty if there is none. */
  public Map<String, Double> ports() {
    return Collections.unmodifiableMap(ports);
  }

  public List<Wave> waves() {
    return List.copyOf(waves);
  }

  private static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("its closed forms do not hold for these values.");
    }
    return value;
  }
}
