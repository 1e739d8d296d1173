package org.finlay.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.finlay.model.Numbers;
import org.finlay.model.design.Design;
import org.finlay.solver.LinePoint;
import org.finlay.tests.Finding.Limit;
import org.finlay.tests.MeasuredPlot.Panel;
import org.finlay.tests.MeasuredPlot.Point;

/**
 * Microstrip boards that others have measured, drawn from their stated sizes. The manual names
 * their sources.
 */
final class MeasuredCases {
  private static final Limit PERMITTIVITY = Limit.percent(2);
  private static final Limit LOSS = Limit.percent(12);
  private static final Limit NULL = Limit.percent(3);

  /** A laminate, wideband from 1 GHz, under copper of some thickness. */
  private record Board(double height, double copper, double permittivity, double lossTangent) {
    Design design(String body, String band) {
      return Designs.of(
          String.format(
              Locale.ROOT,
              """
          <dielectric name='laminate' permittivity='%f' lossTangent='%f' dispersion='wideband' frequency='1 GHz'/>
          <stack>
            <copper name='Top' thickness='%f'/><substrate name='Core' thickness='%f' material='laminate'/>
            <copper name='Ground' thickness='%3$f' plane='true'/>
          </stack>
          %s <setup %s/>
          """,
              permittivity,
              lossTangent,
              copper,
              height,
              body,
              band));
    }

    LinePoint line(double width, double gigahertz) {
      return Solves.line(
          design(
              String.format(
                  Locale.ROOT,
                  """
          <outline width='%1$f' height='%2$f'/><rectangle layer='Top' width='%1$f' height='%1$f'/>
          <wavePort x='-%1$f/2' layer='Top'/><wavePort x='%1$f/2' layer='Top'/>
          """,
                  width,
                  width + 20 * height),
              "start='" + gigahertz + " GHz'"),
          null);
    }

    /** The laminate that gives a plain line its measured permittivity and loss at 1 GHz. */
    Board fitted(double width, double effective, double decibelsPerMetre) {
      Board board = this;
      for (int step = 0; step < 4; step++) {
        LinePoint line = board.line(width, 1);
        board =
            new Board(
                height,
                copper,
                1 + (board.permittivity - 1) * (effective - 1) / (line.epsEff() - 1),
                board.lossTangent * decibelsPerMetre / (100 * line.lossDbPerCm()));
      }
      return board;
    }

    /** Each row of the measurements has GHz, εeff and dB/m. */
    List<Finding> lines(String title, double width, double[]... measurements) {
      List<LinePoint> lines =
          Arrays.stream(measurements).map(measured -> line(width, measured[0])).toList();
      List<Finding> findings = new ArrayList<>();
      for (int i = 0; i < lines.size(); i++) {
        String where = " at " + Numbers.brief(measurements[i][0]) + " GHz";
        findings.add(
            Finding.of("εeff" + where, lines.get(i).epsEff(), PERMITTIVITY)
                .measured(measurements[i][1]));
        findings.add(
            Finding.of("loss" + where + ", dB/m", 100 * lines.get(i).lossDbPerCm(), LOSS)
                .measured(measurements[i][2]));
      }
      MeasuredPlot plot =
          new MeasuredPlot(
              title,
              panel("εeff", measurements, 1, i -> lines.get(i).epsEff()),
              panel("Loss (dB/m)", measurements, 2, i -> 100 * lines.get(i).lossDbPerCm()));
      findings.set(0, findings.get(0).shownIn(plot));
      return findings;
    }

    private static Panel panel(
        String quantity, double[][] rows, int column, IntToDoubleFunction simulated) {
      return new Panel(
          quantity,
          IntStream.range(0, rows.length)
              .mapToObj(i -> new Point(rows[i][0], simulated.applyAsDouble(i)))
              .toList(),
          Arrays.stream(rows).map(row -> new Point(row[0], row[column])).toList());
    }
  }

  private MeasuredCases() {}

  static void addTo(Map<String, Supplier<List<Finding>>> cases) {
    cases.put("FR-4 line", MeasuredCases::plainLine);
    cases.put(
        "thin line",
        () ->
            new Board(0.0473, 0.0126, 3.2, 0.002)
                .lines(
                    "Thin line",
                    0.094,
                    new double[] {10, 2.388, 25},
                    new double[] {50, 2.364, 68},
                    new double[] {100, 2.400, 127},
                    new double[] {140, 2.411, 178}));
    cases.put("stepped line", MeasuredCases::steppedLine);
    cases.put("low-pass filter", MeasuredCases::lowPass);
    cases.put("open stub", MeasuredCases::openStub);
    cases.put("interdigital filter", MeasuredCases::interdigital);
  }

  private static List<Finding> plainLine() {
    Board board = new Board(1.55, 0.05, 4.4, 0.02).fitted(3, 3.330, 2.7);
    List<Finding> findings =
        new ArrayList<>(
            List.of(
                Finding.of("εr, fitted at 1 GHz", board.permittivity(), Limit.NONE)
                    .measured(4.421)));
    findings.addAll(
        board.lines(
            "FR-4 line",
            3,
            new double[] {2, 3.323, 5.1},
            new double[] {3, 3.338, 7.6},
            new double[] {5, 3.383, 13.0}));
    return findings;
  }

  private static List<Finding> steppedLine() {
    Board board = new Board(1.6, 0.035, 4.4, 0.02).fitted(2.94, 3.62, 3.2);
    String step =
        """
        <outline width='28' height='20'/>
        <rectangle layer='Top' x='-12' width='4' height='2.94'/><rectangle layer='Top' x='12' width='4' height='2.94'/>
        <rectangle layer='Top' width='20' height='0.88'/>
        <wavePort x='-14' layer='Top' offset='4'/><wavePort x='14' layer='Top' offset='4'/>
        """;
    List<Finding> findings =
        new ArrayList<>(
            List.of(
                Finding.of(
                    "εr, fitted on the plain line at 1 GHz", board.permittivity(), Limit.NONE)));
    findings.addAll(
        board.lines(
            "Plain line of the stepped kit",
            2.94,
            new double[] {5, 3.69, 17.5},
            new double[] {10, 3.84, 37.4}));
    double[] nulls = {4.10, 8.30, 12.05};
    List<Readings> sweeps =
        Arrays.stream(nulls).mapToObj(at -> Readings.of(board.design(step, around(at)))).toList();
    for (int i = 0; i < nulls.length; i++) {
      findings.add(
          Finding.of("null " + (i + 1) + " of S11, GHz", sweeps.get(i).dip(0), NULL)
              .measured(nulls[i]));
    }
    findings.add(
        Finding.of(
                "S21 at 2.1 GHz, dB",
                Readings.of(board.design(step, "start='2.1 GHz'")).level(2, 2.1),
                Limit.LEVEL)
            .measured(-1.6)
            .shownIn(new MeasuredPlot("Stepped line", Panel.level(1, sweeps, Point.marks(nulls)))));
    return findings;
  }

  private static List<Finding> lowPass() {
    Board board = new Board(0.794, 0, 2.2, 0);
    String filter =
        """
        <outline width='26' height='12'/><rectangle layer='Top' width='20.32' height='2.54'/>
        <rectangle layer='Top' x='-3.3035' y='-3' width='2.413' height='6'/><rectangle layer='Top' x='3.3035' y='3' width='2.413' height='6'/>
        <wavePort x='-3.3035' y='-6' layer='Top' offset='-3.736' impedance='50'/><wavePort x='3.3035' y='6' layer='Top' offset='-3.736' impedance='50'/>
        """;
    Readings edge =
        Readings.of(board.design(filter, "start='4.4 GHz' stop='6.6 GHz' points='221'"));
    Readings far = Readings.of(board.design(filter, around(10.8)));
    MeasuredPlot plot =
        new MeasuredPlot(
            "Low-pass filter",
            Panel.level(1, List.of(edge, far), Point.marks(5.0, 10.8)),
            Panel.level(2, List.of(edge, far), List.of(new Point(5.45, -3), new Point(5.98, -10))));
    return List.of(
        Finding.of("S21 falls through −3 dB, GHz", edge.below(2, -3)[0], NULL)
            .measured(5.45)
            .shownIn(plot),
        Finding.of("S21 falls through −10 dB, GHz", edge.below(2, -10)[0], NULL).measured(5.98),
        Finding.of("dip 1 of S11, GHz", edge.dip(0), NULL).measured(5.0),
        Finding.of("dip 2 of S11, GHz", far.dip(0), NULL).measured(10.8));
  }

  /** The line is shortened to the stub's surroundings, which moves no frequency. */
  private static List<Finding> openStub() {
    Readings s =
        Readings.of(
            new Board(0.12, 0.035, 4.18, 0.02)
                .design(
                    """
        <outline x='3' y='-1.5' width='10' height='6'/><rectangle layer='Top' x='3' width='10' height='0.185'/>
        <path layer='Top' width='0.185'><point x='0' y='0'/><point x='0' y='-1.985'/><point x='1.115' y='-3.1'/><point x='5.9' y='-3.1'/></path>
        <rectangle layer='Top' x='5.924' y='-3.1' width='0.46' height='0.4'/>
        <wavePort x='-2' layer='Top'/><wavePort x='8' layer='Top'/>
        """,
                    around(5.15)));
    return List.of(
        Finding.of("peak of S11, GHz", s.peak(1), NULL)
            .measured(5.15)
            .shownIn(new MeasuredPlot("Open stub", Panel.level(1, List.of(s), Point.marks(5.15)))));
  }

  /** Without its solder mask and its connectors, and with the fence straight along both sides. */
  private static List<Finding> interdigital() {
    StringBuilder filter =
        new StringBuilder(
            """
     <dielectric name='laminate' permittivity='4.18' lossTangent='0.02' dispersion='wideband' frequency='1 GHz'/>
     <stack>
       <copper name='Top' thickness='0.035'/><substrate name='Prepreg' thickness='0.12' material='laminate'/>
       <copper name='Inner' thickness='0.035' plane='true'/><substrate name='Core' thickness='1.2' material='laminate'/>
       <copper name='Ground' thickness='0.035' plane='true'/>
     </stack>
     <outline y='5.5' width='23' height='20'/><rectangle layer='Inner' y='5.3' width='23' height='15.6'/>
     <viaArray y='5.4' columns='20' rows='2' pitch='1.15' rowPitch='16.6' diameter='0.2' from='Inner'/>
     <setup start='2.6 GHz' stop='4.2 GHz' points='321'/>
     """);
    for (int i = -2; i <= 2; i++) {
      boolean outer = Math.abs(i) == 2;
      double x = Math.signum(i) * (outer ? 7.7 : 4.2);
      double length = outer ? 11.555 : 10.83;
      filter.append(
          String.format(
              Locale.ROOT,
              "<rectangle layer='Top' x='%f' y='%f' width='%f' height='%f'/>",
              x,
              length / 2,
              outer ? 2.19 : 1.59,
              length));
      for (double offset : outer ? new double[] {-0.7, 0, 0.7} : new double[] {-0.35, 0.35}) {
        filter.append(
            String.format(
                Locale.ROOT,
                "<via x='%1$f' y='%2$f' diameter='0.2'/><circle layer='Top' x='%1$f' y='%2$f' diameter='0.55'/>",
                x + offset,
                i % 2 == 0 ? 0 : 10.8));
      }
    }
    for (String side : List.of("-", "")) {
      filter.append(
          "<rectangle layer='Top' x='%1$s10' y='3.3' width='3' height='2.2'/><wavePort x='%1$s11.5' y='3.3' layer='Top' impedance='50'/>"
              .formatted(side));
    }
    Readings s = Readings.of(Designs.of(filter.toString()));
    List<Point> measured =
        List.of(
            new Point(2.879, -22.17),
            new Point(3.198, -5.17),
            new Point(3.392, -2.17),
            new Point(3.628, -5.17),
            new Point(3.811, -22.17));
    return List.of(
        Finding.of("3 dB below the peak from, GHz", s.passBand(3)[0], NULL).measured(3.198),
        Finding.of("3 dB below the peak to, GHz", s.passBand(3)[1], NULL).measured(3.628),
        Finding.of("20 dB below the peak from, GHz", s.passBand(20)[0], NULL).measured(2.879),
        Finding.of("20 dB below the peak to, GHz", s.passBand(20)[1], NULL).measured(3.811),
        Finding.of("least loss, dB", -s.level(2, s.peak(2)), Limit.LEVEL)
            .measured(2.17)
            .shownIn(
                new MeasuredPlot("Interdigital filter", Panel.level(2, List.of(s), measured))));
  }

  private static String around(double gigahertz) {
    return String.format(
        Locale.ROOT,
        "start='%f GHz' stop='%f GHz' points='241'",
        0.88 * gigahertz,
        1.12 * gigahertz);
  }
}
