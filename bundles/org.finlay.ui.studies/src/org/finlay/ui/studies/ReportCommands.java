package org.finlay.ui.studies;

import org.finlay.ui.CommandTable;
import org.finlay.ui.Ide;

/** Writing a design's report. */
public final class ReportCommands extends CommandTable {
  public ReportCommands() {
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
