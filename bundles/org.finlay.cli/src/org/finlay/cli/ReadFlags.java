package org.finlay.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.finlay.model.DesignException;
import org.finlay.model.InputException;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.DesignFile;
import org.finlay.readers.ReadOptions;
import picocli.CommandLine.Option;

/** The options that say what other programs' files leave open. */
final class ReadFlags {
  @Option(
      names = "--drill-format",
      paramLabel = "FORMAT",
      description =
          "A drill file's numbers, as in inch,2.4,lz or mm,3.3,tz. lz and tz name the zeros that are kept.")
  String drillFormat = "";

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "A DXF drawing's unit, such as mm, um, mil or in.")
  String unit = "";

  @Option(
      names = "--cell",
      paramLabel = "NAME",
      description = "The GDSII cell to read. Default: the top.")
  String cell = "";

  @Option(
      names = "--gap",
      paramLabel = "LENGTH",
      description = "Join the ends of a DXF drawing's curves that are so near. Default: 10um.")
  String gap = "";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Give a variable of the design another value. Repeatable.")
  Map<String, String> assignments = new LinkedHashMap<>();

  ReadOptions options(ReportingCommand command, List<String> spans, List<String> notFitted) {
    try {
      return ReadOptions.parse(drillFormat, unit, cell, gap, spans, notFitted);
    } catch (IllegalArgumentException e) {
      throw command.misuse(e.getMessage());
    }
  }

  /** Works on a design with its variables set. A fault in it is named with its file. */
  <T> T withDesign(Path file, Function<Design, T> work) {
    try {
      Design design = DesignFile.load(file);
      assignments.forEach((name, value) -> Scope.assign(design, name.strip(), value));
      return work.apply(design);
    } catch (DesignException e) {
      throw new InputException(file.toString(), e.problem().place().line(), e.problem().toString());
    }
  }

  /** Warnings that name their own files. */
  static List<Problem> problems(List<String> warnings) {
    return warnings.stream().map(words -> new Problem(Place.DESIGN, words)).toList();
  }
}
