package org.finlay.ui.studies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.finlay.edit.StudyEdits;
import org.finlay.edit.draft.Snapshot;
import org.finlay.jobs.FindEdgeSlopes;
import org.finlay.model.Traversal;
import org.finlay.model.design.Design;
import org.finlay.model.design.Goal;
import org.finlay.model.design.Item;
import org.finlay.solver.Options;
import org.finlay.ui.CommandTable;
import org.finlay.ui.EdgeColours;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.Watched;

/** Fitting a design to a measurement, writing its report, and working on its copper's edges. */
public final class StudyCommands extends CommandTable {
  public StudyCommands() {
    define(
        "edgeSlopes", design -> !design.model().getPorts().isEmpty(), StudyCommands::colourEdges);
    define(
        "freeEdges",
        design -> design.selection().stream().anyMatch(StudyEdits::canBeFreed),
        design -> {
          design.edit(
              "Free the Edges",
              () ->
                  design.selection().stream()
                      .filter(StudyEdits::canBeFreed)
                      .forEach(shape -> StudyEdits.freeEdges(design.model(), (Item) shape)));
          Ide.status(
              "The edges are free in the first optimisation. Set their range and the goals on the Studies page.");
        });
    define(
        "fitVariables",
        design -> !design.model().getVariables().isEmpty(),
        design -> new FitDialog(design).open());
    define(
        "report",
        design -> StudySession.of(design).running().isEmpty(),
        design ->
            Ide.chooseOutput(
                    "Write a Report", design.file().folder().resolve(design.file().name()), ".html")
                .ifPresent(
                    file ->
                        StudySession.of(design)
                            .start("Report", new ReportWork(StudySession.of(design), file))));
  }

  private static void colourEdges(OpenDesign design) {
    Design copy = new Snapshot(design.model()).design();
    InputDialog question =
        new InputDialog(
            Ide.shell(),
            "Colour Edges by a Goal",
            "One solve shows which edges of the copper would help this goal:",
            Traversal.all(copy, Goal.class).stream()
                .map(Goal::getText)
                .findFirst()
                .orElseGet(() -> StudyEdits.usualGoal(copy)),
            null);
    if (question.open() == Window.OK) {
      Watched.run("Colour Edges", new FindEdgeSlopes(copy, question.getValue(), Options.defaults()))
          .ifPresent(
              found -> {
                List<EdgeColours.Edge> edges = new ArrayList<>();
                found
                    .edges()
                    .forEach(
                        edge ->
                            edges.add(
                                new EdgeColours.Edge(
                                    edge.layer(), edge.line(), found.colour(edge))));
                Collections.reverse(edges);
                EdgeColours.of(design).show(edges);
                Ide.status(found.title() + ". " + found.legend());
              });
    }
  }
}
