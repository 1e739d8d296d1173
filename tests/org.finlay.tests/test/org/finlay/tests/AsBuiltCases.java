package org.finlay.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.cache.SolveCache;
import org.finlay.model.Numbers;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Quantity;
import org.finlay.network.Network;
import org.finlay.solver.LinePoint;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.study.Grid;
import org.finlay.study.fitting.Fitting;
import org.finlay.study.fitting.Measurement;
import org.finlay.tests.Finding.Limit;

/**
 * Measured boards with their roughness, finish and mask, and what fit makes of them. The manual
 * names their sources.
 */
final class AsBuiltCases {
  /** Each row of a measured line has GHz, εeff and dB/m. */
  private static final double[][] BARE = {
    {28, 2.362, 28.2}, {50, 2.383, 52}, {77, 2.422, 93.4}, {110, 2.469, 136}, {140, 2.513, 190}
  };

  private static final double[][] PLATED = {
    {28, 2.391, 52.8}, {50, 2.407, 90.1}, {77, 2.443, 137}, {110, 2.489, 178}, {140, 2.531, 247}
  };

  private static final String ENIG =
      "<plating material='nickel' thickness='5.2 um'/><plating material='gold' thickness='0.05 um'/>";

  private AsBuiltCases() {}

  static void addTo(Map<String, Supplier<List<Finding>>> cases) {
    cases.put(
        "ENIG line",
        () ->
            Stream.concat(
                    compare("bare ", enigLine(""), BARE, Limit.NONE, Limit.percent(15)).stream(),
                    compare("plated ", enigLine(ENIG), PLATED, Limit.NONE, Limit.percent(15))
                        .stream())
                .toList());
    cases.put(
        "fitted ENIG line",
        () -> {
          Map<String, Quantity> values =
              fit(enigLine(""), BARE, "er=2.5:3.5", "tand=0:0.01", "rq=0.05um:2um");
          return Stream.concat(
                  listed(values),
                  compare(
                      "plated ",
                      Grid.applied(enigLine(ENIG), values),
                      PLATED,
                      Limit.percent(1),
                      Limit.percent(10))
                      .stream())
              .toList();
        });
    cases.put(
        "fitted thin line",
        () ->
            fitted(
                line(0.094, 0.0473, 0.0126, 3.2, 0.002, "0.3 um", ""),
                new double[][] {
                  {10, 2.388, 25}, {50, 2.364, 68}, {100, 2.400, 127}, {140, 2.411, 178}
                },
                "er=2.6:3.6",
                "tand=0:0.02",
                "rq=0.05um:2um"));
    cases.put(
        "fitted FR-4 line",
        () ->
            fitted(
                line(3, 1.55, 0.05, 4.4, 0.02, "0.05 um", ""),
                new double[][] {{1, 3.330, 2.7}, {2, 3.323, 5.1}, {3, 3.338, 7.6}, {5, 3.383, 13}},
                "er=3.8:5.2",
                "tand=0:0.04"));
    cases.put(
        "fitted line of the stepped kit",
        () ->
            fitted(
                line(2.94, 1.6, 0.035, 4.4, 0.02, "0.05 um", ""),
                new double[][] {{1, 3.62, 3.2}, {5, 3.69, 17.5}, {10, 3.84, 37.4}},
                "er=3.8:5.2",
                "tand=0:0.04"));
    cases.put("masked ring", AsBuiltCases::ring);
  }

  /** Ziad Hatab's microstrip on Astra MT77, with the values that he gives for it. */
  private static Design enigLine(String finish) {
    return line(0.284, 0.127, 0.02, 2.91, 0.0017, "1 um", finish);
  }

  /** FR-4 is wideband from 1 GHz. The publishers of the other laminates take them as constant. */
  private static Design line(
      double width,
      double height,
      double copper,
      double permittivity,
      double lossTangent,
      String roughness,
      String finish) {
    return Designs.of(
        """
        <variable name='er' value='%4$s'/><variable name='tand' value='%5$s'/><variable name='rq' value='%6$s'/>
        <dielectric name='core' permittivity='er' lossTangent='tand' %8$s/>
        <conductor name='foil' conductivity='5.8e7' roughness='0.05 um' bondedRoughness='rq' roughnessModel='gradient'/>
        <stack><copper name='Top' thickness='%3$s' material='foil'/><substrate name='Core' thickness='%2$s' material='core'/>
        <copper name='Ground' thickness='%3$s' plane='true' material='foil'/>%7$s</stack><outline width='2*%1$s' height='%1$s + 16*%2$s'/>
        <rectangle layer='Top' width='2*%1$s' height='%1$s'/><wavePort x='-%1$s' layer='Top'/><wavePort x='%1$s' layer='Top'/>
        """
            .formatted(
                width,
                height,
                copper,
                permittivity,
                lossTangent,
                roughness,
                finish,
                lossTangent > 0.01 ? "dispersion='wideband' frequency='1 GHz'" : ""));
  }

  private static List<Finding> fitted(Design design, double[][] measured, String... bounds) {
    Map<String, Quantity> values = fit(design, measured, bounds);
    return Stream.concat(
            listed(values),
            compare("", Grid.applied(design, values), measured, Limit.percent(1), Limit.percent(10))
                .stream())
        .toList();
  }

  private static Stream<Finding> listed(Map<String, Quantity> values) {
    Map<String, String> words = Map.of("er", "εr", "tand", "tan δ", "rq", "roughness, mm");
    return values.entrySet().stream()
        .map(entry -> Finding.of(words.get(entry.getKey()), entry.getValue().value(), Limit.NONE));
  }

  private static Map<String, Quantity> fit(Design design, double[][] measured, String... bounds) {
    Path folder = ValidationTable.scratch();
    try {
      Path table =
          Files.writeString(
              folder.resolve("line.csv"),
              Stream.of(measured)
                  .map(row -> row[0] + "," + row[1] + "," + row[2] + "\n")
                  .collect(Collectors.joining("", "f (GHz),eps_eff,dB/m\n", "")));
      Map<String, String> ranges = new LinkedHashMap<>();
      Stream.of(bounds).forEach(text -> ranges.put(text.split("=")[0], text.split("=")[1]));
      return Fitting.of(
              design,
              ranges,
              new Measurement(List.of(table), List.of()),
              Options.defaults(),
              new SolveCache(folder, "validation"),
              Progress.NONE)
          .variables();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Without a limit on εeff, only the loss has rows. */
  private static List<Finding> compare(
      String kind, Design design, double[][] measured, Limit permittivity, Limit loss) {
    List<Finding> findings = new ArrayList<>();
    for (double[] row : measured) {
      LinePoint line = Solves.line(design, row[0] + "GHz");
      String where = " at " + Numbers.brief(row[0]) + " GHz";
      if (permittivity != Limit.NONE) {
        findings.add(
            Finding.of(kind + "εeff" + where, line.epsEff(), permittivity).measured(row[1]));
      }
      findings.add(
          Finding.of(kind + "loss" + where + ", dB/m", 100 * line.lossDbPerCm(), loss)
              .measured(row[2]));
    }
    return findings;
  }

  /** The peaks of S21, in GHz, at draft and with the feeds cut short. */
  private static double[] peaks(double permittivity, String mask, double... near) {
    Design design =
        Designs.of(
            """
        <dielectric name='core' permittivity='%s' lossTangent='0.02' dispersion='wideband' frequency='1 GHz'/>
        <stack><copper name='Top' thickness='0.035'/><substrate name='Core' thickness='1.51' material='core'/>
        <copper name='Ground' thickness='0.035' plane='true'/>%s</stack><outline width='52' height='48'/>
        <circle layer='Top' diameter='34.42'/><circle layer='Top' diameter='28.42' effect='clear'/>
        <rectangle layer='Top' x='-21.75' width='8.5' height='3.2'/><rectangle layer='Top' x='21.75' width='8.5' height='3.2'/>
        <wavePort x='-26' layer='Top' impedance='50'/><wavePort x='26' layer='Top' impedance='50'/>
        <setup start='1.4 GHz' stop='4.9 GHz' points='3501' accuracy='draft'/>
        """
                .formatted(permittivity, mask));
    Network network = Solves.solve(design, (String) null);
    return Arrays.stream(near)
        .map(
            at ->
                new Readings(
                        new Network(
                            network.samples().stream()
                                .filter(sample -> Math.abs(sample.hertz() / 1e9 / at - 1) < 0.1)
                                .toList()))
                    .peak(2))
        .toArray();
  }

  /**
   * A peak's period squared is nearly linear in the permittivity, so two solves fit that to the
   * first bare peak.
   */
  private static List<Finding> ring() {
    double[] bare = {1.575, 3.132, 4.660};
    double[] masked = {1.560, 3.102, 4.619};
    double low = Math.pow(peaks(4.6, "", bare[0])[0], -2);
    double permittivity =
        4.6 + 0.4 * (Math.pow(bare[0], -2) - low) / (Math.pow(peaks(5, "", bare[0])[0], -2) - low);
    double[] without = peaks(permittivity, "", bare);
    double[] with = peaks(permittivity, "<mask name='Mask' side='above'/>", bare);
    List<Finding> findings =
        new ArrayList<>(
            List.of(Finding.of("εr, fitted on the first bare peak", permittivity, Limit.NONE)));
    for (int i = 0; i < bare.length; i++) {
      findings.add(
          Finding.of(
                  "bare peak " + (i + 1) + ", GHz",
                  without[i],
                  i == 0 ? Limit.NONE : Limit.percent(1))
              .measured(bare[i]));
      findings.add(
          Finding.of("masked peak " + (i + 1) + ", GHz", with[i], Limit.percent(1))
              .measured(masked[i]));
      findings.add(
          Finding.of(
                  "shift of peak " + (i + 1) + " by the mask, %",
                  100 * (with[i] / without[i] - 1),
                  Limit.NONE)
              .measured(100 * (masked[i] / bare[i] - 1)));
    }
    return findings;
  }
}
