package org.finlay.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.finlay.cache.SolveCache;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.design.Study;
import org.finlay.model.file.OutputFiles;
import org.finlay.report.DesignReport;
import org.finlay.solver.Progress;
import org.finlay.study.Studies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes one page about a design. */
@Command(
    name = "report",
    sortOptions = false,
    description =
        "Solve a design, and write one HTML page: stack, layout, plots, convergence, rules and yield.",
    footer = "%nExample: finlay report wg-microstrip.finlay --out transition.html")
final class ReportCommand extends DesignCommand {
  @Mixin SolverFlags solver;

  @Option(
      names = "--name",
      paramLabel = "STUDY",
      description = "A saved study to include. Repeatable. Default: the first yield analysis.")
  List<String> names;

  @Option(names = "--no-studies", description = "Include none.")
  boolean none;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The .html file. The studies' solves are kept beside it, in NAME.results.")
  Path output;

  @Override
  Report run(Design design, Progress progress) throws IOException {
    ending(output, ".html", ".htm");
    if (none && names != null) {
      throw misuse("give --name or --no-studies, but not both.");
    }
    List<Study> studies =
        names != null
            ? names.stream().map(name -> Studies.named(design, Study.class, name)).toList()
            : none ? List.of() : DesignReport.usualStudies(design);
    DesignReport report =
        new DesignReport(
            design,
            solver.options(design),
            new SolveCache(
                output.resolveSibling(name() + ".results").resolve("cache"), Version.number()),
            progress);
    OutputFiles.write(
        Map.of(output, report.page(name(), studies).getBytes(StandardCharsets.UTF_8)));
    return Report.wrote(
        List.of(output),
        report.warnings().stream().map(warning -> new Problem(Place.DESIGN, warning)).toList());
  }
}
