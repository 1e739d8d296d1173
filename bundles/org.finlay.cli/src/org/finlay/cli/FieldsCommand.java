package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.Frequencies;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.OutputFiles;
import org.finlay.plot.FieldPlot;
import org.finlay.plot.Picture;
import org.finlay.results.Slice;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.solver.field.Cut;
import org.finlay.solver.field.Fields;
import org.finlay.solver.field.Shown;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a picture of the mesh or of a field, or the whole field for ParaView. */
@Command(
    name = "fields",
    sortOptions = false,
    description = "Draw the mesh or a field on a cut, or write the field as VTK.",
    footer =
        "%nExample: finlay fields finline.finlay --freq 79GHz --show current --layer Fin --out j.png")
final class FieldsCommand extends DesignCommand {
  @Mixin SolverFlags solver;

  @Option(
      names = "--show",
      paramLabel = "WHAT",
      description = "e (the default), h, current, mesh, or unknowns: where they are spent.")
  Shown shown = Shown.E;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description =
          "Cut through this laminate, or along this copper. Default: the copper with the most pattern.")
  String layer;

  @Option(
      names = "--cut",
      paramLabel = "x=POS",
      description = "Cut upright instead, at an x or a y.")
  String upright;

  @Option(names = "--port", paramLabel = "N", description = "The port that is driven. Default: 1.")
  int port = 1;

  @Option(
      names = "--phase",
      paramLabel = "DEGREES",
      description = "Show one moment. Default: the amplitude.")
  Double phase;

  @Option(names = "--db", description = "Use a scale of decibels.")
  boolean decibels;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "A .png, .svg or .vtk file.")
  Path output;

  @Override
  Report run(Design design, Progress progress) throws IOException {
    boolean vtk = ending(output, ".png", ".svg", ".vtk").equals(".vtk");
    Options options = solver.options(design);
    try (Simulation simulation =
        new Simulation(
            design,
            options.at(Frequencies.single(Simulation.middleFrequency(design, options))),
            progress)) {
      Cut cut = cut(design, simulation.fields().artwork());
      simulation.fields().require(shown, cut, port - 1);
      if (vtk || shown.isField()) {
        simulation.solve();
      }
      Fields fields = simulation.fields();
      OutputFiles.write(
          Map.of(
              output,
              vtk
                  ? fields.vtk(0, port - 1)
                  : picture(fields.slice(shown, cut, 0, port - 1)).bytes(output)));
      return Report.wrote(List.of(output), simulation.warnings());
    }
  }

  private Picture picture(Slice slice) {
    FieldPlot plot = new FieldPlot(slice, decibels || shown == Shown.UNKNOWNS);
    return phase == null ? plot : plot.atPhase(phase);
  }

  private Cut cut(Design design, Artwork artwork) {
    if (upright == null) {
      return layer == null ? Cut.busiest(artwork) : Cut.through(layer);
    }
    if (layer != null || !upright.matches("[xy]=.+")) {
      throw misuse("--cut must be like x=0 or y=1.5mm, and cannot go with --layer.");
    }
    return Cut.upright(
        upright.charAt(0) - 'x',
        new Scope(design)
            .field(new Place(0, "--cut"), "position", upright.substring(2))
            .millimetres());
  }
}
