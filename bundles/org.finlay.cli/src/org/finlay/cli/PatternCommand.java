package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.finlay.analysis.Entry;
import org.finlay.model.Frequencies;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.file.OutputFiles;
import org.finlay.plot.PatternPlot;
import org.finlay.results.RadiationPattern;
import org.finlay.results.RadiationPattern.Direction;
import org.finlay.results.RadiationPattern.Part;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.solver.field.Fields;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves a board as an antenna, and gives its far field. */
@Command(
    name = "pattern",
    sortOptions = false,
    description =
        "Solve the board in free space, and give its directivity, gain, efficiency and pattern.",
    footer =
        "%nExample: finlay pattern patch-antenna.finlay --freq 24GHz --polar --out pattern.png")
final class PatternCommand extends DesignCommand {
  @Mixin SolverFlags solver;

  @Option(names = "--port", paramLabel = "N", description = "The port that is driven. Default: 1.")
  int port = 1;

  @Option(
      names = "--phi",
      paramLabel = "DEG",
      description = "The upright planes to cut, in whole degrees from x toward y. Default: 0,90.")
  String planes = "0,90";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Plot the middle frequency's cuts as .png or .svg, or write them as .csv.")
  Path output;

  @Option(names = "--polar", description = "Plot on a circle.")
  boolean polar;

  @Option(names = "--sphere", description = "Plot or write all directions, in place of the cuts.")
  boolean sphere;

  @Override
  Report run(Design design, Progress progress) throws IOException {
    if (output != null) {
      ending(output, ".png", ".svg", ".csv");
    }
    if (polar && sphere) {
      throw misuse("give --polar or --sphere, not both.");
    }
    List<Integer> cuts = new Entry("--phi", planes).wholeDegrees();
    Options options = solver.options(design);
    if (options.frequencies() == null) {
      options = options.at(Frequencies.single(Simulation.middleFrequency(design, options)));
    }
    if (design.getSetups().isEmpty()) {
      design.getSetups().add(DesignFactory.eINSTANCE.createSetup());
    }
    design.getSetups().forEach(setup -> setup.setRadiation(true));
    try (Simulation simulation = new Simulation(design, options, progress)) {
      simulation.fields().requirePort(port - 1);
      simulation.solve();
      return report(simulation.fields(), cuts, new ArrayList<>(simulation.warnings()));
    }
  }

  private Report report(Fields fields, List<Integer> cuts, List<Problem> warnings)
      throws IOException {
    List<String> lines = new ArrayList<>();
    List<Map<String, Object>> points = new ArrayList<>();
    Map<Path, byte[]> files = new LinkedHashMap<>();
    int count = fields.frequencies().length;
    for (int point = 0; point < count; point++) {
      RadiationPattern pattern = fields.pattern(point, port - 1);
      points.add(figures(pattern, cuts));
      lines.addAll(pattern.describe(cuts));
      if (output != null && point == count / 2) {
        draw(
            sphere ? new PatternPlot(pattern) : PatternPlot.cuts(pattern, cuts, polar),
            output,
            files,
            warnings);
      }
    }
    OutputFiles.write(files);
    Report wrote = Report.wrote(List.copyOf(files.keySet()), warnings);
    lines.addAll(wrote.lines());
    Map<String, Object> json = new LinkedHashMap<>(wrote.json());
    json.put("points", points);
    return new Report(lines, json, warnings);
  }

  private static Map<String, Object> figures(RadiationPattern pattern, List<Integer> planes) {
    Direction peak = pattern.peak();
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("frequencyHz", pattern.hertz());
    row.put("thetaDeg", peak.theta());
    row.put("phiDeg", peak.phi());
    row.put("directivityDbi", pattern.directivity(peak));
    row.put("gainDbi", pattern.gain(peak, Part.BOTH));
    row.put("realizedGainDbi", pattern.realisedGain(peak));
    row.put("efficiency", pattern.efficiency());
    row.put("totalEfficiency", pattern.totalEfficiency());
    row.put("axialRatioDb", pattern.axialRatio(peak));

    List<Map<String, Object>> cuts = new ArrayList<>();
    for (int phi : planes) {
      OptionalDouble width = pattern.beamwidth(phi);
      Map<String, Object> cut = new LinkedHashMap<>();
      cut.put("phiDeg", phi);
      cut.put("beamwidthDeg", width.isPresent() ? width.getAsDouble() : null);
      cuts.add(cut);
    }
    row.put("cuts", cuts);
    return row;
  }
}
