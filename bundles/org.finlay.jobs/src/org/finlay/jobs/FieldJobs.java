package org.finlay.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.model.file.OutputFiles;
import org.finlay.network.Sample;
import org.finlay.results.RadiationPattern;
import org.finlay.results.Slice;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.solver.field.Cut;
import org.finlay.solver.field.Fields;
import org.finlay.solver.field.Shown;

/** Questions to the mesh and the fields of a worker's last solve. Points and ports count from 0. */
public final class FieldJobs {
  private FieldJobs() {}

  /** What can be asked for. */
  public record Contents(
      List<String> layers, String busiestLayer, double[] hertz, int portCount, boolean isSolved) {}

  /** Keeps the mesh, and the fields if the design has been solved. */
  public record Keep() implements SolverJob<Contents> {
    @Override
    public Contents run(Workspace workspace, Progress progress) throws IOException {
      Fields fields = workspace.fields();
      return new Contents(
          fields.artwork().stack().layers().stream().map(StackLayer::name).toList(),
          Cut.busiest(fields.artwork()).layer(),
          fields.frequencies(),
          fields.artwork().ports().size(),
          fields.isSolved());
    }
  }

  /** The field or the mesh on a plane. */
  public record CutThrough(Shown shown, Cut cut, int point, int port) implements SolverJob<Slice> {
    @Override
    public Slice run(Workspace workspace, Progress progress) throws IOException {
      return workspace.fields().slice(shown, cut, point, port);
    }
  }

  /** The far field. */
  public record Radiate(int point, int port) implements SolverJob<RadiationPattern> {
    @Override
    public RadiationPattern run(Workspace workspace, Progress progress) throws IOException {
      return workspace.fields().pattern(point, port);
    }
  }

  /** The S-parameters that belong to those fields. */
  public record Scattering(int point) implements SolverJob<Sample> {
    @Override
    public Sample run(Workspace workspace, Progress progress) throws IOException {
      Simulation simulation = workspace.simulation();
      return simulation.populated(simulation.board()).network().samples().get(point);
    }
  }

  /** Writes the whole field for ParaView, and gives the file. It is too large to send. */
  public record SaveVtk(int point, int port, Path file) implements SolverJob<Path> {
    @Override
    public Path run(Workspace workspace, Progress progress) throws IOException {
      OutputFiles.write(Map.of(file, workspace.fields().vtk(point, port)));
      return file;
    }
  }
}
