package org.finlay.formats.dxf;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finlay.formats.Layout;
import org.finlay.formats.Reading;
import org.finlay.formats.geometry.Block;
import org.finlay.formats.geometry.Filling;
import org.finlay.formats.geometry.Limits;
import org.finlay.formats.geometry.Loops;
import org.finlay.model.Numbers;
import org.finlay.model.file.InputFile;
import org.finlay.model.file.PlainText;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;

/**
 * Reads the model space of a DXF text file. Closed curves are filled, but for those inside them.
 */
public final class DxfReader {
  /** Unless told, ends that are so near are joined, in millimetres. */
  public static final double USUAL_GAP = 0.01;

  /** Millimetres for each value of $INSUNITS. */
  private static final double[] UNITS = {
    0, 25.4, 304.8, 1609344, 1, 10, 1e3, 1e6, 25.4e-6, 0.0254, 914.4, 1e-7, 1e-6, 1e-3, 100
  };

  private static final Pattern CODE_PAGE =
      Pattern.compile("(?i)\\$DWGCODEPAGE\\s+3\\s+ANSI_(\\d{3,4})");
  private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
  private static final String INHERITED = "0";
  private final Reading reading;
  private final Limits limits = new Limits();
  private final Map<String, DxfCursor> definitions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<Sized, Block<String>> blocks = new HashMap<>();
  private final List<String> underWay = new ArrayList<>();
  private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> frozen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> hidden = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private DxfCursor entities;
  private double statedUnit;

  /** A block is made anew for each doubling of its size, so that its curves stay smooth. */
  private record Sized(String name, double unit) {}

  private DxfReader(Reading reading) {
    this.reading = reading;
  }

  public static Layout read(InputFile file) {
    return read(file, OptionalDouble.empty(), USUAL_GAP);
  }

  /**
   * The layers, or an {@link org.finlay.model.InputException}. A unit in millimetres overrides the
   * file's. Ends of curves that are less than a gap apart are joined.
   */
  public static Layout read(InputFile file, OptionalDouble unit, double gap) {
    Reading reading = new Reading(file);
    return reading.run(() -> new DxfReader(reading).layout(text(file), unit, gap));
  }

  private static String text(InputFile file) {
    String start =
        new String(
            file.bytes(), 0, Math.min(4096, file.bytes().length), StandardCharsets.ISO_8859_1);
    if (start.startsWith("AutoCAD Binary DXF")) {
      throw new IllegalArgumentException(
          "binary DXF is not supported. Save the drawing as ASCII DXF.");
    }
    Matcher page = CODE_PAGE.matcher(start);
    return page.find() && Charset.isSupported("windows-" + page.group(1))
        ? PlainText.decode(file.bytes(), Charset.forName("windows-" + page.group(1)))
        : file.text();
  }

  private Layout layout(String text, OptionalDouble given, double gap) {
    survey(new DxfCursor(text, reading));
    reading.at(0);
    if (entities == null) {
      throw new IllegalArgumentException("the file has no ENTITIES section.");
    }
    if (given.isEmpty() && statedUnit == 0) {
      reading.warn("the drawing states no unit. Millimetres are assumed; set another with --unit.");
    }
    Block<String> model = fill(entities, given.orElse(statedUnit == 0 ? 1 : statedUnit));
    reading.at(0);
    Map<String, Layout.Layer> layers = new LinkedHashMap<>();
    model.expand(
        new AffineTransformation(),
        (name, shape, scale) -> {
          Layout.Layer layer =
              layers.computeIfAbsent(
                  name, key -> new Layout.Layer(key, "", new ArrayList<>(), new ArrayList<>()));
          if (shape instanceof LineString line) {
            layer.lines().add(line);
          } else {
            layer.areas().add(shape);
          }
        });
    for (Layout.Layer layer : layers.values()) {
      layer.areas().add(Filling.nested(outlines(layer, gap), Integer.MAX_VALUE));
      if (hidden.contains(layer.name())) {
        reading.warn(
            "the layer "
                + InputFile.quote(layer.name())
                + " is frozen or off in the drawing, but is read.");
      }
    }
    return new Layout(List.copyOf(layers.values()), reading.warnings());
  }

  private List<LineString> outlines(Layout.Layer layer, double gap) {
    String where = "on layer " + InputFile.quote(layer.name());
    Loops loops = Loops.of(layer.lines(), Math.min(gap, Entities.MEETING));
    Loops joined = loops.open().isEmpty() ? loops : Loops.of(layer.lines(), gap);
    if (joined.open().size() < loops.open().size()) {
      reading.warn(
          where
              + ", ends up to "
              + Numbers.brief(gap)
              + " mm apart are joined. Set that with --gap.");
      loops = joined;
    }
    if (!loops.open().isEmpty()) {
      reading.warn(
          where
              + ", curves that close no outline fill nothing: "
              + loops.open().size()
              + ", the first at "
              + Numbers.position(loops.open().get(0).x, loops.open().get(0).y)
              + ". Join wider gaps with --gap.");
    }
    return loops.closed();
  }

  /** Finds the unit, the hidden layers, the blocks and the entities. */
  private void survey(DxfCursor cursor) {
    while (!cursor.peek().equals("EOF")) {
      DxfCursor before = cursor.copy();
      Groups record = cursor.next();
      if (record.type().equals("BLOCK")) {
        definitions.put(record.text(2, ""), before);
      } else if (record.type().equals("LAYER")) {
        // A layer that is off has a negative colour.
        if (record.flag(70, 1) || record.number(62, 0) < 0) {
          hidden.add(unescaped(record.text(2, "")));
        }
        if (record.flag(70, 1)) {
          frozen.add(unescaped(record.text(2, "")));
        }
      } else if (record.type().equals("SECTION")
          && record.text(2, "").equalsIgnoreCase("ENTITIES")) {
        entities = cursor.copy();
      } else if (record.type().equals("SECTION")) {
        for (Groups variable : record.split(9)) {
          if (variable.text(9, "").equalsIgnoreCase("$INSUNITS")) {
            int code = (int) variable.number(70, 0);
            statedUnit = code >= 0 && code < UNITS.length ? UNITS[code] : 0;
          }
        }
      }
    }
  }

  private Block<String> fill(DxfCursor cursor, double unit) {
    Block<String> block = new Block<>(limits);
    for (Groups entity = cursor.next();
        !entity.type().matches("ENDSEC|ENDBLK");
        entity = cursor.next()) {
      if (entity.type().equals("EOF")) {
        throw new IllegalArgumentException("the file ends in the middle of a section.");
      }
      List<Groups> vertices = new ArrayList<>();
      while (cursor.peek().equals("VERTEX")) {
        vertices.add(cursor.next());
      }
      reading.at(entity.line());
      if (entity.flag(67, 1)) {
        reading.warn("paper space is left out.");
      } else if (entity.flag(60, 1)) {
        reading.warn("an invisible entity is left out.");
      } else if (entity.type().equals("INSERT") && frozen.contains(layer(entity))) {
        reading.warn(
            "a block on the frozen layer " + InputFile.quote(layer(entity)) + " is left out.");
      } else if (entity.type().equals("INSERT")) {
        insert(block, entity, unit);
      } else if (!entity.type().equals("SEQEND")) {
        draw(block, entity, new Entities(unit, reading).shape(entity, vertices));
      }
    }
    return block;
  }

  private void draw(Block<String> block, Groups entity, Optional<Geometry> shape) {
    if (shape.isEmpty()) {
      reading.warn(
          "the entity " + InputFile.quote(entity.type()) + " is not supported, and is left out.");
    } else if (!shape.get().isEmpty()) {
      block.add(layer(entity), shape.get());
    }
  }

  private void insert(Block<String> target, Groups insert, double unit) {
    String name = insert.text(2, "");
    if (!definitions.containsKey(name)) {
      throw new IllegalArgumentException("the block " + InputFile.quote(name) + " is not defined.");
    }
    double xScale = insert.number(41, 1);
    double yScale = insert.number(42, 1);
    double size =
        Math.pow(
            2,
            Math.ceil(
                Math.log(Math.max(1e-9, Math.max(Math.abs(xScale), Math.abs(yScale))))
                    / Math.log(2)));
    DxfCursor cursor = definitions.get(name).copy();
    Groups head = cursor.next();
    if (head.flag(70, 4)) {
      reading.warn("the block " + InputFile.quote(name) + " is another file, and is left out.");
    }
    Coordinate base = head.has(10) ? head.point(10, unit * size) : new Coordinate(0, 0);
    reading.at(insert.line());
    Block<String> block = block(new Sized(name.toUpperCase(Locale.ROOT), unit * size), cursor);
    reading.at(insert.line());
    Coordinate at = insert.has(10) ? insert.point(10, unit) : new Coordinate(0, 0);
    double angle = Math.toRadians(insert.number(50, 0));
    AffineTransformation frame = Entities.frame(insert);
    UnaryOperator<Vector2D> step =
        local ->
            new Vector2D(frame.transform(local.rotate(angle).toCoordinate(), new Coordinate()));
    String own = layer(insert);
    target.place(
        block,
        new Block.Grid(
            AffineTransformation.translationInstance(-base.x, -base.y)
                .scale(xScale / size, yScale / size)
                .rotate(angle)
                .translate(at.x, at.y)
                .compose(frame),
            (long) Math.max(1, insert.number(70, 1)),
            (long) Math.max(1, insert.number(71, 1)),
            step.apply(new Vector2D(insert.number(44, 0) * unit, 0)),
            step.apply(new Vector2D(0, insert.number(45, 0) * unit))),
        layer -> layer.equals(INHERITED) ? own : layer);
  }

  private Block<String> block(Sized key, DxfCursor cursor) {
    if (!blocks.containsKey(key)) {
      Limits.enter(underWay, key.name());
      blocks.put(key, fill(cursor, key.unit()));
      underWay.remove(key.name());
    }
    return blocks.get(key);
  }

  /** Letter case does not tell layers apart. */
  private String layer(Groups entity) {
    return spellings.computeIfAbsent(unescaped(entity.text(8, INHERITED)), Function.identity());
  }

  private static String unescaped(String name) {
    return ESCAPE
        .matcher(name)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}
