package org.finlay.layout.artwork;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.model.Place;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/**
 * A digest of what a solve depends on, which marks stale results and keys caches. It takes records
 * apart by reflection, so a new component counts unless it is marked {@link NotSolved}. The place
 * in the design that a value came from never counts.
 */
public final class SolveDigest {
  private static final int BYTES = 16;

  private static final ClassValue<List<Method>> SOLVED =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          List<Method> accessors =
              Stream.of(type.getRecordComponents())
                  .filter(
                      part ->
                          part.getType() != Place.class
                              && !part.isAnnotationPresent(NotSolved.class))
                  .map(RecordComponent::getAccessor)
                  .toList();
          accessors.forEach(accessor -> accessor.setAccessible(true));
          return accessors;
        }
      };

  private final MessageDigest hash;

  private SolveDigest() {
    try {
      hash = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }

  /** Of records, collections, arrays, optionals, geometries and simple values, in hexadecimal. */
  public static String of(Object... values) {
    SolveDigest digest = new SolveDigest();
    digest.add(values);
    return HexFormat.of().formatHex(digest.hash.digest(), 0, BYTES);
  }

  private void add(Object value) {
    if (value instanceof Double number) {
      numbers(number);
    } else if (value == null
        || value instanceof Number
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Enum<?>
        || value instanceof OptionalDouble
        || value instanceof OptionalInt) {
      hash.update((value + "\0").getBytes(StandardCharsets.UTF_8));
    } else if (value instanceof Record record) {
      add(record.getClass().getSimpleName());
      SOLVED.get(record.getClass()).forEach(accessor -> add(read(accessor, record)));
    } else if (value instanceof List<?> list) {
      numbers(list.size());
      list.forEach(this::add);
    } else if (value instanceof Geometry area) {
      add(
          Areas.polygons(area.norm()).stream()
              .map(polygon -> Areas.rings(polygon).stream().map(SolveDigest::ordinates).toList())
              .toList());
    } else if (value instanceof double[] numbers) {
      numbers(numbers.length);
      numbers(numbers);
    } else {
      add(asList(value));
    }
  }

  /** Sets and maps have no order of their own, so they get that of their entries' digests. */
  private static List<?> asList(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    if (value instanceof Set<?> set) {
      return set.stream().map(SolveDigest::of).sorted().toList();
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> of(entry.getKey(), entry.getValue()))
          .sorted()
          .toList();
    }
    if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
    }
    throw new IllegalStateException("A digest cannot take " + value.getClass() + " apart.");
  }

  private void numbers(double... numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
    for (double number : numbers) {
      // Adding zero turns -0 into 0.
      bytes.putDouble(number + 0.0);
    }
    hash.update(bytes.array());
  }

  private static double[] ordinates(LinearRing ring) {
    Coordinate[] points = ring.getCoordinates();
    double[] ordinates = new double[2 * points.length];
    Arrays.setAll(ordinates, i -> points[i / 2].getOrdinate(i % 2));
    return ordinates;
  }

  private static Object read(Method accessor, Record record) {
    try {
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
