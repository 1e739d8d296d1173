package org.finlay.synthesis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.finlay.circuit.Coupon;
import org.finlay.layout.Blueprint;
import org.finlay.layout.Estimates;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.linalg.Complex;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.network.Sample;
import org.finlay.rules.Rule;

/** A patch or a waveguide transition at the end of a fan, and its tuning. */
final class Outlet implements CellTuning.Subject {
  private static final int PATCH_POINTS = 321;

  /** In millimetres: the broad wall of a guide for each unit of its WR number. */
  private static final double PER_NUMBER = 0.254;

  private final MatrixBoard board;
  private final Trials trials;
  private final Map<String, String> choices;
  private final Sizes start;

  Outlet(MatrixBoard board, Trials trials, LineSizes lines) {
    this.board = board;
    this.trials = trials;
    choices = board.isFinline() ? Map.of("guide", guide()) : Map.of();
    start = board.isFinline() ? transition(lines.lane()) : patch(lines.lane());
  }

  String type() {
    return board.isFinline() ? "finlay.waveguide-to-finline" : "finlay.microstrip-patch";
  }

  Map<String, String> choices() {
    return choices;
  }

  Sizes start() {
    return start;
  }

  /** The names of the sizes that are tuned. */
  List<String> tuned() {
    return board.isFinline() ? List.of("ld", "hd", "P") : List.of("Lp", "inset");
  }

  /** What it draws at the origin. */
  Artwork artwork(Sizes sizes) {
    return Flattening.of(
        new Coupon(board.blank(), board.component(type(), arguments(sizes))).design());
  }

  /** How far apart neighbours must stand. */
  double closest() {
    return board.isFinline()
        ? artwork(start).guides().get(0).height() + 2 * start.get("ring") + 1.5 * start.get("phi")
        : start.get("Wp") + 7 * board.thickness();
  }

  /**
   * A transition's reflections. For a patch, whose band is narrow, where it resonates and how
   * strongly it is coupled.
   */
  @Override
  public double[] response(Sizes sizes) {
    List<Sample> samples =
        board.isFinline()
            ? trials.of(type(), arguments(sizes))
            : trials.sweep(
                type(),
                arguments(sizes),
                new Brief.Band(0.92 * board.brief().hertz(), 1.08 * board.brief().hertz()),
                PATCH_POINTS);
    List<Complex> waves = samples.stream().map(sample -> sample.s().get(0, 0)).toList();
    if (board.isFinline()) {
      return waves.stream()
          .flatMapToDouble(wave -> DoubleStream.of(wave.re(), wave.im()))
          .toArray();
    }
    int dip =
        IntStream.range(1, waves.size() - 1)
            .boxed()
            .min(Comparator.comparingDouble(i -> waves.get(i).abs()))
            .orElseThrow();
    // The phase falls through the resonance only if the coupling is too strong.
    double sign = -Math.signum(waves.get(dip + 1).over(waves.get(dip - 1)).log().im());
    return new double[] {
      20 * Math.log(samples.get(dip).hertz() / board.brief().hertz()),
      sign * waves.get(dip).abs() / 2
    };
  }

  @Override
  public double[] residuals(double[] response) {
    // The last is a match that needs no more solves.
    return DoubleStream.concat(Arrays.stream(response), DoubleStream.of(0.063)).toArray();
  }

  @Override
  public double excess(Sizes sizes) {
    return board.isFinline()
        ? Math.max(
            sizes.get("ld") / 0.46 - broad(),
            sizes.get("P0") + sizes.get("hd") + 3 * sizes.get("w") + sizes.get("P") - broad())
        : sizes.get("inset") - 0.45 * sizes.get("Lp");
  }

  private Map<String, String> arguments(Sizes sizes) {
    Map<String, String> arguments = new LinkedHashMap<>(choices);
    arguments.putAll(sizes.texts(false));
    return arguments;
  }

  /** The standard guide that is nearest to the middle of its band. */
  private String guide() {
    ToDoubleFunction<String> miss =
        name -> Math.abs(Math.log(broad(name) / (0.8 * board.brief().freeWavelength())));
    String best =
        Blueprint.of(type(), Place.DESIGN).parameters().stream()
            .flatMap(parameter -> parameter.choices().stream())
            .min(Comparator.comparingDouble(miss))
            .orElseThrow();
    Brief.require(
        miss.applyAsDouble(best) < 0.2,
        "no standard waveguide carries " + Numbers.frequency(board.brief().hertz()) + ".");
    return best;
  }

  private double broad() {
    return broad(choices.get("guide"));
  }

  private static double broad(String guide) {
    return PER_NUMBER * Integer.parseInt(guide.substring("WR-".length()));
  }

  /** The dissertation's proportions. */
  private Sizes transition(Sizes lane) {
    double via = lane.get("phi");
    double pitch = Math.max(2 * via, 1.3 * board.limit(Rule.VIA_PITCH));
    return Sizes.NONE
        .with("ld", Math.min(0.488 * board.wavelength(), 0.45 * broad()))
        .with("hd", 0.232 * board.wavelength())
        .with("P", 0.262 * broad())
        .with("P0", 0.164 * broad())
        .with("w", lane.get("g"))
        .with("ring", via)
        .with("feed", via + 1.5 * pitch)
        .with("g", lane.get("g"))
        .with("d", (lane.get("p") - lane.get("g") - via) / 2)
        .with("phi", via)
        .with("pitch", pitch);
  }

  /** From the component's own closed forms. */
  private Sizes patch(Sizes lane) {
    Sizes sizes =
        Sizes.NONE
            .with("w", lane.get("w"))
            .with("g", Math.max(1.2 * board.limit(Rule.SLOT), board.thickness()))
            .with("feed", board.wavelength() / 4);
    Map<String, String> arguments = arguments(sizes);
    arguments.put("f", Numbers.frequency(board.brief().hertz()));
    Design alone = new Coupon(board.blank(), board.component(type(), arguments)).design();
    for (Estimates.Figure figure :
        Estimates.of(alone, Flattening.of(alone), board.brief().hertz()).get(0).figures()) {
      sizes = sizes.with(figure.name(), figure.value());
    }
    return sizes;
  }
}
