package org.finlay.touchstone;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.file.FileReading;
import org.finlay.model.file.InputFile;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.network.SolvedNetwork;

/** Reads S-parameters from CSV, as spreadsheets, network analysers and field solvers write it. */
final class TableReader {
  private static final int LONGEST_HEADER = 100_000;
  private static final int MOST_VALUES = 10_000_000;

  /** A sweep of numbers beyond this can only be in hertz. */
  private static final double SURELY_HERTZ = 1e6;

  /** Comments and an analyser's brackets, but not a spreadsheet's errors, such as #DIV/0!. */
  private static final Pattern NO_DATA =
      Pattern.compile("(?!#[A-Z/0]++[!?]?$)[#!].*|(?i:END|BEGIN.*)");

  private static final Pattern SETTING =
      Pattern.compile(
          "(?i)[\\s\"]*+(meas type|format)\"?[,;:\\t][\\s\"]*+([\\w ()/]++)[\\s\",;]*+");

  private static final Complex NOT_GIVEN = new Complex(Double.NaN, Double.NaN);
  private final FileReading reading;
  private final Map<String, Map<TableColumn.Part, TableColumn>> parameters = new LinkedHashMap<>();
  private final Map<Integer, List<String>> rows = new LinkedHashMap<>();
  private final Map<String, String> preamble = new TreeMap<>();
  private TableCells cells;
  private List<String> headings;
  private int headerLine;
  private int frequency;
  private boolean ended;

  private TableReader(FileReading reading) {
    this.reading = reading;
  }

  static NetworkFile read(InputFile file) {
    FileReading reading = new FileReading(file);
    return reading.run(
        () -> new TableReader(reading).network(file.text().replaceAll("[\\h&&[^\\t]]", " ")));
  }

  private NetworkFile network(String text) {
    reading.eachLine(text, this::accept);
    reading.at(headerLine);
    if (rows.isEmpty()) {
      throw new IllegalArgumentException(
          headings != null
              ? "the table has no rows."
              : text.isBlank()
                  ? "the file is empty."
                  : "this is no kind of file that Finlay reads. A table needs headings such as: Frequency (GHz), S11 (dB), S11 (deg).");
    }
    columns();
    int ports =
        1 + used().mapToInt(column -> Math.max(column.to(), column.from())).max().orElseThrow();
    if ((long) ports * ports * rows.size() > MOST_VALUES) {
      throw new IllegalArgumentException(
          "the network has more values than the limit of 10 million.");
    }
    for (List<String> row : rows.values()) {
      row.forEach(cell -> cells.see(bare(cell)));
      used()
          .filter(column -> column.isSmall() && column.index() < row.size())
          .forEach(column -> cells.seeSmall(bare(row.get(column.index()))));
    }
    OptionalDouble unit = TableColumn.unit(headings.get(frequency));
    SortedMap<Double, Sample> samples = new TreeMap<>();
    rows.forEach(
        (line, row) -> {
          reading.at(line);
          if (row.get(frequency).isEmpty()
              || used()
                  .anyMatch(
                      column ->
                          column.index() >= row.size() || row.get(column.index()).isEmpty())) {
            reading.warn("a row with an empty cell is left out.");
          } else {
            Sample sample = sample(row, ports, unit);
            if (samples.put(sample.hertz(), sample) != null) {
              reading.warn(NetworkFile.REPEATED);
            }
          }
        });
    if (samples.isEmpty()) {
      throw new IllegalArgumentException("no row has a value in each column.");
    }
    if (unit.isEmpty()
        && TableColumn.unit(rows.values().iterator().next().get(frequency)).isEmpty()) {
      reading.at(headerLine);
      if (samples.lastKey() < SURELY_HERTZ) {
        throw new IllegalArgumentException(
            "the frequency has no unit. Name it in the heading, as in: Frequency (GHz).");
      }
      reading.warn("the frequency has no unit, and is read in hertz.");
    }
    return new NetworkFile(
        SolvedNetwork.of(new Network(List.copyOf(samples.values()))),
        reading.warnings(),
        List.of());
  }

  private void accept(String line) {
    if (headings == null) {
      notePreamble(line);
    }
    // A title may look like a header, so the last before the rows counts.
    if (rows.isEmpty() && seekHeader(line.replaceFirst("^\\s*[#!%]", "")) || headings == null) {
      return;
    }
    List<String> row = cells.split(line);
    if (row.isEmpty() || NO_DATA.matcher(row.get(0)).matches()) {
      return;
    }
    boolean text = row.stream().noneMatch(cell -> InputFile.isNumber(bare(cell)));
    ended |=
        text
            && !rows.isEmpty()
            && !row.equals(headings)
            && row.stream().anyMatch(TableColumn::namesParameter)
            && row.stream().anyMatch(TableColumn::namesFrequency);
    if (ended) {
      reading.warn("only the file's first table is read.");
    } else if (text && rows.isEmpty()) {
      // A second line of headings has the units.
      IntStream.range(0, Math.min(row.size(), headings.size()))
          .forEach(i -> headings.set(i, headings.get(i) + " " + row.get(i)));
    } else if (text) {
      reading.warn("a row without numbers is left out.");
    } else if (row.size() > headings.size() || row.size() <= frequency) {
      throw new IllegalArgumentException(
          "the row has "
              + row.size()
              + " cells under "
              + headings.size()
              + " headings. With decimal commas, part the cells by semicolons.");
    } else {
      rows.put(reading.line(), row);
    }
  }

  /** Some analysers name the parameter and its format above the table, and not in its heading. */
  private void notePreamble(String line) {
    Matcher setting = SETTING.matcher(line);
    if (setting.matches()) {
      preamble.put(setting.group(1).toLowerCase(Locale.ROOT), setting.group(2));
    }
  }

  private String named(String heading) {
    return preamble.size() == 2 && heading.matches("(?i)(formatted )?data")
        ? String.join(" ", preamble.values())
        : heading;
  }

  private boolean seekHeader(String line) {
    for (char separator :
        line.length() > LONGEST_HEADER ? new char[0] : TableCells.SEPARATORS.toCharArray()) {
      TableCells candidate = new TableCells(separator);
      List<String> words = candidate.split(line);
      words.replaceAll(this::named);
      OptionalInt column =
          IntStream.range(0, words.size())
              .filter(i -> TableColumn.namesFrequency(words.get(i)))
              .findFirst();
      if (column.isPresent() && words.stream().anyMatch(TableColumn::namesParameter)) {
        cells = candidate;
        headings = words;
        frequency = column.getAsInt();
        headerLine = reading.line();
        return true;
      }
    }
    return false;
  }

  private void columns() {
    Optional<TableColumn> column = Optional.empty();
    for (int i = 0; i < headings.size(); i++) {
      column = TableColumn.of(i, headings.get(i), column);
      boolean taken =
          column.isPresent()
              && parameters
                      .computeIfAbsent(
                          column.get().name(), name -> new EnumMap<>(TableColumn.Part.class))
                      .putIfAbsent(column.get().part(), column.get())
                  == null;
      if (!taken && i != frequency && !headings.get(i).isBlank()) {
        reading.warn("the column " + InputFile.quote(headings.get(i)) + " is left out.");
      }
    }
    if (parameters.isEmpty()) {
      throw new IllegalArgumentException(
          "no heading says which part of an S-parameter its column holds. Name it, as in: S11 (dB), S11 (deg), re(S11) or im(S11).");
    }
    parameters.forEach(
        (name, parts) -> {
          if (isCartesian(parts)) {
            return;
          }
          if (!parts.containsKey(TableColumn.Part.DECIBELS)
              && !parts.containsKey(TableColumn.Part.MAGNITUDE)) {
            throw new IllegalArgumentException(
                name + " needs a magnitude, or both a real and an imaginary part.");
          }
          if (!parts.containsKey(TableColumn.Part.DEGREES)
              && !parts.containsKey(TableColumn.Part.RADIANS)) {
            reading.warn(name + " has no phase, which is taken as 0.");
          }
        });
  }

  private static boolean isCartesian(Map<TableColumn.Part, ?> parts) {
    return parts.containsKey(TableColumn.Part.REAL)
        && parts.containsKey(TableColumn.Part.IMAGINARY);
  }

  private Stream<TableColumn> used() {
    return parameters.values().stream().flatMap(parts -> parts.values().stream());
  }

  private Sample sample(List<String> row, int ports, OptionalDouble unit) {
    SmallMatrix s = new SmallMatrix(ports, ports);
    IntStream.range(0, ports * ports).forEach(i -> s.set(i / ports, i % ports, NOT_GIVEN));
    for (Map<TableColumn.Part, TableColumn> parts : parameters.values()) {
      Map<TableColumn.Part, Double> values = new EnumMap<>(TableColumn.Part.class);
      parts.forEach(
          (part, column) -> values.put(part, cells.number(bare(row.get(column.index())))));
      TableColumn any = parts.values().iterator().next();
      s.set(any.to(), any.from(), value(values));
    }
    double hertz =
        cells.number(bare(row.get(frequency)))
            * TableColumn.unit(row.get(frequency)).orElse(unit.orElse(1));
    return new Sample(
        NetworkFile.frequency(hertz),
        s,
        Collections.nCopies(ports, Complex.real(50)),
        Collections.nCopies(ports, Complex.ZERO));
  }

  private static Complex value(Map<TableColumn.Part, Double> values) {
    if (isCartesian(values)) {
      return NetworkFile.finite(
          new Complex(values.get(TableColumn.Part.REAL), values.get(TableColumn.Part.IMAGINARY)));
    }
    double magnitude =
        values.containsKey(TableColumn.Part.DECIBELS)
            ? Math.pow(10, values.get(TableColumn.Part.DECIBELS) / 20)
            : values.get(TableColumn.Part.MAGNITUDE);
    if (magnitude < 0) {
      throw new IllegalArgumentException(
          "a magnitude is below 0. If it is in decibels, put dB in its heading.");
    }
    return NetworkFile.polar(
        magnitude,
        values.getOrDefault(
            TableColumn.Part.RADIANS,
            Math.toRadians(values.getOrDefault(TableColumn.Part.DEGREES, 0.0))));
  }

  /** A cell without the unit after its number. */
  private static String bare(String cell) {
    return cell.replaceFirst("(?i)(?<=\\d) ?([kMGT]?Hz|dB|deg|°)$", "");
  }
}
