package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.finlay.circuit.CircuitModel;
import org.finlay.layout.Estimates;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.file.OutputFiles;
import org.finlay.network.Network;
import org.finlay.network.SolvedNetwork;
import org.finlay.network.Summary;
import org.finlay.plot.LinePlot;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Gives what closed forms say of a design's components, without a solve. */
@Command(
    name = "estimate",
    sortOptions = false,
    description =
        "Give each component's figures from closed forms, and cascade their circuit models.",
    footer = "%nExample: finlay estimate coupler.finlay --freq 20GHz:28GHz:81 --out quick")
final class EstimateCommand extends DesignCommand {
  @Option(
      names = "--freq",
      paramLabel = "F",
      description = "79GHz or 65GHz:90GHz:251. The figures are for the middle one.")
  String frequencies;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the cascade there, as NAME-estimate.sNp.")
  Path folder;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the curves of the first component that has any, as .png, .svg or .csv.")
  Path picture;

  @Override
  Report run(Design design, Progress progress) throws IOException {
    Artwork artwork = Flattening.of(design);
    Options options = Options.defaults().at(SolverFlags.frequencies(design, frequencies));
    double hertz = Simulation.middleFrequency(design, options);
    List<String> lines = new ArrayList<>(List.of("At " + Numbers.frequency(hertz) + ":"));
    List<Map<String, Object>> components = new ArrayList<>();
    List<Estimates> all = Estimates.of(design, artwork, hertz);
    for (Estimates estimates : all) {
      String label = Place.of(estimates.component()).label();
      lines.add(label + (estimates.figures().isEmpty() ? ": no closed forms" : ""));
      estimates
          .figures()
          .forEach(
              figure ->
                  lines.add(
                      String.format(
                              Locale.ROOT,
                              "  %-22s %.4g %s",
                              figure.name(),
                              figure.value(),
                              figure.unit())
                          .stripTrailing()));
      components.add(
          new TreeMap<>(
              Map.of(
                  "name",
                  Objects.requireNonNullElse(estimates.component().getName(), ""),
                  "type",
                  estimates.component().getType(),
                  "figures",
                  estimates.figures())));
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("frequencyHz", hertz);
    json.put("components", components);
    if (folder != null) {
      OutputFiles.requireWritable(folder);
      Network network = CircuitModel.solve(design, options);
      lines.addAll(Summary.of(network));
      new SolveOutputs(folder, name() + "-estimate", SolvedNetwork.of(network))
          .write(new Report(lines, json, new ArrayList<>()));
    }
    if (picture != null) {
      ending(picture, ".png", ".svg", ".csv");
      LinePlot plot =
          all.stream()
              .flatMap(estimates -> LinePlot.of(estimates).stream())
              .findFirst()
              .orElseThrow(
                  () ->
                      new DesignException(
                          Place.DESIGN, "none of its components has curves to plot."));
      OutputFiles.write(Map.of(picture, plot.bytes(picture)));
      lines.add("Wrote " + picture);
    }
    return new Report(lines, json, artwork.warnings());
  }
}
