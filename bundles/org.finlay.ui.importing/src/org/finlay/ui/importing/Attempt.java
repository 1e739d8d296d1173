package org.finlay.ui.importing;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.model.DesignException;
import org.finlay.model.InputException;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.design.Layer;
import org.finlay.model.design.Substrate;
import org.finlay.model.file.DesignFile;
import org.finlay.readers.ReadOptions;
import org.finlay.readers.ReadProgress;
import org.finlay.readers.board.Blank;
import org.finlay.readers.board.BoardFiles;
import org.finlay.readers.board.Importer;
import org.finlay.readers.board.LayerChoice;
import org.finlay.readers.board.Region;
import org.finlay.readers.board.Sheet;

/**
 * One import with the dialog's entries. It goes as far as it can, so that the user can mend the
 * rest.
 */
final class Attempt {
  static final String COPPER = "Copper ";
  static final String OUTLINE = "Outline";
  static final String HOLES = "Holes";
  static final String MASK = "Mask";
  static final String LEFT_OUT = "Left out";

  /**
   * What the dialog holds at one moment.
   *
   * @param roles of each sheet; empty until the user changes one
   * @param thicknesses and the materials: what was typed, by the layer's name
   */
  record Entries(
      List<Path> paths,
      Map<Setting, String> settings,
      List<String> roles,
      Optional<Path> like,
      Map<String, String> thicknesses,
      Map<String, String> materials) {}

  private final Entries entries;
  private ReadOptions options;
  private BoardFiles files;
  private LayerChoice choice;
  private Blank blank;
  private Importer.Imported imported;
  private String fault;

  /**
   * The files are read again only if the earlier attempt, which may be null, read them otherwise.
   */
  Attempt(Entries entries, Attempt earlier, ReadProgress progress) {
    this.entries = entries;
    try {
      options =
          ReadOptions.parse(
              setting(Setting.DRILL_FORMAT),
              setting(Setting.UNIT),
              setting(Setting.CELL),
              setting(Setting.GAP),
              list(Setting.SPAN),
              list(Setting.NOT_FITTED));
      files =
          earlier != null && earlier.files != null && options.equals(earlier.options)
              ? earlier.files
              : BoardFiles.read(entries.paths(), options, progress);
      Optional<Blank> model = entries.like().map(file -> Blank.like(DesignFile.load(file)));
      choice =
          entries.roles().size() == files.sheets().size()
              ? chosen()
              : LayerChoice.of(
                  files,
                  model.stream()
                      .flatMap(own -> own.coppers().stream())
                      .map(Copper::getName)
                      .toList(),
                  List.of(),
                  Optional.empty(),
                  List.of());
      blank = edited(model.orElseGet(() -> Blank.of(files, choice.coppers().size())));
      imported =
          Importer.run(
              files,
              choice,
              blank,
              typed(Setting.CROP).map(Region::box),
              typed(Setting.DRILL_OFFSET).map(Region::shift),
              progress);
    } catch (DesignException e) {
      fault = e.problem().describe(entries.like().map(Path::toString).orElse("the stack"));
    } catch (CancellationException e) {
      fault = "Cancelled.";
    } catch (InputException | IllegalArgumentException e) {
      fault = e.getMessage();
    }
  }

  List<String> sheets() {
    return files == null ? List.of() : files.sheets().stream().map(Sheet::name).toList();
  }

  /** Of each sheet. */
  List<String> roles() {
    return choice == null ? List.of() : files.sheets().stream().map(this::role).toList();
  }

  Optional<Design> stack() {
    return Optional.ofNullable(blank).map(Blank::design);
  }

  Optional<Importer.Imported> imported() {
    return Optional.ofNullable(imported);
  }

  /** The fault, or else the warnings, without the folder that all the files are in. */
  String messages() {
    Path folder = entries.paths().get(0).toAbsolutePath().getParent();
    String text = Setting.reworded(fault != null ? fault : String.join("\n", imported.warnings()));
    return folder == null || folder.getParent() == null
        ? text
        : text.replace(folder + File.separator, "");
  }

  private String role(Sheet sheet) {
    if (choice.coppers().contains(sheet)) {
      return COPPER + (choice.coppers().indexOf(sheet) + 1);
    }
    if (choice.masks().contains(sheet)) {
      return MASK;
    }
    return choice.holes().contains(sheet)
        ? HOLES
        : choice.used().contains(sheet) ? OUTLINE : LEFT_OUT;
  }

  private LayerChoice chosen() {
    List<Sheet> coppers = new ArrayList<>();
    for (int number = 1; number <= files.sheets().size(); number++) {
      sole(COPPER + number).ifPresent(coppers::add);
    }
    return new LayerChoice(coppers, sole(OUTLINE), having(HOLES), having(MASK), List.of());
  }

  private Optional<Sheet> sole(String role) {
    if (having(role).size() > 1) {
      throw new IllegalArgumentException("Only one layer can be " + role + ".");
    }
    return having(role).stream().findFirst();
  }

  private List<Sheet> having(String role) {
    return IntStream.range(0, files.sheets().size())
        .filter(i -> entries.roles().get(i).equals(role))
        .mapToObj(files.sheets()::get)
        .toList();
  }

  private Blank edited(Blank given) {
    for (Layer layer : given.design().getStack().getLayers()) {
      layer.setThickness(entries.thicknesses().getOrDefault(layer.getName(), layer.getThickness()));
      if (layer instanceof Substrate substrate) {
        substrate.setMaterial(
            entries.materials().getOrDefault(layer.getName(), substrate.getMaterial()));
      }
    }
    // Once the user has changed the stack, it is no longer assumed.
    return entries.thicknesses().isEmpty() && entries.materials().isEmpty()
        ? given
        : new Blank(given.design(), given.outline(), given.masks(), List.of());
  }

  private String setting(Setting setting) {
    return entries.settings().getOrDefault(setting, "");
  }

  private List<String> list(Setting setting) {
    return Stream.of(setting(setting).split("[;,]")).filter(text -> !text.isBlank()).toList();
  }

  private Optional<String> typed(Setting setting) {
    return Optional.of(setting(setting)).filter(text -> !text.isBlank());
  }
}
