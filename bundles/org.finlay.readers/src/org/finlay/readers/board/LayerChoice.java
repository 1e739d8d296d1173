package org.finlay.readers.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.model.InputException;
import org.finlay.model.file.InputFile;

/**
 * Which sheets make the board.
 *
 * @param coppers from top to bottom
 * @param holes sheets whose circles are holes
 * @param masks the openings of at most one for each side
 * @param warnings about what was guessed
 */
public record LayerChoice(
    List<Sheet> coppers,
    Optional<Sheet> outline,
    List<Sheet> holes,
    List<Sheet> masks,
    List<String> warnings) {
  /**
   * The roles that the user has given, and the others by what the sheets say of themselves.
   *
   * @param stack the names of the copper layers in a stack that is wanted
   */
  public static LayerChoice of(
      BoardFiles files,
      List<String> stack,
      List<Sheet> coppers,
      Optional<Sheet> outline,
      List<Sheet> holes) {
    List<String> warnings = new ArrayList<>();
    List<Sheet> given = new LayerChoice(coppers, outline, holes, List.of(), warnings).used();
    List<Sheet> free = files.sheets().stream().filter(sheet -> !given.contains(sheet)).toList();
    List<Sheet> ordered =
        coppers.isEmpty() ? coppers(free, stack, words -> warnings.add(files.say(words))) : coppers;
    List<Sheet> outlines =
        having(free, Role.Kind.OUTLINE).stream()
            .filter(sheet -> !sheet.bounds().isNull() && !ordered.contains(sheet))
            .toList();
    if (outline.isEmpty() && outlines.size() > 1) {
      warnings.add(
          files.say(
              "of "
                  + names(outlines)
                  + ", the first is taken as the outline. Choose with --outline."));
    }
    return new LayerChoice(
        ordered,
        outline.or(() -> outlines.stream().findFirst()),
        holes.isEmpty()
            ? having(free, Role.Kind.HOLES).stream()
                .filter(sheet -> !ordered.contains(sheet))
                .toList()
            : holes,
        Stream.of(1, Role.BOTTOM)
            .flatMap(
                side ->
                    having(free, Role.Kind.MASK).stream()
                        .filter(sheet -> sheet.role().number() == side)
                        .limit(1))
            .toList(),
        warnings);
  }

  private static List<Sheet> coppers(
      List<Sheet> sheets, List<String> stack, Consumer<String> warnings) {
    List<Sheet> byName =
        stack.stream()
            .flatMap(name -> sheets.stream().filter(sheet -> sheet.name().equalsIgnoreCase(name)))
            .toList();
    List<Sheet> byRole =
        withoutNamesakes(having(sheets, Role.Kind.COPPER), warnings).stream()
            .sorted(Comparator.comparingInt(sheet -> sheet.role().number()))
            .toList();
    List<Sheet> coppers = byName.containsAll(byRole) ? byName : byRole;
    List<Sheet> unknown =
        having(sheets, Role.Kind.UNKNOWN).stream()
            .filter(sheet -> !coppers.contains(sheet))
            .toList();
    // A drawing's layers have the names that its maker chose, and all may be copper.
    if (coppers.isEmpty()
        || coppers == byRole && !unknown.isEmpty() && unknown.stream().allMatch(Sheet::drawn)) {
      List<Sheet> all =
          Stream.concat(coppers.stream(), unknown.stream())
              .sorted(
                  Comparator.comparingInt(
                      sheet ->
                          sheet.role().kind() == Role.Kind.COPPER
                              ? sheet.role().number()
                              : Role.BOTTOM - 1))
              .toList();
      if (all.size() > 1) {
        warnings.accept(
            "nothing tells the layers' order, so from the top it is taken as "
                + names(all)
                + ". Set it with --layers.");
      }
      return all;
    }
    if (!unknown.isEmpty()) {
      warnings.accept(
          "left out, as nothing tells what they are: "
              + names(unknown)
              + ". List any copper with --layers.");
    }
    boolean isGuess =
        coppers.stream()
                .anyMatch(
                    sheet ->
                        sheet.role().number() == Role.GROUND || sheet.role().number() == Role.INNER)
            && coppers.size() > 3;
    for (int i = 1; coppers == byRole && !isGuess && i < coppers.size(); i++) {
      if (coppers.get(i).role().equals(coppers.get(i - 1).role())) {
        warnings.accept(
            names(coppers.subList(i - 1, i + 1))
                + " claim the same place in the stack. Set the order with --layers.");
      }
    }
    if (coppers == byRole && isGuess) {
      warnings.accept(
          "nothing tells the inner layers' order, so from the top it is taken as "
              + names(coppers)
              + ". Set it with --layers.");
    }
    return coppers;
  }

  /** Beside TOP, a file such as bound_top is a drawing of that side, and no second copper. */
  private static List<Sheet> withoutNamesakes(List<Sheet> coppers, Consumer<String> warnings) {
    List<Sheet> namesakes =
        coppers.stream()
            .filter(
                sheet ->
                    sheet.function().isEmpty()
                        && (sheet.role().number() == 1 || sheet.role().number() == Role.BOTTOM))
            .filter(
                sheet ->
                    coppers.stream()
                        .anyMatch(
                            other ->
                                other.role().equals(sheet.role())
                                    && (!other.function().isEmpty()
                                        || words(sheet).size() > words(other).size()
                                            && words(sheet).containsAll(words(other)))))
            .toList();
    if (!namesakes.isEmpty()) {
      warnings.accept(
          "left out, as another layer has their place: "
              + names(namesakes)
              + ". List any copper with --layers.");
    }
    return coppers.stream().filter(sheet -> !namesakes.contains(sheet)).toList();
  }

  private static List<String> words(Sheet sheet) {
    return List.of(sheet.name().toLowerCase(Locale.ROOT).split("[^a-z\\d]+"));
  }

  /** The sheet of some name, in any letter case. */
  public static Sheet find(BoardFiles files, String name) {
    return files.sheets().stream()
        .filter(sheet -> sheet.name().equalsIgnoreCase(name.strip()) || sheet.file().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    files.name(),
                    0,
                    "there is no layer "
                        + InputFile.quote(name)
                        + ". Choose from: "
                        + names(files.sheets())
                        + "."));
  }

  public List<Sheet> used() {
    return Stream.of(coppers, outline.stream().toList(), holes, masks)
        .flatMap(List::stream)
        .toList();
  }

  static String names(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::name).collect(Collectors.joining(", "));
  }

  private static List<Sheet> having(List<Sheet> sheets, Role.Kind kind) {
    return sheets.stream().filter(sheet -> sheet.role().kind() == kind).toList();
  }
}
