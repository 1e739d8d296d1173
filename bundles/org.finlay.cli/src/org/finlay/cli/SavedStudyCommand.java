package org.finlay.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.ParameterSweep;
import org.finlay.model.design.Study;
import org.finlay.model.design.StudyAccuracy;
import org.finlay.model.design.Vary;
import org.finlay.model.file.DesignFile;
import org.finlay.solver.Progress;
import org.finlay.study.Studies;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command whose study comes from its options, from the design, or from both. */
abstract class SavedStudyCommand<T extends Study> extends DesignCommand {
  @Option(
      names = "--name",
      paramLabel = "STUDY",
      description = "Run a study that is saved with the design. Other options replace its parts.")
  String saved;

  @Option(
      names = "--save",
      paramLabel = "STUDY",
      description = "Also save the study in FILE, under this name.")
  String newName;

  @Mixin SolverFlags solver;

  private final Class<T> kind;
  private final Supplier<T> maker;

  SavedStudyCommand(Class<T> kind, Supplier<T> maker) {
    this.kind = kind;
    this.maker = maker;
  }

  /** Puts the command's own options into the study. */
  abstract void fill(T study, Design design);

  /** Refuses bad options, before anything is written. */
  abstract void checkOutput() throws IOException;

  abstract Report run(Design design, T study, Progress progress) throws IOException;

  @Override
  final Report run(Design design, Progress progress) throws IOException {
    if (solver.converge != null) {
      throw misuse(
          "--converge is not for a study. Put converge in its set-up, or give --accuracy.");
    }
    T study = saved == null ? maker.get() : Studies.named(design, kind, saved);
    Optional.ofNullable(solver.setup).ifPresent(study::setSetup);
    Optional.ofNullable(solver.accuracy)
        .map(own -> StudyAccuracy.get(own.getLiteral()))
        .ifPresent(study::setAccuracy);
    if (study instanceof ParameterSweep sweep) {
      Optional.ofNullable(solver.frequencies).ifPresent(sweep::setFrequencies);
    } else if (solver.frequencies != null) {
      throw misuse("--freq is not for this command: each goal names its frequencies.");
    }
    fill(study, design);
    Studies.check(design, study);
    checkOutput();
    if (newName != null) {
      save(EcoreUtil.copy(study));
    }
    return run(design, study, progress);
  }

  /** What the outputs' names start with. */
  final String stem(Study study) {
    return saved == null ? name() : name() + "-" + Studies.fileName(study);
  }

  /**
   * Replaces a study's parts by those of a repeated option, which is needed unless the study was
   * saved.
   */
  final <P> void replace(
      List<P> parts,
      String option,
      List<String> texts,
      Function<String, P> reading,
      Design design) {
    if (texts != null) {
      parts.clear();
      texts.stream().map(reading).forEach(parts::add);
    } else if (saved == null) {
      throw misuse(
          "Missing required option: '"
              + option
              + "', or --name for a saved study. "
              + Studies.listed(design));
    }
  }

  static Vary vary(String text) {
    String[] parts = (text.contains("=") ? text : text + "=").split("=", 2);
    Vary vary = DesignFactory.eINSTANCE.createVary();
    vary.setVariable(parts[0].strip());
    vary.setValues(parts[1].strip());
    return vary;
  }

  /** The file is read again, so that --set leaves no mark on it. */
  private void save(Study study) throws IOException {
    if (newName.isBlank() || newName.chars().anyMatch(Character::isISOControl)) {
      throw misuse("--save needs a name of printable characters.");
    }
    Design stored = DesignFile.load(file);
    study.setName(newName.strip());
    List<Study> studies = stored.getStudies();
    Optional<Study> namesake =
        studies.stream().filter(own -> own.getName().equals(study.getName())).findFirst();
    if (namesake.isPresent() && !study.getName().equals(saved)) {
      throw misuse(
          "the design has a study '" + newName + "'. To change that one, also give --name.");
    }
    namesake.ifPresentOrElse(
        old -> studies.set(studies.indexOf(old), study), () -> studies.add(study));
    DesignFile.save(stored, file);
  }
}
