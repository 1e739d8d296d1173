package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.finlay.model.Frequencies;
import org.finlay.model.design.Design;
import org.finlay.model.file.OutputFiles;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.solver.field.Cut;
import org.finlay.solver.field.Fields;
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

  @Mixin FieldFlags view;

  @Option(names = "--port", paramLabel = "N", description = "The port that is driven. Default: 1.")
  int port = 1;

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
      Cut cut = view.cut(this, design, simulation.fields().artwork());
      simulation.fields().require(view.shown, cut, port - 1);
      if (vtk || view.shown.isField()) {
        simulation.solve();
      }
      Fields fields = simulation.fields();
      OutputFiles.write(
          Map.of(
              output,
              vtk
                  ? fields.vtk(0, port - 1)
                  : view.picture(fields.slice(view.shown, cut, 0, port - 1)).bytes(output)));
      return Report.wrote(List.of(output), simulation.warnings());
    }
  }
}
