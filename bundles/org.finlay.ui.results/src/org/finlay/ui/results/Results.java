package org.finlay.ui.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.finlay.model.Problem;
import org.finlay.network.Network;
import org.finlay.results.Convergence;
import org.finlay.results.Slice;
import org.finlay.solver.PowerBudget;
import org.finlay.solver.SolveRecord;
import org.finlay.ui.Ide;
import org.finlay.ui.Latest;
import org.finlay.ui.OpenDesign;

/** The results of one open design. Its runs are kept in the folder NAME.results beside its file. */
public final class Results {
  private static final int MOST_LOADED = 20;

  private final OpenDesign design;
  private final List<Run> runs = new ArrayList<>();
  private final List<Run> files = new ArrayList<>();
  private final List<Run> compared = new ArrayList<>();
  private final List<Double> markers = new ArrayList<>();
  private Optional<Path> folder;
  private Optional<KeptFields> fields = Optional.empty();
  private String fieldsFingerprint = "";
  private KeptCuts cuts = new KeptCuts();
  private final Latest<Optional<String>> keeping =
      new Latest<>(fault -> fault.ifPresent(Ide::status));
  private List<Problem> warnings = List.of();
  private Optional<Convergence> convergence = Optional.empty();
  private SimulationJob job;
  private boolean closed;

  private Results(OpenDesign design) {
    this.design = design;
    folder = folderOnDisk();
    folder.ifPresent(
        stored ->
            Ide.inBackground(
                "Read the Results",
                () -> load(stored),
                loaded -> {
                  runs.addAll(0, loaded);
                  changed();
                }));
    folder.ifPresent(
        stored ->
            Ide.inBackground(
                "Read the Markers",
                () -> Markers.read(stored),
                read -> {
                  markers.addAll(read);
                  changed();
                }));
    folder.ifPresent(
        stored ->
            Ide.inBackground(
                "Read the Field",
                () -> KeptCuts.read(stored),
                read -> {
                  if (cuts.fingerprint().isEmpty() && read.fingerprint().isPresent()) {
                    cuts = read;
                    changed();
                  }
                }));
    design.whenSaved(this::followFile);
    design.whenClosed(this::close);
  }

  public static Results of(OpenDesign design) {
    return design.attachment(Results.class, Results::new);
  }

  public Optional<Run> latest() {
    return runs.isEmpty() ? Optional.empty() : Optional.of(runs.get(runs.size() - 1));
  }

  /** Whether the design has changed since the latest run. */
  public boolean isStale() {
    return latest().filter(run -> differs(run.fingerprint())).isPresent()
        || compared.stream().filter(files::contains).anyMatch(this::isOutdated);
  }

  /**
   * Lays another kind of solve of this design over the plot, in place of the last one of that
   * label.
   */
  public void overlay(Run run, List<Problem> newWarnings) {
    warnings = newWarnings;
    forget(earlier -> !earlier.fingerprint().isEmpty() && earlier.label().equals(run.label()));
    addFile(run);
  }

  private boolean isOutdated(Run run) {
    return !run.fingerprint().isEmpty() && differs(run.fingerprint());
  }

  private void forget(Predicate<Run> unwanted) {
    compared.removeIf(run -> files.contains(run) && unwanted.test(run));
    files.removeIf(unwanted);
  }

  public Optional<SimulationJob> running() {
    return Optional.ofNullable(job);
  }

  public Optional<KeptFields> fields() {
    return fields;
  }

  public boolean areFieldsStale() {
    return fields.isPresent()
        ? differs(fieldsFingerprint)
        : cuts.fingerprint().filter(this::differs).isPresent();
  }

  /** The cuts that were looked at last, the newest first, perhaps before the design was opened. */
  List<Slice> keptCuts() {
    return cuts.slices();
  }

  /** Keeps a cut through the present fields with the runs. */
  void keep(Slice slice) {
    cuts.add(new LastCut(fieldsFingerprint, slice));
    storeCuts();
  }

  private void storeCuts() {
    folder.ifPresent(target -> keeping.request(cuts.writing(target)));
  }

  /** Of the latest solve since the design was opened, if it refined its mesh. */
  public Optional<Convergence> convergence() {
    return convergence;
  }

  List<Problem> warnings() {
    return warnings;
  }

  /** The earlier runs, the latest first, and then the files that were added. */
  List<Run> others() {
    List<Run> others = new ArrayList<>(runs.subList(0, Math.max(0, runs.size() - 1)));
    Collections.reverse(others);
    others.addAll(files);
    return others;
  }

  /** Those of the others that are laid over the plot. */
  public List<Run> compared() {
    return compared;
  }

  /** Frequencies. */
  List<Double> markers() {
    return markers;
  }

  /** They are kept with the runs. */
  void markersChanged() {
    List<Double> now = List.copyOf(markers);
    folder
        .filter(any -> !runs.isEmpty())
        .ifPresent(
            target -> {
              try {
                Markers.write(target, now);
              } catch (IOException e) {
                Ide.status(Ide.explain(e));
              }
            });
    changed();
  }

  void addFile(Run file) {
    files.add(file);
    compared.add(file);
    changed();
  }

  void start() {
    job = new SimulationJob(design, this);
    job.addJobChangeListener(IJobChangeListener.onDone(event -> Ide.later(this::ended)));
    job.schedule();
    changed();
  }

  void cancel() {
    running().ifPresent(Job::cancel);
  }

  private void ended() {
    job = null;
    changed();
  }

  private void close() {
    closed = true;
    cancel();
    fields.ifPresent(KeptFields::close);
  }

  void setFields(KeptFields solved, String fingerprint) {
    fields.ifPresent(KeptFields::close);
    if (closed) {
      solved.close();
    }
    fields = Optional.of(solved);
    fieldsFingerprint = fingerprint;
    changed();
  }

  void add(
      Network network,
      String fingerprint,
      List<Problem> newWarnings,
      PowerBudget newBudget,
      SolveRecord record) {
    convergence = record.convergence();
    forget(this::isOutdated);
    warnings = newWarnings;
    runs.add(
        new Run(
            "run-" + (runs.size() + 1),
            record.result(network),
            fingerprint,
            record.details(),
            newBudget.describe()));
    store(List.of(runs.get(runs.size() - 1)));
    changed();
  }

  void changed() {
    design.changed(OpenDesign.Aspect.RESULTS);
  }

  private boolean differs(String fingerprint) {
    return !design.draft().fingerprint().isEmpty()
        && !fingerprint.equals(design.draft().fingerprint());
  }

  private Optional<Path> folderOnDisk() {
    return design.file().path().map(file -> file.resolveSibling(design.file().name() + ".results"));
  }

  /** A design that is saved under a new name takes its runs along. */
  private void followFile() {
    if (!folder.equals(folderOnDisk())) {
      folder = folderOnDisk();
      store(List.copyOf(runs));
      storeCuts();
    }
  }

  private void store(List<Run> fresh) {
    folder.ifPresent(
        target ->
            Ide.inBackground(
                "Keep the Results",
                () -> {
                  List<Run> stored = new ArrayList<>();
                  for (Run run : fresh) {
                    stored.add(run.appendTo(target));
                  }
                  return stored;
                },
                stored -> {
                  Stream.of(runs, compared)
                      .forEach(
                          list ->
                              list.replaceAll(
                                  run ->
                                      fresh.contains(run) ? stored.get(fresh.indexOf(run)) : run));
                  changed();
                }));
  }

  private static List<Run> load(Path folder) {
    List<Run> loaded = new ArrayList<>();
    for (Path file : Run.in(folder).descendingMap().values().stream().limit(MOST_LOADED).toList()) {
      loaded.add(0, Run.read(file));
    }
    return loaded;
  }
}
