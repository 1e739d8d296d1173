package org.finlay.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.network.TimeDomain;
import org.finlay.network.Wiring;
import org.finlay.tests.Finding.Limit;

/** The dissertation's prototypes, put together and read as it describes. */
final class PrototypeCases {
  /** The most by which the dissertation's own simulated and measured phases differ. */
  private static final Limit PHASE = Limit.within(30, "°");

  /** Its tables 3.4 to 3.7, as simulated: for each input, outputs 6 to 8 against output 5. */
  private static final double[][] PHASES = {
    {-53, -76, -161}, {123, 240, 375}, {-144, -302, -390}, {70, 110, 161}
  };

  private static final double[] BEAMS = {-46.5, -14, 14, 46.5};

  /** In so many seconds a transition's ringing falls by 30 dB. */
  private static final double RINGING = 300e-12;

  private PrototypeCases() {}

  static void addTo(Map<String, Supplier<List<Finding>>> cases) {
    cases.put("matrix of the published cells", PrototypeCases::matrix);
    cases.put(
        "transitions back to back",
        () -> backToBack("waveguide-to-microstrip", 1.4, new double[] {72.8, 79.5}, 10.6, 0.41));
    cases.put(
        "chokes back to back",
        () ->
            backToBack("waveguide-to-microstrip-choke", 1.425, new double[] {73.5, 79}, 9.6, 0.6));
  }

  /** The text gives no shape for the phase shifters, so they are ideal. */
  private static List<Finding> matrix() {
    String band = "74GHz:82.5GHz:35";
    List<Sample> hybrid = Solves.solve(Designs.example("finline-hybrid"), band).samples();
    List<Sample> crossover = Solves.solve(Designs.example("finline-crossover"), band).samples();
    Network network =
        new Network(
            IntStream.range(0, hybrid.size())
                .mapToObj(
                    i -> {
                      Sample hybrids =
                          Wiring.sideBySide(List.of(hybrid.get(i), hybrid.get(i)))
                              .picked(List.of(0, 3, 4, 7, 1, 2, 5, 6));
                      return Wiring.chain(
                          List.of(
                              hybrids,
                              column(crossover.get(i), 45),
                              hybrids,
                              column(crossover.get(i), 0)));
                    })
                .toList());
    Readings s = new Readings(network);
    Matrix centre = Matrix.of(network, 79e9);
    List<Finding> findings = new ArrayList<>();
    for (int input = 1; input <= 4; input++) {
      for (int output = 6; output <= 8; output++) {
        double published = PHASES[input - 1][output - 6];
        double degrees =
            Math.toDegrees(s.wave(output, input, 79).over(s.wave(5, input, 79)).log().im());
        findings.add(
            Finding.of(
                    "phase from " + input + " to " + output + " against 5 at 79 GHz, °",
                    published + Math.IEEEremainder(degrees - published, 360),
                    PHASE)
                .published(published));
      }
    }
    for (int i = 0; i < 4; i++) {
      findings.add(
          Finding.of(
                  "beam " + (i + 1) + " at 79 GHz, °",
                  centre.beams().get(i).direction(),
                  Limit.within(2.5, "°"))
              .measured(BEAMS[i]));
    }
    findings.addAll(
        List.of(
            Finding.of(
                    "error of a beam at 76 GHz, °",
                    Matrix.of(network, 76e9).beamError(),
                    Limit.AT_MOST)
                .measured(5.5),
            Finding.of(
                    "error of a beam at 82 GHz, °",
                    Matrix.of(network, 82e9).beamError(),
                    Limit.AT_MOST)
                .measured(7),
            Finding.of("outputs at 79 GHz within ± dB", centre.imbalance(), Limit.AT_MOST)
                .published(1.5),
            Finding.of(
                    "reflection at an input from 74 to 82.5 GHz, dB",
                    Matrix.worstInput(network),
                    Limit.AT_MOST)
                .measured(-10),
            Finding.of(
                "loss at 79 GHz without feeds or transitions, dB", centre.loss(), Limit.NONE)));
    return findings;
  }

  /** A crossover between two lossless lines that delay by some degrees more than it does. */
  private static Sample column(Sample crossover, double degrees) {
    Sample line = crossover.picked(List.of(0, 2));
    Complex through =
        Complex.imaginary(line.s().get(1, 0).log().im() - Math.toRadians(degrees)).exp();
    IntStream.range(0, 4)
        .forEach(i -> line.s().set(i / 2, i % 2, i / 2 == i % 2 ? Complex.ZERO : through));
    return Wiring.sideBySide(List.of(line, crossover, line))
        .picked(List.of(0, 2, 5, 6, 1, 3, 4, 7));
  }

  /**
   * Section 4.3: two boards whose lines differ by a centimetre, gated, give the line's loss and by
   * equation 4.2 the transition's.
   *
   * @param edge from a guide's centre to the edge of its short, in millimetres
   */
  private static List<Finding> backToBack(
      String type, double edge, double[] resonances, double width, double loss) {
    Readings shorter = gated(type, edge, 20);
    Readings longer = gated(type, edge, 30);
    double perCentimetre = shorter.level(2, 76.5) - longer.level(2, 76.5);
    double[] band = longer.below(1, -15);
    return List.of(
        Finding.of("lower resonance, gated, GHz", longer.dip(0), Limit.FREQUENCY)
            .measured(resonances[0]),
        Finding.of("upper resonance, gated, GHz", longer.dip(1), Limit.FREQUENCY)
            .measured(resonances[1]),
        Finding.of("width below −15 dB, gated, GHz", band[1] - band[0], Limit.within(1, " GHz"))
            .measured(width),
        Finding.of("loss of the line at 76.5 GHz, dB/cm", perCentimetre, Limit.percent(12))
            .measured(0.35),
        Finding.of(
                "loss of a transition at 76.5 GHz, dB",
                (-longer.level(2, 76.5) - 3 * perCentimetre) / 2,
                Limit.LEVEL)
            .measured(loss));
  }

  /**
   * The gates are not published. That of S11 closes before the far transition's echo. That of S21
   * is alike on both boards, and as long as a transition rings.
   */
  private static Readings gated(String type, double edge, double line) {
    double y = line / 2 + edge;
    String half =
        "<component name='%1$s' type='finlay."
            + type
            + "' y='%2$s' rotation='%3$d'><parameter name='a' value='3.1'/><parameter name='b' value='1.55'/><parameter name='feed' value='"
            + line / 2
            + "'/></component>";
    Network board =
        Solves.solve(
            Designs.of(
                """
        <dielectric name='laminate' permittivity='2.2' lossTangent='0.001'/>
        <stack below='metal'>
          <copper name='Top' thickness='18 um'/><substrate name='Core' thickness='0.127' material='laminate'/><copper name='Ground' thickness='18 um' plane='true'/>
        </stack>
        <outline width='6.4' height='%s'/>%s%s
        <waveguidePort side='below' y='%s'/><waveguidePort side='below' y='%s'/>
        """
                    .formatted(
                        2 * (y + edge + 1),
                        half.formatted("first", y, 0),
                        half.formatted("second", -y, 180),
                        y,
                        -y)),
            "65GHz:90GHz:251");
    double run = line * Math.sqrt(1.87) / Solves.LIGHT_MM_PER_S;
    List<Complex> back = new TimeDomain(new Curve(board, 0, 0, "")).gated(-1.6 * run, 1.6 * run);
    List<Complex> through =
        new TimeDomain(new Curve(board, 1, 0, "")).gated(run - RINGING, run + RINGING);
    for (int i = 0; i < back.size(); i++) {
      board.samples().get(i).s().set(0, 0, back.get(i));
      board.samples().get(i).s().set(1, 0, through.get(i));
    }
    return new Readings(board);
  }
}
