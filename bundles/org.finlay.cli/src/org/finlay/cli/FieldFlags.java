package org.finlay.cli;

import org.finlay.layout.artwork.Artwork;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;
import org.finlay.plot.FieldPlot;
import org.finlay.plot.Picture;
import org.finlay.results.Slice;
import org.finlay.solver.field.Cut;
import org.finlay.solver.field.Shown;
import picocli.CommandLine.Option;

/** The options that choose a picture of a field. */
final class FieldFlags {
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

  @Option(
      names = "--phase",
      paramLabel = "DEGREES",
      description = "Show one moment. Default: the amplitude.")
  Double phase;

  @Option(names = "--db", description = "Use a scale of decibels.")
  boolean decibels;

  Picture picture(Slice slice) {
    FieldPlot plot = new FieldPlot(slice, decibels || shown == Shown.UNKNOWNS);
    return phase == null ? plot : plot.atPhase(phase);
  }

  Cut cut(ReportingCommand command, Design design, Artwork artwork) {
    if (upright == null) {
      return layer == null ? Cut.busiest(artwork) : Cut.through(layer);
    }
    if (layer != null || !upright.matches("[xy]=.+")) {
      throw command.misuse("--cut must be like x=0 or y=1.5mm, and cannot go with --layer.");
    }
    return Cut.upright(
        upright.charAt(0) - 'x',
        new Scope(design)
            .field(new Place(0, "--cut"), "position", upright.substring(2))
            .millimetres());
  }
}
