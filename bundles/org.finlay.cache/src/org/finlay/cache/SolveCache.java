package org.finlay.cache;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.model.InputException;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.finlay.model.file.InputFile;
import org.finlay.model.file.OutputFiles;
import org.finlay.network.Network;
import org.finlay.network.SolvedNetwork;
import org.finlay.solver.Anchor;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.touchstone.NetworkFile;
import org.finlay.touchstone.Touchstone;

/** Keeps each solve in a folder as a Touchstone file, named by a digest of what was solved. */
public final class SolveCache implements Solving {
  private static final String WARNING = "Warning: ";

  /**
   * The last line of an entry, which proves it whole: a file that is cut after any point is still
   * good Touchstone.
   */
  private static final String CHECKSUM = "! Checksum ";

  /** A network as its file has it, so that a run is the same whether it was solved or found. */
  public record Result(
      SolvedNetwork solved, List<String> warnings, boolean wasSolved, Questions.Answers answers) {
    /** Of a trial that has no questions. */
    public Result(SolvedNetwork solved, List<String> warnings, boolean wasSolved) {
      this(solved, warnings, wasSolved, Questions.Answers.NONE);
    }

    public Network network() {
      return solved.network();
    }
  }

  private final Path folder;
  private final String version;
  private String anchored = "";
  private Anchor anchor = Anchor.NONE;

  /** What another version solved is not used. */
  public SolveCache(Path folder, String version) {
    this.folder = folder;
    this.version = version;
  }

  public Result solve(Design design, Options options, Progress progress) throws IOException {
    return solve(new Trial(design, options), progress);
  }

  /** Empty if it has not been solved. */
  public Optional<Result> find(Trial trial) {
    try (Simulation simulation = simulation(trial, Progress.NONE)) {
      Inquiry.prepare(trial, simulation);
      return find(trial, simulation);
    }
  }

  @Override
  public Result solve(Trial trial, Progress progress) throws IOException {
    try (Simulation simulation = simulation(trial, progress)) {
      Inquiry inquiry = Inquiry.prepare(trial, simulation);
      Optional<Result> found = find(trial, simulation);
      if (found.isPresent()) {
        return found.get();
      }
      simulation.solve();
      SolvedNetwork solved = simulation.board();
      List<String> notes =
          Stream.concat(
                  simulation.warnings().stream().map(warning -> WARNING + warning),
                  solved.notes().stream())
              .toList();
      String text = Touchstone.of(solved.withNotes(notes));
      Path file = file(simulation);
      Questions.Answers answers = inquiry.answers();
      Map<Path, byte[]> files =
          new HashMap<>(Map.of(file, sealed(text).getBytes(StandardCharsets.UTF_8)));
      if (!trial.questions().isEmpty()) {
        files.put(
            answerFile(trial, file),
            sealed(AnswerText.of(answers)).getBytes(StandardCharsets.UTF_8));
      }
      OutputFiles.write(files);
      return populated(read(InputFile.of(file.toString(), text), true), simulation, answers);
    }
  }

  /** What is kept is the bare board's result, so that other values of its parts need no solve. */
  private static Result populated(Result board, Simulation simulation, Questions.Answers answers) {
    return new Result(
        simulation.populated(board.solved()), board.warnings(), board.wasSolved(), answers);
  }

  /** The last anchor is kept, since its mesh and its orders serve all the trials around it. */
  private Simulation simulation(Trial trial, Progress progress) {
    String wanted =
        trial.anchor().map(design -> DesignFile.text(design) + trial.options()).orElse("");
    if (!wanted.equals(anchored)) {
      anchor = trial.anchor().map(design -> Anchor.of(design, trial.options())).orElse(Anchor.NONE);
      anchored = wanted;
    }
    return new Simulation(trial.design(), trial.artwork(), anchor, trial.options(), progress);
  }

  private Path file(Simulation simulation) {
    return folder.resolve(
        UUID.nameUUIDFromBytes(
                (version + anchor.content(simulation.content())).getBytes(StandardCharsets.UTF_8))
            + ".s"
            + simulation.boardPortCount()
            + "p");
  }

  /** Slopes depend on how the design is written, and not only on the board that it gives. */
  private Path answerFile(Trial trial, Path file) {
    return folder.resolve(
        UUID.nameUUIDFromBytes(
                (file.getFileName() + DesignFile.text(trial.design()) + trial.questions())
                    .getBytes(StandardCharsets.UTF_8))
            + ".txt");
  }

  private Optional<Result> find(Trial trial, Simulation simulation) {
    Path file = file(simulation);
    try {
      Optional<Questions.Answers> answers =
          trial.questions().isEmpty()
              ? Optional.of(Questions.Answers.NONE)
              : whole(answerFile(trial, file))
                  .map(text -> AnswerText.read(text, simulation.portCount()));
      return answers.flatMap(
          own ->
              whole(file)
                  .map(
                      text ->
                          populated(
                              read(InputFile.of(file.toString(), text), false), simulation, own)));
    } catch (InputException damaged) {
      return Optional.empty();
    }
  }

  /** An entry's text, if it proves itself whole. */
  private static Optional<String> whole(Path file) {
    String stored =
        Files.isRegularFile(file)
            ? new String(InputFile.read(file).bytes(), StandardCharsets.UTF_8)
            : "";
    return Optional.of(stored.substring(0, Math.max(0, stored.lastIndexOf(CHECKSUM))))
        .filter(text -> stored.equals(sealed(text)));
  }

  private static String sealed(String text) {
    return text + CHECKSUM + UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)) + "\n";
  }

  private static Result read(InputFile file, boolean wasSolved) {
    SolvedNetwork stored = NetworkFile.read(file).solved();
    Map<Boolean, List<String>> notes =
        stored.notes().stream()
            .collect(Collectors.partitioningBy(note -> note.startsWith(WARNING)));
    return new Result(
        stored.withNotes(notes.get(false)),
        notes.get(true).stream().map(note -> note.substring(WARNING.length())).toList(),
        wasSolved);
  }
}
