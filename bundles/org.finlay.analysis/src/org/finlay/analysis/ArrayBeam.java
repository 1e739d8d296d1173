package org.finlay.analysis;

import static org.finlay.results.RadiationPattern.PHIS;
import static org.finlay.results.RadiationPattern.THETAS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.results.RadiationPattern;

/**
 * What an antenna does under an excitation, from its S-parameters and the pattern of each port.
 * Each of those has the other ports in place, so their sum holds all coupling between the elements.
 *
 * @param activeReflections for each port, what leaves it over what enters, in dB; empty if nothing
 *     enters
 * @param inputReflection at the input of a feed network, in dB
 */
public record ArrayBeam(
    RadiationPattern pattern,
    List<OptionalDouble> activeReflections,
    OptionalDouble inputReflection) {
  /** Gives the pattern of a port, counted from 0. */
  public interface Elements {
    RadiationPattern pattern(int port) throws IOException;
  }

  /** It asks only for the patterns of ports that a wave enters. */
  public static ArrayBeam of(Excitation excitation, Sample antenna, Elements elements)
      throws IOException {
    Excitation.Waves waves = excitation.into(antenna);
    SmallMatrix leaving = antenna.s().times(waves.entering());
    List<OptionalDouble> reflections = new ArrayList<>();
    double[] field = new double[4 * THETAS * PHIS];
    double unseen = 0;
    double apart = 0;
    double sampledApart = 0;
    for (int port = 0; port < leaving.rows(); port++) {
      Complex wave = waves.entering().get(port, 0);
      if (wave.abs() == 0) {
        reflections.add(OptionalDouble.empty());
        continue;
      }
      reflections.add(OptionalDouble.of(Network.decibels(leaving.get(port, 0).over(wave).abs())));
      RadiationPattern own = elements.pattern(port);
      double watts = Math.pow(wave.abs(), 2);
      Vectors.addScaled(field, wave.times(Math.sqrt(own.totalEfficiency())), own.field());
      apart += watts * own.totalEfficiency();
      sampledApart += watts * own.totalEfficiency() * mean(own.field());
      // A little of what a port takes in is neither far field nor heat, and runs off along its
      // feed.
      unseen +=
          watts
              * (1
                  - Excitation.watts(antenna.s().pickedColumn(port))
                  - own.totalEfficiency() / own.efficiency());
    }
    double radiated = mean(field) * apart / sampledApart;
    double heat =
        Excitation.watts(waves.entering()) - Excitation.watts(leaving) - unseen - radiated;
    Vectors.scale(field, 1 / Math.sqrt(radiated));
    return new ArrayBeam(
        new RadiationPattern(
            antenna.hertz(),
            excitation.label(),
            field,
            radiated / (radiated + Math.max(0, heat) + Math.max(0, waves.heat())),
            radiated),
        reflections,
        waves.reflection());
  }

  /** Its figures for the user, with those of the cuts in some planes. */
  public List<String> describe(List<Integer> planes) {
    List<String> lines = new ArrayList<>(pattern.describe(planes));
    inputReflection.ifPresent(level -> lines.add(line("input reflection", level)));
    IntStream.range(0, activeReflections.size())
        .forEach(
            port ->
                activeReflections
                    .get(port)
                    .ifPresent(level -> lines.add(line("active S, port " + (port + 1), level))));
    return lines;
  }

  private static String line(String name, double decibels) {
    return RadiationPattern.line(name, decibels, "dB");
  }

  /**
   * Of the field's square over the sphere, by the trapezoid rule. There is no field behind a ground
   * plane, so a direction along one counts half.
   */
  private static double mean(double[] field) {
    double sum = 0;
    for (int theta = 1; theta < THETAS - 1; theta++) {
      double ring = 0;
      for (int phi = 0; phi < PHIS; phi++) {
        ring +=
            power(field, theta, phi)
                * (power(field, theta - 1, phi) * power(field, theta + 1, phi) == 0 ? 0.5 : 1)
                * (power(field, theta, phi - 1) * power(field, theta, phi + 1) == 0 ? 0.5 : 1);
      }
      sum += ring * Math.sin(Math.toRadians(theta));
    }
    return sum * Math.pow(Math.toRadians(1), 2) / (4 * Math.PI);
  }

  private static double power(double[] field, int theta, int phi) {
    int first = 4 * (theta * PHIS + Math.floorMod(phi, PHIS));
    double sum = 0;
    for (int i = first; i < first + 4; i++) {
      sum += field[i] * field[i];
    }
    return sum;
  }
}
