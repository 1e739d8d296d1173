package org.finlay.solver;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.finlay.formats.Finish;
import org.finlay.formats.Format;
import org.finlay.formats.Specification;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.design.Stack;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.OutputFiles;
import org.finlay.rules.DesignRules;
import org.finlay.rules.RuleSet;
import org.finlay.rules.Violation;

/**
 * The files from which a board is made, ready to be written.
 *
 * @param files the bytes of each, by its name
 * @param warnings the artwork's, the format's, and the first violations of the design rules
 */
public record Fabrication(String name, Map<String, byte[]> files, List<Problem> warnings) {
  private static final int MOST_VIOLATIONS = 20;

  /** Every entry of a zip has this date, so that the same design gives the same bytes. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** What was written, and all the warnings. */
  public record Written(List<Path> files, List<Problem> warnings) {}

  public static Fabrication of(Design design, String name, Format format, Finish finish) {
    Artwork artwork = Flattening.of(design);
    requireOpenGaps(artwork, finish.etch());
    List<Problem> warnings = new ArrayList<>(artwork.warnings());
    Map<String, byte[]> files;
    try {
      files =
          format.files(
              name,
              artwork,
              finish,
              specification(design, artwork, format),
              text -> warnings.add(new Problem(Place.DESIGN, text)));
    } catch (IllegalArgumentException e) {
      throw new DesignException(Place.DESIGN, e.getMessage());
    }
    if (finish.mask() != Finish.Mask.NONE && format.hasMask()) {
      warnings.add(
          new Problem(
              Place.DESIGN,
              "the mask that this export adds was not solved. It slows lines and adds loss. To solve it, add a mask to the stack."));
    }
    List<Violation> violations = DesignRules.check(artwork, RuleSet.of(design));
    violations.stream().limit(MOST_VIOLATIONS).map(Violation::problem).forEach(warnings::add);
    if (violations.size() > MOST_VIOLATIONS) {
      warnings.add(
          new Problem(
              Place.DESIGN, "the design rules are broken " + violations.size() + " times in all."));
    }
    return new Fabrication(name, files, warnings);
  }

  private static Specification specification(Design design, Artwork artwork, Format format) {
    Scope scope = new Scope(design);
    Stack stack = design.getStack();
    return new Specification(
        SolverVersion.NUMBER.replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1"),
        new Specification.Tolerances(
            scope
                .field(stack, "impedanceTolerance", stack.getImpedanceTolerance())
                .positive()
                .atMost(1)
                .number(),
            scope
                .field(stack, "thicknessTolerance", stack.getThicknessTolerance())
                .positive()
                .atMost(1)
                .number(),
            scope.field(stack, "etchTolerance", stack.getEtchTolerance()).positive().millimetres(),
            scope.field(stack, "holeTolerance", stack.getHoleTolerance()).positive().millimetres()),
        format.equals(Format.GERBER) ? ImpedanceTable.of(artwork) : List.of());
  }

  /** An etch compensation in millimetres, from an expression of the design's variables. */
  public static double etch(Design design, Place place, String text) {
    return new Scope(design)
        .field(place, "etch compensation", text)
        .atLeast(0)
        .atMost(1)
        .millimetres();
  }

  public static boolean isZip(Path target) {
    return target.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  /** Writes all the files or none: to a folder, or into a file whose name ends in .zip. */
  public Written write(Path target) throws IOException {
    if (isZip(target)) {
      OutputFiles.write(Map.of(target, zip()));
      return new Written(List.of(target), warnings);
    }
    OutputFiles.requireWritable(target);
    Map<Path, byte[]> placed = new LinkedHashMap<>();
    files.forEach((file, bytes) -> placed.put(target.resolve(file), bytes));
    OutputFiles.write(placed);
    return new Written(
        List.copyOf(placed.keySet()),
        Stream.concat(warnings.stream(), leftOver(target).stream()).toList());
  }

  /** A layer or a drill file of an earlier export would be made along with the rest. */
  private List<Problem> leftOver(Path folder) throws IOException {
    Pattern ours =
        Pattern.compile(
            Pattern.quote(name)
                + "-(L\\d+-\\w+\\.(gbr|drl)|(NPTH|slots-N?PTH|backdrill-L\\d+-L\\d+)\\.drl|(cavity-\\d+|plated-walls|paste-top|paste-bottom)\\.gbr|placement\\.csv)");
    if (files.keySet().stream().noneMatch(ours.asMatchPredicate())) {
      return List.of();
    }
    try (Stream<Path> present = Files.list(folder)) {
      return present
          .map(file -> file.getFileName().toString())
          .filter(ours.asMatchPredicate())
          .filter(file -> !files.containsKey(file))
          .sorted()
          .map(
              file ->
                  new Problem(
                      Place.DESIGN,
                      folder.resolve(file)
                          + " is from an earlier export, and no part of this board. Remove it."))
          .toList();
    }
  }

  private byte[] zip() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(DATE);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** A gap that the compensation closes would never be etched. */
  private static void requireOpenGaps(Artwork artwork, double etch) {
    if (etch > 0) {
      DesignRules.check(artwork, RuleSet.clearance(2 * etch + 1e-3)).stream()
          .findFirst()
          .ifPresent(
              closed -> {
                throw new DesignException(
                    closed.source(),
                    "an etch compensation of "
                        + Numbers.brief(etch)
                        + " mm closes the gap at "
                        + Numbers.position(closed.x(), closed.y())
                        + " on "
                        + closed.layer()
                        + ".");
              });
    }
  }
}
