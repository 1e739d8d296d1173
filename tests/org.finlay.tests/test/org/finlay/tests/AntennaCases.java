package org.finlay.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Cover;
import org.finlay.model.design.Design;
import org.finlay.network.Beam;
import org.finlay.network.Sample;
import org.finlay.tests.Finding.Limit;

/** Antennas against their formulas, and the Rotman lens against its design. */
final class AntennaCases {
  private static final Limit DIRECTIVITY = Limit.within(0.15, " dB");

  private AntennaCases() {}

  static void addTo(Map<String, Supplier<List<Finding>>> cases) {
    cases.put("dipole", AntennaCases::dipole);
    cases.put("patch-antenna", AntennaCases::patch);
    cases.put("rotman-lens", AntennaCases::lens);
  }

  private static List<Finding> dipole() {
    Antennas.Solved half = Antennas.solve(Designs.example("dipole"), "10GHz", null);
    Antennas.Solved small = Antennas.solve(Designs.example("dipole", "length=1.5"), "10GHz", null);
    return List.of(
        Finding.of("directivity at half a wave, dBi", half.directivity(), DIRECTIVITY)
            .closedForm(2.15),
        Finding.of(
                "beamwidth at half a wave, °",
                half.pattern().beamwidth(0).orElseThrow(),
                Limit.PHASE)
            .closedForm(78),
        Finding.of("directivity at λ/20, dBi", small.directivity(), DIRECTIVITY).closedForm(1.76),
        Finding.of("beamwidth at λ/20, °", small.pattern().beamwidth(0).orElseThrow(), Limit.PHASE)
            .closedForm(90));
  }

  private static List<Finding> patch() {
    Antennas.Solved patch =
        Antennas.solve(Designs.example("patch-antenna"), "23GHz:25GHz:41", Accuracy.DRAFT);
    Design grounded = Designs.example("patch-antenna");
    grounded.getStack().setBelow(Cover.METAL);
    Antennas.Solved probed = Antennas.solve(Antennas.probedPatch(), null, Accuracy.DRAFT);
    return List.of(
        Finding.of("resonance at draft, GHz", new Readings(patch.network()).dip(0), Limit.FREQUENCY)
            .closedForm(rounded(Antennas.patchResonance(4.9, 4.1, 0.254, 2.2))),
        Finding.of("S11 at 24 GHz, dB", new Readings(patch.network()).level(1, 24), Limit.NONE),
        Finding.of("directivity, dBi", patch.directivity(), Limit.NONE),
        Finding.of("efficiency, %", 100 * patch.pattern().efficiency(), Limit.NONE),
        balance("fed by a line", patch),
        Finding.of(
                "directivity on an infinite ground, dBi",
                Antennas.solve(grounded, "24GHz", Accuracy.DRAFT).directivity(),
                Limit.within(0.5, " dB"))
            .closedForm(rounded(Antennas.probedDirectivity())),
        Finding.of(
                "directivity with a probe for the line, on an infinite ground, dBi",
                probed.directivity(),
                DIRECTIVITY)
            .closedForm(rounded(Antennas.probedDirectivity())),
        balance("fed by a probe", probed));
  }

  private static Finding balance(String feed, Antennas.Solved antenna) {
    return Finding.of(
            "far field and heat over the power taken in, " + feed,
            antenna.accounted(),
            Limit.percent(1))
        .itself(1);
  }

  private static List<Finding> lens() {
    Sample sample = Solves.solve(Designs.example("rotman-lens"), "79GHz").samples().get(0);
    List<Beam> beams =
        IntStream.range(0, 5)
            .mapToObj(port -> Beam.of(sample, port, IntStream.range(5, 13).boxed().toList(), 0.5))
            .toList();
    List<Finding> findings = new ArrayList<>();
    for (int port = 0; port < beams.size(); port++) {
      findings.add(
          Finding.of(
                  "beam " + (port + 1) + " at 79 GHz, °",
                  Math.rint(100 * beams.get(port).direction()) / 100,
                  Limit.within(2, "°"))
              .goal(15 - 7.5 * port));
    }
    findings.add(
        Finding.of(
            "greatest loss, dB",
            beams.stream().mapToDouble(Beam::loss).max().orElseThrow(),
            Limit.NONE));
    findings.add(
        Finding.of(
            "highest side lobe, dB",
            beams.stream().mapToDouble(beam -> beam.sideLobe().orElseThrow()).max().orElseThrow(),
            Limit.NONE));
    return findings;
  }

  private static double rounded(double value) {
    return Math.rint(100 * value) / 100;
  }
}
