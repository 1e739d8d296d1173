package org.finlay.formats.gerber;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.finlay.formats.Reading;
import org.finlay.formats.geometry.Block;
import org.finlay.formats.geometry.Limits;
import org.finlay.formats.geometry.Mark;
import org.finlay.formats.geometry.Tag;
import org.finlay.model.file.InputFile;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;

/** Reads Gerber RS-274X and X2, with the deprecated commands that files in use still have. */
public final class GerberReader {
  private static final Pattern UNIT =
      Pattern.compile("(?i)[%*]\\s*+(?:(MO\\s*+MM|G71)|MO\\s*+IN|G70)");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?i)(?:G0*4\\s*#@!\\s*)?TF\\s*\\.File(Function|Polarity)\\s*,(.*)");
  private static final Pattern OBJECT =
      Pattern.compile("(?i)(?:G0*4\\s*#@!\\s*)?T([OD])\\s*(?:\\.([NP])\\s*(?:,(.*))?)?");
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");
  private static final Pattern BLOCK = Pattern.compile("AB(?:D(\\d{1,9}))?");
  private final Reading reading;
  private final GerberWords words;
  private final Limits limits = new Limits();
  private final Apertures apertures;
  private final Plotter plotter;
  private final Operations operations;
  private final Deque<Opened> opened = new ArrayDeque<>();

  /** The last values of the commands that mirror, turn, scale and shift. */
  private final Map<String, AffineTransformation> motions = new HashMap<>();

  private List<String> function = List.of();
  private boolean negativeFile;
  private boolean negativeImage;

  /** A block aperture by its number, or else a step and repeat by its grid. */
  private record Opened(int aperture, Block.Grid grid) {}

  private GerberReader(String text, Reading reading) {
    this.reading = reading;
    words = new GerberWords(text, reading);
    apertures = new Apertures(limits, reading);
    plotter = new Plotter(limits, reading);
    operations = new Operations(plotter, apertures, reading);
    // Some programs define their apertures before they state the unit.
    Matcher unit = UNIT.matcher(text);
    if (unit.find()) {
      operations.metric(unit.group(1) != null);
    }
  }

  /** The image, or an {@link org.finlay.model.InputException}. */
  public static GerberLayer read(InputFile file) {
    Reading reading = new Reading(file);
    return reading.run(() -> new GerberReader(file.text(), reading).layer());
  }

  private GerberLayer layer() {
    String word = words.next();
    if (word == null) {
      throw new IllegalArgumentException("the file is empty.");
    }
    while (word != null && accept(word)) {
      word = words.next();
    }
    if (word == null) {
      reading.warn("the file ends without M02, and may have been cut short.");
    } else if (Pattern.compile("(?i)D0?[13]\\*").matcher(words.rest()).find()) {
      reading.warn("what follows the end of the file (" + word + ") is left out.");
    }
    endRepeat();
    if (!opened.isEmpty()) {
      throw new IllegalArgumentException(
          "the block aperture D" + opened.peek().aperture() + " is not ended by %AB*%.");
    }
    List<Mark> marks = new ArrayList<>();
    plotter
        .end()
        .expand(
            combined("OF", "IO", "IR"),
            (ink, shape, scale) ->
                marks.add(
                    new Mark(ink.dark(), shape, Limits.length(ink.width() * scale), ink.tag())));
    return new GerberLayer(marks, function, negativeFile != negativeImage, reading.warnings());
  }

  private boolean accept(String word) {
    Matcher attribute = ATTRIBUTE.matcher(word);
    Matcher object = OBJECT.matcher(word);
    if (object.matches()) {
      tag(
          Objects.requireNonNullElse(object.group(2), ""),
          Objects.requireNonNullElse(object.group(3), ""));
    } else if (attribute.matches() && attribute.group(1).equalsIgnoreCase("Function")) {
      function = Stream.of(attribute.group(2).split(",")).map(String::strip).toList();
    } else if (attribute.matches()) {
      negativeFile = attribute.group(2).strip().equalsIgnoreCase("Negative");
    } else if (!GerberWords.isComment(word)) {
      if (!words.isExtended()) {
        return operations.run(plain(word));
      }
      extended(word.replace(" ", ""));
    }
    return true;
  }

  /**
   * Sets the net (N) or the pad (P) of what follows. Without fields it deletes one, and without a
   * name both.
   */
  private void tag(String name, String text) {
    List<String> fields =
        Stream.of((text + ",,").split(",", -1))
            .map(
                field ->
                    ESCAPE
                        .matcher(field)
                        .replaceAll(
                            code ->
                                Matcher.quoteReplacement(
                                    Character.toString(Integer.parseInt(code.group(1), 16)))))
            .toList();
    Tag now = plotter.tag();
    plotter.tag(
        switch (name.toUpperCase(Locale.ROOT)) {
          // N/C is the net of each pad that is connected to nothing.
          case "N" ->
              new Tag(fields.get(0).equals("N/C") ? "" : fields.get(0), now.part(), now.pad());
          case "P" -> new Tag(now.net(), fields.get(0), fields.get(1));
          default -> Tag.NONE;
        });
  }

  private static String plain(String word) {
    return word.replace(" ", "").toUpperCase(Locale.ROOT);
  }

  private void extended(String written) {
    String command = plain(written);
    String code = command.substring(0, Math.min(2, command.length()));
    String value = command.substring(code.length());
    switch (code) {
      case "FS" -> operations.format(command);
      case "MO" -> operations.metric(oneOf(command, "MM", "IN") == 0);
      case "AD" -> apertures.define(written, operations.unit());
      case "AM" -> macro(written.substring(2));
      case "AB" -> block(command);
      case "SR" -> repeat(value);
      case "LP" -> plotter.polarity(oneOf(command, "D", "C") == 0);
      case "LM", "LR", "LS", "MI", "SF", "OF", "IO", "IR" -> {
        motions.put(code, motion(code, value, command));
        plotter.transformApertures(combined("LM", "LR", "LS"));
        plotter.transformCoordinates(combined("MI", "SF"));
      }
      case "IP" -> {
        negativeImage = oneOf(command, "POS", "NEG") == 1;
        if (negativeImage) {
          reading.warn(
              "the image is negative (IPNEG): what it draws is where there is no material.");
        }
      }
      case "AS" -> {
        if (oneOf(command, "AXBY", "AYBX") == 1) {
          reading.warn("ASAYBX swaps a plotter's axes, and leaves the image as it is.");
        }
      }
      case "TF", "TA", "TO", "TD", "IN", "LN", "PF", "IC" -> {}
      case "KO", "IF" -> {
        if (!value.isEmpty()) {
          throw new IllegalArgumentException(
              "the obsolete command " + code + " is not supported. Export the layer as Gerber X2.");
        }
      }
      default -> {
        if (command.matches("[GDMXY][-+]?\\d.*")) {
          throw new IllegalArgumentException(
              "a percent sign is missing before " + InputFile.quote(command) + ".");
        }
        reading.warn(
            "the command " + InputFile.quote(code) + " is not supported, and is left out.");
      }
    }
  }

  private AffineTransformation motion(String code, String value, String command) {
    return switch (code) {
      case "LM" -> {
        int axes = oneOf(command, "N", "X", "Y", "XY");
        yield AffineTransformation.scaleInstance(axes % 2 == 1 ? -1 : 1, axes > 1 ? -1 : 1);
      }
      case "LR", "IR" ->
          AffineTransformation.rotationInstance(Math.toRadians(InputFile.number(value)));
      case "LS" -> scaling(InputFile.number(value), InputFile.number(value));
      case "MI" -> {
        double[] flags = fields(value, "AB", 0, 0);
        yield AffineTransformation.scaleInstance(flags[0] == 0 ? 1 : -1, flags[1] == 0 ? 1 : -1);
      }
      case "SF" -> {
        double[] factors = fields(value, "AB", 1, 1);
        yield scaling(factors[0], factors[1]);
      }
      default -> {
        double[] shift = fields(value, "AB", 0, 0);
        yield AffineTransformation.translationInstance(
            shift[0] * operations.unit(), shift[1] * operations.unit());
      }
    };
  }

  private static AffineTransformation scaling(double x, double y) {
    if (Math.min(x, y) <= 0 || Math.max(x, y) > 1e6) {
      throw new IllegalArgumentException("a scale must be above 0, and at most a million.");
    }
    return AffineTransformation.scaleInstance(x, y);
  }

  private AffineTransformation combined(String... codes) {
    AffineTransformation all = new AffineTransformation();
    Stream.of(codes).filter(motions::containsKey).forEach(code -> all.compose(motions.get(code)));
    return all;
  }

  private void macro(String name) {
    List<String> statements = new ArrayList<>();
    for (String word = words.nextOfCommand(); word != null; word = words.nextOfCommand()) {
      if (!word.startsWith("0")) {
        statements.add(plain(word));
      }
    }
    apertures.defineMacro(name, new Macro(statements));
  }

  private void block(String command) {
    Matcher parts = BLOCK.matcher(command);
    if (parts.matches() && parts.group(1) != null) {
      plotter.begin();
      opened.push(new Opened(Integer.parseInt(parts.group(1)), null));
      return;
    }
    endRepeat();
    if (!parts.matches() || opened.isEmpty()) {
      throw new IllegalArgumentException(
          InputFile.quote(command) + " neither begins nor ends a block aperture.");
    }
    apertures.defineBlock(opened.pop().aperture(), plotter.end());
  }

  private void repeat(String value) {
    endRepeat();
    double[] values = fields(value, "XYIJ", 1, 1, 0, 0);
    if (values[0] > 1 || values[1] > 1) {
      plotter.begin();
      opened.push(
          new Opened(
              0,
              new Block.Grid(
                  new AffineTransformation(),
                  (long) values[0],
                  (long) values[1],
                  new Vector2D(values[2] * operations.unit(), 0),
                  new Vector2D(0, values[3] * operations.unit()))));
    }
  }

  private void endRepeat() {
    if (!opened.isEmpty() && opened.peek().grid() != null) {
      plotter.repeat(plotter.end(), opened.pop().grid());
    }
  }

  /** The numbers that follow some letters, each of which may be missing. */
  private static double[] fields(String text, String letters, double... defaults) {
    double[] values = defaults.clone();
    for (String field : text.isEmpty() ? new String[0] : text.split("(?=[A-Z])")) {
      int index = letters.indexOf(field.charAt(0));
      if (index < 0) {
        throw new IllegalArgumentException(
            InputFile.quote(field) + " does not belong in this command.");
      }
      values[index] = InputFile.number(field.substring(1));
    }
    return values;
  }

  private static int oneOf(String command, String... values) {
    int index = List.of(values).indexOf(command.substring(2));
    if (index < 0) {
      throw new IllegalArgumentException(
          InputFile.quote(command) + " must end in one of: " + String.join(", ", values) + ".");
    }
    return index;
  }
}
