package org.finlay.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finlay.linalg.Complex;
import org.finlay.model.DesignException;
import org.finlay.model.Frequencies;
import org.finlay.model.Place;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.expression.Scope;
import org.finlay.network.MixedMode;

/**
 * What the user typed for an option of a command, or in a field.
 *
 * @param text empty if nothing
 */
public record Entry(String name, String text) {
  private static final Pattern RANGE =
      Pattern.compile("\\s*(\\d{1,4})\\s*(?:-\\s*(\\d{1,4})\\s*)?");
  private static final String NUMBER = "(\\d+\\.?\\d*(?:e[-+]?\\d{1,2})?)";
  private static final Pattern OHMS =
      Pattern.compile(NUMBER + "(?:([-+])(?:j" + NUMBER + "|" + NUMBER + "j))?(?:ohms?)?");
  private static final Pattern TIME = Pattern.compile("(-?\\d*\\.?\\d+) ?(ps|ns|us)");

  /**
   * A null is nothing. The minus sign of a text that was copied from a page is read as the
   * keyboard's.
   */
  public Entry {
    text = text == null ? "" : text.strip().replace('−', '-');
  }

  /** The values of an option that is repeated. */
  public static List<Entry> each(String name, List<String> texts) {
    return texts.stream().map(text -> new Entry(name, text)).toList();
  }

  /** Pairs of ports, of which none is in two. */
  public static List<MixedMode.Pair> pairs(List<Entry> entries, int count) {
    List<MixedMode.Pair> pairs = new ArrayList<>();
    Set<Integer> used = new HashSet<>();
    for (Entry entry : entries) {
      List<Integer> ports = entry.ports(count);
      if (ports.size() != 2 || !ports.stream().allMatch(used::add)) {
        throw entry.fault("must be two ports that are in no other pair, as in 1,2.");
      }
      pairs.add(new MixedMode.Pair(ports.get(0), ports.get(1)));
    }
    return pairs;
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  public Entry orElse(String usual) {
    return isEmpty() ? new Entry(name, usual) : this;
  }

  /** Its parts between the matches of a pattern; none if it is empty. */
  public List<Entry> split(String separator) {
    return isEmpty() ? List.of() : each(name, List.of(text.split(separator, -1)));
  }

  public EntryException fault(String cause) {
    return new EntryException(name + " '" + text + "' " + cause);
  }

  /** As in 1-4 or 8,7,6,5, with none twice. The result counts from 0. */
  public List<Integer> ports(int count) {
    List<Integer> ports = indices("port", count);
    for (int port : ports) {
      if (Collections.frequency(ports, port) > 1) {
        throw fault("names port " + (port + 1) + " twice.");
      }
    }
    return ports;
  }

  /** The same for any numbered things, which may come again. */
  public List<Integer> indices(String thing, int count) {
    List<Integer> indices = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      Matcher range = RANGE.matcher(part);
      if (!range.matches()) {
        throw fault("must be " + thing + "s like 1-4 or 1,3.");
      }
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      for (int i = 0; i <= Math.abs(last - first); i++) {
        int number = first + i * Integer.signum(last - first);
        if (number < 1 || number > count) {
          throw fault(
              "names " + thing + " " + number + ", but the " + thing + "s are 1 to " + count + ".");
        }
        indices.add(number - 1);
      }
    }
    return indices;
  }

  public double number() {
    if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
      throw fault("must be a number.");
    }
    return Double.parseDouble(text);
  }

  /** Parted by commas or spaces, as they are when copied from a table. */
  double[] numbers() {
    return split("\\s*[,;]\\s*|\\s+").stream().mapToDouble(Entry::number).toArray();
  }

  /** Some angles, each a whole number. */
  public List<Integer> wholeDegrees() {
    if (isEmpty()
        || Arrays.stream(numbers())
            .anyMatch(angle -> angle != Math.rint(angle) || Math.abs(angle) > 360)) {
      throw fault("must be whole degrees from -360 to 360, as in 0,90.");
    }
    return Arrays.stream(numbers()).mapToObj(angle -> (int) angle).distinct().toList();
  }

  Complex ohms() {
    Matcher parts = OHMS.matcher(text.replace(" ", "").toLowerCase(Locale.ROOT));
    if (!parts.matches() || Double.parseDouble(parts.group(1)) == 0) {
      throw fault("must be like 50 or 12.5-j3, with a resistance above 0.");
    }
    return new Complex(
        Double.parseDouble(parts.group(1)),
        parts.group(2) == null
            ? 0
            : Double.parseDouble(
                parts.group(2) + Objects.requireNonNullElse(parts.group(3), parts.group(4))));
  }

  double seconds() {
    Matcher time = TIME.matcher(text.toLowerCase(Locale.ROOT));
    if (text.equals("0")) {
      return 0;
    }
    if (!time.matches()) {
      throw fault("must be a time like 120ps or 1.2ns.");
    }
    return Double.parseDouble(time.group(1))
        * Math.pow(1000, "pnu".indexOf(time.group(2).charAt(0)) - 4);
  }

  /** A bare one is in millimetres. */
  double millimetres() {
    try {
      return new Scope(DesignFactory.eINSTANCE.createDesign())
          .field(Place.DESIGN, name, text)
          .atLeast(0)
          .millimetres();
    } catch (DesignException e) {
      throw new EntryException(e.problem().message());
    }
  }

  /** One frequency, or START:STOP:POINTS, which :log may follow. */
  double[] hertz() {
    try {
      return Frequencies.parse(text).hertz();
    } catch (DesignException e) {
      throw new EntryException(name + ": " + e.problem().message());
    }
  }
}
