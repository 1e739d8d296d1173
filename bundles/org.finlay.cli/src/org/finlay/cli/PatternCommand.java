package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.finlay.analysis.ArrayBeam;
import org.finlay.analysis.Entry;
import org.finlay.analysis.Excitation;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.Frequencies;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.file.OutputFiles;
import org.finlay.network.Sample;
import org.finlay.network.SolvedNetwork;
import org.finlay.plot.PatternPlot;
import org.finlay.results.RadiationPattern;
import org.finlay.results.RadiationPattern.Direction;
import org.finlay.results.RadiationPattern.Part;
import org.finlay.solver.Anchor;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.touchstone.Touchstone;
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

  @Mixin BudgetFlags budget;

  @Mixin ExcitationFlags drive;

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

  @Option(
      names = "--touchstone",
      paramLabel = "FILE",
      description = "Also write the antenna's S-parameters.")
  Path touchstone;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description =
          "Keep every port's pattern here, so that other weights and feeds need no solve.")
  Path cache;

  @Override
  Report run(Design design, Progress progress) throws IOException {
    if (output != null) {
      ending(output, ".png", ".svg", ".csv");
    }
    if (polar && sphere) {
      throw misuse("give --polar or --sphere, not both.");
    }
    List<Integer> cuts = new Entry("--phi", planes).wholeDegrees();
    Options options = solver.options(design, false, null, budget.memoryBytes(this));
    if (options.frequencies() == null) {
      options = options.at(Frequencies.single(Simulation.middleFrequency(design, options)));
    }
    if (design.getSetups().isEmpty()) {
      design.getSetups().add(DesignFactory.eINSTANCE.createSetup());
    }
    design.getSetups().forEach(setup -> setup.setRadiation(true));
    long start = System.nanoTime();
    Artwork artwork = Flattening.of(design);
    try (Simulation simulation = new Simulation(design, artwork, Anchor.NONE, options, progress)) {
      List<Problem> warnings = new ArrayList<>();
      List<Excitation> excitations =
          drive.read(
              this,
              simulation.portCount(),
              Simulation.frequencies(design, options),
              words -> warnings.add(new Problem(Place.DESIGN, words)));
      requireOutputs(simulation.portCount(), excitations.size());
      ElementPatterns elements =
          new ElementPatterns(simulation, artwork, Optional.ofNullable(cache));
      Report report =
          budget.dryRun ? BudgetFlags.forecast(simulation) : report(elements, excitations, cuts);
      if (budget.dryRun || elements.wasSolved()) {
        budget.addCost(report, name(), simulation, start);
      }
      warnings.addAll(budget.dryRun ? simulation.warnings() : elements.warnings());
      report.warnings().addAll(0, warnings);
      return report;
    }
  }

  /** Finds before the solve what would keep a file from being written. */
  private void requireOutputs(int ports, int beams) throws IOException {
    if (sphere && beams > 1) {
      throw misuse("--sphere shows one beam. Name one port or input.");
    }
    if (touchstone != null) {
      if (!touchstone.toString().toLowerCase(Locale.ROOT).endsWith(".s" + ports + "p")) {
        throw misuse("--touchstone '" + touchstone + "' must end in .s" + ports + "p.");
      }
      OutputFiles.requireWritable(touchstone.toAbsolutePath().getParent());
    }
    if (cache != null) {
      OutputFiles.requireWritable(cache);
    }
  }

  private Report report(ElementPatterns elements, List<Excitation> excitations, List<Integer> cuts)
      throws IOException {
    List<String> lines = new ArrayList<>();
    List<Problem> warnings = new ArrayList<>();
    List<Map<String, Object>> points = new ArrayList<>();
    Map<Path, byte[]> files = new LinkedHashMap<>();
    SolvedNetwork solved = elements.network();
    List<Sample> samples = solved.network().samples();
    for (int point = 0; point < samples.size(); point++) {
      int at = point;
      Sample sample = samples.get(point);
      List<RadiationPattern> patterns = new ArrayList<>();
      for (Excitation excitation : excitations) {
        ArrayBeam beam =
            ArrayBeam.of(excitation, sample, port -> elements.pattern(at, sample.hertz(), port));
        patterns.add(beam.pattern());
        points.add(figures(excitation, beam, cuts));
        lines.addAll(beam.describe(cuts));
      }
      if (output != null && point == samples.size() / 2) {
        draw(
            sphere ? new PatternPlot(patterns.get(0)) : PatternPlot.cuts(patterns, cuts, polar),
            output,
            files,
            warnings);
      }
    }
    if (touchstone != null) {
      files.putAll(Touchstone.files(solved, touchstone));
    }
    OutputFiles.write(files);
    Report wrote = Report.wrote(List.copyOf(files.keySet()), warnings);
    lines.addAll(wrote.lines());
    Map<String, Object> json = new LinkedHashMap<>(wrote.json());
    json.put("points", points);
    return new Report(lines, json, warnings);
  }

  private static Map<String, Object> figures(
      Excitation excitation, ArrayBeam beam, List<Integer> planes) {
    RadiationPattern pattern = beam.pattern();
    Direction peak = pattern.peak();
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("frequencyHz", pattern.hertz());
    if (excitation.number() > 0) {
      row.put(excitation.kind(), excitation.number());
    }
    row.put("thetaDeg", peak.theta());
    row.put("phiDeg", peak.phi());
    row.put("directivityDbi", pattern.directivity(peak));
    row.put("gainDbi", pattern.gain(peak, Part.BOTH));
    row.put("realizedGainDbi", pattern.realisedGain(peak));
    row.put("efficiency", pattern.efficiency());
    row.put("totalEfficiency", pattern.totalEfficiency());
    row.put("axialRatioDb", pattern.axialRatio(peak));
    row.put(
        "activeReflectionsDb",
        beam.activeReflections().stream().map(PatternCommand::orNull).toList());
    row.put("inputReflectionDb", orNull(beam.inputReflection()));

    List<Map<String, Object>> cuts = new ArrayList<>();
    for (int phi : planes) {
      Map<String, Object> cut = new LinkedHashMap<>();
      cut.put("phiDeg", phi);
      cut.put("beamwidthDeg", orNull(pattern.beamwidth(phi)));
      cut.put("sideLobeDb", orNull(pattern.sideLobe(phi)));
      cut.put("crossPolarizationDb", pattern.crossPolarisation(phi));
      cuts.add(cut);
    }
    row.put("cuts", cuts);
    return row;
  }

  private static Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
