package org.finlay.ui.studies;

import org.finlay.ui.CommandTable;
import org.finlay.ui.Ide;

/** Writing a design's report. */
public final class ReportCommands extends CommandTable {
  public ReportCommands() {
    define(
        "report",
        design -> Desk.of(design).running().isEmpty(),
        design ->
            Ide.chooseOutput(
                    "Write a Report", design.file().folder().resolve(design.file().name()), ".html")
                .ifPresent(
                    file ->
                        Desk.of(design).start("Report", new ReportWork(Desk.of(design), file))));
  }
}
