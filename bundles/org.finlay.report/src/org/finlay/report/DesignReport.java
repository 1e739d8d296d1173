package org.finlay.report;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.cache.Solving;
import org.finlay.formats.Finish;
import org.finlay.formats.Format;
import org.finlay.formats.Specification;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.Numbers;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.design.Optimization;
import org.finlay.model.design.ParameterSweep;
import org.finlay.model.design.Study;
import org.finlay.model.design.YieldAnalysis;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.network.SolvedNetwork;
import org.finlay.network.Summary;
import org.finlay.plot.ExplodedView;
import org.finlay.plot.LinePlot;
import org.finlay.plot.Scale;
import org.finlay.plot.ScatteringPlot;
import org.finlay.results.Convergence;
import org.finlay.rules.DesignRules;
import org.finlay.rules.Rule;
import org.finlay.rules.RuleSet;
import org.finlay.rules.Violation;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.solver.SolveRecord;
import org.finlay.study.Bench;
import org.finlay.study.MonteCarlo;
import org.finlay.study.Studies;
import org.finlay.study.SweepResult;
import org.locationtech.jts.geom.Envelope;

/** Solves a design and some of its studies, and sets all out on one page. */
public final class DesignReport {
  private static final int MOST_VIOLATIONS = 200;

  private final Design design;
  private final Options options;
  private final Solving solving;
  private final Progress progress;
  private final Set<String> warnings = new LinkedHashSet<>();
  private Html page;

  /**
   * The options are for the design itself. Its studies have their own, and go through the solving.
   */
  public DesignReport(Design design, Options options, Solving solving, Progress progress) {
    this.design = design;
    this.options = options;
    this.solving = solving;
    this.progress = progress;
  }

  /** The first yield analysis, if there is one. */
  public static List<Study> usualStudies(Design design) {
    return design.getStudies().stream().filter(YieldAnalysis.class::isInstance).limit(1).toList();
  }

  /** As HTML. */
  public String page(String name, List<Study> studies) throws IOException {
    Artwork artwork = Flattening.of(design);
    studies.forEach(study -> Studies.check(design, study));
    RuleSet rules = RuleSet.of(design);
    page = new Html(name);
    Optional.ofNullable(design.getDescription()).ifPresent(page::paragraph);
    stack(artwork.stack());
    layout(artwork);
    solve(progress.part("Part", 0, 1 + studies.size()));
    rules(artwork, rules);
    for (int i = 0; i < studies.size(); i++) {
      study(studies.get(i), progress.part("Part", i + 1, 1 + studies.size()));
    }
    if (studies.stream().noneMatch(YieldAnalysis.class::isInstance)) {
      page.heading("Yield");
      page.paragraph("No yield analysis was run.");
    }
    return page.end();
  }

  /** Those that the page has. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void stack(StackUp stack) {
    page.heading("Stack");
    page.table(
        List.of("Layer", "Thickness (µm)", "Material", "Properties"),
        stack.layers().stream()
            .map(
                layer ->
                    Stream.concat(
                            Stream.of(layer.name(), Numbers.brief(1000 * layer.thickness())),
                            material(layer))
                        .toList())
            .toList());
    page.paragraph(
        "Above is "
            + (stack.metalAbove() ? "metal" : "air")
            + ", and below is "
            + (stack.metalBelow() ? "metal." : "air."));
  }

  private static Stream<String> material(StackLayer layer) {
    if (layer instanceof CopperLayer copper) {
      return Stream.of(
          copper.material().name(),
          Numbers.brief(copper.material().conductivity() / 1e6)
              + " MS/m"
              + (copper.material().roughness() > 0
                  ? ", " + Numbers.brief(1000 * copper.material().roughness()) + " µm rough"
                  : ""));
    }
    DielectricMaterial material = ((DielectricLayer) layer).material();
    return Stream.of(
        material.name(),
        "εr "
            + Numbers.brief(material.permittivity())
            + ", tan δ "
            + Numbers.brief(material.lossTangent())
            + (material.statedHertz() > 0
                ? " at " + Numbers.frequency(material.statedHertz())
                : ""));
  }

  private void layout(Artwork artwork) {
    page.heading("Layout");
    Envelope board = artwork.outline().getEnvelopeInternal();
    page.paragraph(
        "The board is "
            + Numbers.brief(board.getWidth())
            + " by "
            + Numbers.brief(board.getHeight())
            + " mm. Plated holes: "
            + artwork.holes().size()
            + ". Ports: "
            + artwork.ports().size()
            + ".");
    Format.SVG
        .files("layout", artwork, Finish.BARE, Specification.NONE, warnings::add)
        .values()
        .forEach(svg -> page.image("The layout from above", "image/svg+xml", svg));
    page.picture("The layers, pulled apart", new ExplodedView(artwork, true));
    if (!design.getVariables().isEmpty()) {
      page.table(
          List.of("Variable", "Value (bare lengths in " + design.getUnit() + ")", "Description"),
          design.getVariables().stream()
              .map(
                  own ->
                      List.of(
                          own.getName(),
                          own.getValue(),
                          Objects.toString(own.getDescription(), "")))
              .toList());
    }
  }

  private void solve(Progress own) {
    try (Simulation simulation = new Simulation(design, options, own)) {
      Network network = simulation.solve();
      SolvedNetwork solved = simulation.record().result(network);
      page.heading("S-parameters");
      page.picture(
          "Magnitudes",
          new ScatteringPlot("", Scale.DB, solved.banded(Curve.usual(network, "")), List.of()));
      page.table(
          List.of("Figure", "Value"),
          Summary.figures(solved).entrySet().stream()
              .map(figure -> List.of(figure.getKey(), figure.getValue()))
              .toList());
      page.paragraph("Lost from port 1: " + simulation.budgets(false).get(0).describe());
      page.picture(
          "The reflection at port 1",
          new ScatteringPlot("", Scale.SMITH, List.of(new Curve(network, 0, 0, "")), List.of()));
      warn(simulation.warnings().stream().map(Problem::toString).toList());
      convergence(simulation.record());
    }
  }

  private void convergence(SolveRecord record) {
    page.heading("Convergence");
    page.list(record.details());
    if (record.convergence().isEmpty()) {
      page.paragraph("The mesh was not refined.");
      return;
    }
    page.paragraph(record.convergence().get().verdict());
    List<Convergence.Step> passes = record.convergence().get().passes();
    page.picture("The change in S at each pass", LinePlot.of(record.convergence().get()));
    page.table(
        List.of("Pass", "Unknowns", "Largest change of S"),
        IntStream.range(0, passes.size())
            .mapToObj(
                i ->
                    List.of(
                        Integer.toString(i + 1),
                        Integer.toString(passes.get(i).unknowns()),
                        passes.get(i).change().stream()
                            .mapToObj(change -> String.format(Locale.ROOT, "%.4f", change))
                            .findFirst()
                            .orElse("")))
            .toList());
  }

  private void rules(Artwork artwork, RuleSet rules) {
    page.heading("Design rules");
    List<Violation> violations = DesignRules.check(artwork, rules);
    page.paragraph(
        violations.isEmpty()
            ? "No rule is broken."
            : "Violations: "
                + violations.size()
                + (violations.size() > MOST_VIOLATIONS ? ". These are the first." : "."));
    page.list(
        violations.stream()
            .limit(MOST_VIOLATIONS)
            .map(violation -> violation.problem().toString())
            .toList());
    page.table(
        List.of("Rule", "Limit", "Violations"),
        Rule.installed().stream()
            .map(
                rule ->
                    List.of(
                        rule.key(),
                        rule.hasLimit()
                            ? Numbers.brief(rules.limits().get(rule))
                                + (rule == Rule.ASPECT_RATIO ? "" : " mm")
                            : "",
                        rules.ignored().contains(rule)
                            ? "ignored"
                            : Long.toString(
                                violations.stream()
                                    .filter(violation -> violation.rule() == rule)
                                    .count())))
            .toList());
  }

  private void study(Study study, Progress own) throws IOException {
    if (study instanceof ParameterSweep sweep) {
      SweepResult result =
          Studies.sweep(design, sweep, options.threads()).run(solving, own, soFar -> {});
      page.heading("Sweep: " + study.getName());
      result.family("").ifPresent(family -> page.picture("The family of curves", family));
      result.overview().ifPresent(figures -> page.picture("Figures of merit", figures));
      warn(result.warnings().stream().map(Problem::toString).toList());
      return;
    }
    Bench bench = Studies.bench(design, study, options.threads(), solving, own);
    if (study instanceof YieldAnalysis analysis) {
      MonteCarlo.Outcome outcome = Studies.monteCarlo(bench, analysis).run();
      page.heading("Yield: " + study.getName());
      page.table(
          List.of("Tolerance", "Standard deviation"),
          analysis.getTolerances().stream()
              .map(tolerance -> List.of(tolerance.getOf(), tolerance.getSigma()))
              .toList());
      page.paragraph(
          "Goals: "
              + analysis.getGoals().stream()
                  .map(goal -> goal.getText())
                  .collect(Collectors.joining("; ")));
      page.list(outcome.lines(bench));
      page.picture("The envelope of the first goal", outcome.envelope());
      warn(outcome.doubt().stream().toList());
    } else {
      page.heading("Optimisation: " + study.getName());
      page.list(Studies.optimiser(bench, (Optimization) study, line -> {}).run().lines(bench));
    }
    warn(bench.warnings());
  }

  private void warn(List<String> found) {
    page.list(found.stream().filter(warnings::add).map(warning -> "Warning: " + warning).toList());
  }
}
