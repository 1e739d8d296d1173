package org.finlay.ui.studies;

import org.finlay.ui.CommandTable;
import org.finlay.ui.Ide;

/** Fitting a design to a measurement, and writing its report. */
public final class StudyCommands extends CommandTable {
  public StudyCommands() {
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
}
