package org.finlay.ui.synthesis;

import java.util.List;
import org.finlay.circuit.BlockModel;
import org.finlay.edit.draft.Fingerprint;
import org.finlay.edit.draft.Snapshot;
import org.finlay.jobs.MakeButler;
import org.finlay.jobs.MakeFilter;
import org.finlay.jobs.SolveByBlocks;
import org.finlay.model.design.Design;
import org.finlay.network.SolvedNetwork;
import org.finlay.solver.Options;
import org.finlay.synthesis.Brief;
import org.finlay.ui.CommandTable;
import org.finlay.ui.Designs;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.Watched;
import org.finlay.ui.results.Results;
import org.finlay.ui.results.Run;

/** Solving by blocks, and making a Butler matrix or a filter. */
public final class SynthesisCommands extends CommandTable {
  public SynthesisCommands() {
    define("blocks", design -> true, SynthesisCommands::byBlocks);
    define(
        "butler",
        design -> true,
        design -> new ButlerDialog(design, brief -> butler(design, brief)).open());
    define(
        "filter",
        design -> true,
        design -> new FilterDialog(design, wish -> filter(design, wish)).open());
  }

  private static void byBlocks(OpenDesign design) {
    Design copy = new Snapshot(design.model()).design();
    String fingerprint = Fingerprint.of(copy);
    Watched.run(
            "Simulate by Blocks",
            new SolveByBlocks(copy, Options.defaults(), BlockModel.usualCache()))
        .ifPresent(
            solution -> {
              Ide.showView("finlay.results");
              Results.of(design)
                  .overlay(
                      new Run(
                          "by blocks",
                          SolvedNetwork.of(solution.network())
                              .withNotes(List.of(solution.describe())),
                          fingerprint,
                          List.of()),
                      solution.warnings());
              Ide.status(solution.describe());
            });
  }

  private static void butler(OpenDesign design, Brief brief) {
    Watched.run(
            ButlerDialog.TITLE,
            new MakeButler(
                new Snapshot(design.model()).design(),
                brief,
                Options.defaults(),
                BlockModel.usualCache()))
        .ifPresent(
            outcome ->
                Designs.create(outcome.design(), "butler-" + brief.size() + "x" + brief.size()));
  }

  private static void filter(OpenDesign design, FilterDialog.Wish wish) {
    Watched.run(
            FilterDialog.TITLE,
            new MakeFilter(
                new Snapshot(design.model()).design(),
                wish.brief(),
                Options.defaults().at(wish.accuracy()),
                BlockModel.usualCache()))
        .ifPresent(
            outcome -> {
              Designs.create(outcome.design(), wish.brief().type().key() + "-filter");
              Ide.status(outcome.describe());
              if (!outcome.met()) {
                Ide.refuse(FilterDialog.TITLE, outcome.describe() + ". The best design is open.");
              }
            });
  }
}
