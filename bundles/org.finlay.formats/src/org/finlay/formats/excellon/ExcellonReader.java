package org.finlay.formats.excellon;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.formats.Reading;
import org.finlay.formats.geometry.Contour;
import org.finlay.formats.geometry.Limits;
import org.finlay.model.file.InputFile;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/** Reads Excellon and XNC drill files: holes, repeats, and drilled and routed slots. */
public final class ExcellonReader {
  private static final Pattern FIELD = Pattern.compile("([A-Z])([-+]?[\\d.]{1,20})");
  private static final Pattern FUNCTION = Pattern.compile("(?i)#@!\\s*TF\\.FileFunction,([^*]*)");

  /**
   * Allegro repeats the name that it gave the file, which ends in the layers that its holes reach.
   */
  private static final Pattern ALLEGRO_NAME =
      Pattern.compile("^\\W*FILE\\s*:.*?-(\\d{1,2})-(\\d{1,2})(-NP)?\\.DRL");

  /** Allegro gives its tools in comments alone. */
  private static final Pattern HOLE_SIZE =
      Pattern.compile(
          "(?:T(\\d{1,9})\\s*)?HOLESIZE\\s*(\\d{1,9})\\.\\s*=\\s*([\\d.]++).*PLATED\\s+(MILS|MM)");

  /** Settings of the machine, which move no hole. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "[%/]|R\\.[A-Z]+|M48|M95|M47.*|M0?[069]|G40|(METRIC|INCH|FMAT|VER|DETECT|ATC|TCST|AFS|BLKD|CCW|OSTOP|RSB|SBK|SG|TCI|UP|DN|OTCLMP|PF)(,.*)?");

  /** So few holes say nothing of their scale. */
  private static final int FEW = 8;

  private final Reading reading;
  private final FormatSurvey survey = new FormatSurvey();
  private final Spindle spindle = new Spindle();
  private final Map<Integer, Spindle.Tool> tools = new HashMap<>();
  private DrillFormat format;
  private boolean unitGiven;
  private double unit;
  private List<String> function = List.of();
  private boolean plated = true;
  private boolean incremental;
  private boolean header;
  private boolean plunges;
  private boolean ended;
  private int mode = 5;
  private Coordinate origin = new Coordinate(0, 0);
  private int patternStart;
  private int patternEnd;
  private Vector2D patternShift = new Vector2D();

  private ExcellonReader(Reading reading) {
    this.reading = reading;
  }

  public static DrillFile read(InputFile file) {
    return read(file, DrillFormat.UNKNOWN);
  }

  /**
   * The holes, or an {@link org.finlay.model.InputException}. What is given of the format overrides
   * the file.
   */
  public static DrillFile read(InputFile file, DrillFormat given) {
    ExcellonReader reader = new ExcellonReader(new Reading(file));
    DrillFile drills = reader.drills(file, given, 0);
    // A guess that makes most holes overlap is ten times too small.
    return reader.survey.guessedDigits() && isCrowded(drills.holes())
        ? new ExcellonReader(new Reading(file)).drills(file, given, 1)
        : drills;
  }

  private static boolean isCrowded(List<DrillFile.Hit> holes) {
    return holes.size() > FEW
        && IntStream.range(1, holes.size())
                .filter(
                    i ->
                        Math.hypot(
                                holes.get(i).x() - holes.get(i - 1).x(),
                                holes.get(i).y() - holes.get(i - 1).y())
                            < holes.get(i).diameter())
                .count()
            > holes.size() / 3;
  }

  /** Guessed digits have their point some places further right. */
  private DrillFile drills(InputFile file, DrillFormat given, int places) {
    return reading.run(() -> drills(file.text(), given, places));
  }

  private DrillFile drills(String text, DrillFormat given, int places) {
    if (text.isBlank()) {
      throw new IllegalArgumentException("the file is empty.");
    }

    eachLine(
        text,
        (command, comment) -> {
          survey.see(command, comment.toUpperCase(Locale.ROOT));
          plunges |= command.equals("M15");
        });
    reading.at(0);
    format = survey.format(given, places, reading);
    unitGiven = given.metric() != null;
    unit = format.metric() ? 1 : 25.4;
    eachLine(
        text,
        (command, comment) -> {
          comment(comment);
          if (!command.isEmpty()) {
            command(command);
          }
        });
    if (!ended) {
      reading.warn("the file ends without M30, and may have been cut short.");
    }
    spindle.lift();
    return new DrillFile(spindle.holes(), spindle.slots(), function, reading.warnings());
  }

  private void eachLine(String text, BiConsumer<String, String> action) {
    reading.eachLine(
        text,
        line -> {
          String[] parts = line.split("[;(]", 2);
          String command = parts[0].replaceAll("[\\h\\p{Cc}]", "").toUpperCase(Locale.ROOT);
          action.accept(
              command.matches("[TXYGR][-+.,\\d].*") ? command.replace(',', '.') : command,
              parts.length > 1 ? parts[1].substring(0, Math.min(400, parts[1].length())) : "");
        });
  }

  private void comment(String comment) {
    Matcher attribute = FUNCTION.matcher(comment);
    if (attribute.find()) {
      function = Stream.of(attribute.group(1).split(",")).map(String::strip).toList();
    }
    String upper = comment.toUpperCase(Locale.ROOT);
    Matcher span = ALLEGRO_NAME.matcher(upper);
    if (function.isEmpty() && span.find()) {
      function =
          List.of(span.group(3) == null ? "Plated" : "NonPlated", span.group(1), span.group(2));
    }
    if (upper.matches(".*(TYPE\\s*=|FUNCTION,|HOLESIZE).*PLATED.*")) {
      plated = !upper.matches(".*(NON|UN).?PLATED.*");
    }
    Matcher size = HOLE_SIZE.matcher(upper);
    if (size.find()) {
      define(
          Integer.parseInt(size.group(size.group(1) == null ? 2 : 1)),
          InputFile.number(size.group(3)) * (size.group(4).equals("MM") ? 1 : 0.0254));
    }
  }

  private void define(int tool, double diameter) {
    if (diameter < 0) {
      throw new IllegalArgumentException("a tool's diameter cannot be below 0.");
    }
    tools.put(tool, new Spindle.Tool(Math.rint(Limits.length(diameter) * 1e6) / 1e6, plated));
  }

  private void command(String command) {
    header = command.equals("M48") || header && !command.matches("%|M95");
    if (command.matches("M7[12]|(METRIC|INCH)(,.*)?")) {
      unit =
          unitGiven ? unit : command.startsWith("M71") || command.startsWith("METRIC") ? 1 : 25.4;
    } else if (command.matches("M30|M0?0")) {
      ended = true;
    } else if (command.matches("ICI(,ON|,OFF)?")) {
      incremental = !command.endsWith("OFF");
    } else if (command.contains("G85")) {
      slot(command.split("G85", 2));
    } else if (header
        && !HARMLESS.matcher(command).matches()
        && !command.matches("[TGXYM][-+.\\d].*")) {
      reading.warn(
          "the header's line " + InputFile.quote(command) + " is not supported, and is left out.");
    } else if (!HARMLESS.matcher(command).matches()) {
      block(fields(command));
    }
  }

  private static Map<Character, String> fields(String command) {
    Map<Character, String> fields = new HashMap<>();
    Matcher field = FIELD.matcher(command);
    for (int next = 0; next < command.length(); next = field.end()) {
      if (!field.region(next, command.length()).lookingAt()
          || fields.put(command.charAt(next), field.group(2)) != null
          || "ABCFGHIJMNRSTXYZ".indexOf(command.charAt(next)) < 0) {
        throw new IllegalArgumentException(
            InputFile.quote(command) + " is no drill command that is supported.");
      }
    }
    return fields;
  }

  private void block(Map<Character, String> fields) {
    if (fields.containsKey('T')) {
      tool(fields);
    }
    if (fields.containsKey('M')) {
      machine(code(fields, 'M'), fields);
      return;
    }
    if (fields.containsKey('G') && code(fields, 'G') == 93) {
      origin = step(fields).toCoordinate();
      return;
    }
    if (fields.containsKey('G')) {
      mode(code(fields, 'G'));
    }
    if (fields.containsKey('R')) {
      Spindle.requireFew(code(fields, 'R'));
      for (int i = code(fields, 'R'); i > 0; i--) {
        spindle.drill(step(fields).translate(spindle.position()));
      }
    } else if (fields.containsKey('X')
        || fields.containsKey('Y')
        || fields.containsKey('I')
        || fields.containsKey('J')) {
      go(target(fields), fields);
    }
  }

  private void tool(Map<Character, String> fields) {
    int number = code(fields, 'T');
    if (fields.containsKey('C')) {
      String size = fields.get('C');
      define(
          number,
          (size.contains(".") || size.length() < 3 ? InputFile.number(size) : format.value(size))
              * unit);
    }
    if (!header && number != 0 && !tools.containsKey(number)) {
      throw new IllegalArgumentException(
          "the tool T" + number + " has no diameter. Export the drill file with its header.");
    }
    spindle.load(tools.get(number));
    // Some programs never leave routing but by taking another tool.
    mode = 5;
  }

  private void mode(int code) {
    switch (code) {
      case 0, 1, 2, 3, 5 -> mode = code;
      case 81 -> mode = 5;
      case 90, 91 -> incremental = code == 91;
      case 4, 7, 40 -> {}
      case 41, 42 ->
          reading.warn(
              "cutter compensation (G"
                  + code
                  + ") is not supported. The path is taken as the tool's centre.");
      default -> throw new IllegalArgumentException("the code G" + code + " is not supported.");
    }
  }

  private void machine(int code, Map<Character, String> fields) {
    switch (code) {
      case 15 -> spindle.plunge();
      case 16, 17 -> spindle.lift();
      case 30, 0 -> ended = true;
      case 25, 8 -> {
        patternStart = spindle.holes().size();
        patternEnd = patternStart;
        patternShift = new Vector2D();
      }
      case 1, 24 -> patternEnd = spindle.holes().size();
      case 2, 26 -> repeatPattern(fields);
      default -> throw new IllegalArgumentException("the code M" + code + " is not supported.");
    }
  }

  /** Each offset counts from the copy before. Without one, the copies so far become the pattern. */
  private void repeatPattern(Map<Character, String> fields) {
    if (!fields.containsKey('X') && !fields.containsKey('Y')) {
      patternEnd = spindle.holes().size();
      patternShift = new Vector2D();
      return;
    }
    if (patternEnd == patternStart || !spindle.slots().isEmpty()) {
      throw new IllegalArgumentException(
          "only a pattern of round holes, between M25 and M01, can be repeated.");
    }
    int copies = fields.containsKey('R') ? code(fields, 'R') : 1;
    Spindle.requireFew((double) copies * (patternEnd - patternStart));
    for (int i = 0; i < copies; i++) {
      patternShift = patternShift.add(step(fields));
      spindle.copy(patternStart, patternEnd, patternShift);
    }
  }

  private void slot(String[] halves) {
    spindle.move(target(fields(halves[0])));
    Coordinate end = target(fields(halves[1]));
    spindle.route(end).lineTo(end);
    spindle.lift();
  }

  private void go(Coordinate to, Map<Character, String> fields) {
    Coordinate from = spindle.position();
    if (mode == 5) {
      spindle.drill(to);
    } else if (mode == 0 || plunges && !spindle.isDown()) {
      spindle.move(to);
    } else if (mode == 1) {
      spindle.route(to).lineTo(to);
    } else if (fields.containsKey('I') || fields.containsKey('J')) {
      Coordinate centre =
          new Coordinate(from.x + length(fields, 'I'), from.y + length(fields, 'J'));
      spindle.route(to).arcTo(to, centre, Contour.sweep(from, to, centre, mode == 2));
    } else if (length(fields, 'A') > 0) {
      double sweep = 2 * Math.asin(Math.min(1, from.distance(to) / 2 / length(fields, 'A')));
      spindle.route(to).bendTo(to, mode == 2 ? -sweep : sweep);
    } else {
      throw new IllegalArgumentException("an arc needs a radius (A) or a centre (I and J).");
    }
  }

  private Coordinate target(Map<Character, String> fields) {
    Coordinate from = spindle.position();
    return step(fields)
        .translate(
            new Coordinate(
                incremental || !fields.containsKey('X') ? from.x : origin.x,
                incremental || !fields.containsKey('Y') ? from.y : origin.y));
  }

  private Vector2D step(Map<Character, String> fields) {
    return new Vector2D(length(fields, 'X'), length(fields, 'Y'));
  }

  private double length(Map<Character, String> fields, char letter) {
    return fields.containsKey(letter) ? Limits.length(format.value(fields.get(letter)) * unit) : 0;
  }

  private static int code(Map<Character, String> fields, char letter) {
    return (int) InputFile.number(fields.get(letter));
  }
}
