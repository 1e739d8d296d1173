package org.finlay.ui.process;

import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.file.DesignFile;

/** Serializable stand-ins for the values that are not serializable themselves. */
final class Images {
  private interface Image extends Serializable {
    Object restore(Images images) throws ReflectiveOperationException;
  }

  private record OfDesign(String text, String folder) implements Image {
    @Override
    public Object restore(Images images) {
      Design arrived = DesignFile.parse(text.getBytes(StandardCharsets.UTF_8));
      arrived.setFolder(folder);
      images.design = arrived;
      return arrived;
    }
  }

  private record OfPlace(int line, String label, String path) implements Image {
    @Override
    public Object restore(Images images) {
      return new Place(
          line, label, path.isEmpty() ? null : (Element) EcoreUtil.getEObject(images.design, path));
    }
  }

  private record OfFault(Problem problem) implements Image {
    @Override
    public Object restore(Images images) {
      return new DesignException(problem.place(), problem.message());
    }
  }

  private record OfRecord(Class<?> type, Object[] parts) implements Image {
    @Override
    public Object restore(Images images) throws ReflectiveOperationException {
      Constructor<?> canonical =
          type.getDeclaredConstructor(
              Stream.of(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      return canonical.newInstance(parts);
    }
  }

  private record OfOptional(Object content) implements Image {
    @Override
    public Object restore(Images images) {
      return Optional.ofNullable(content);
    }
  }

  private record OfOptionalDouble(double[] content) implements Image {
    @Override
    public Object restore(Images images) {
      return Arrays.stream(content).findFirst();
    }
  }

  /** The last that crossed, on this side. A place names its element by the path within it. */
  private volatile Design design;

  /** The value itself, if it needs no stand-in. */
  Object of(Object value) {
    if (value instanceof Design crossing) {
      design = crossing;
      return new OfDesign(DesignFile.text(crossing), crossing.getFolder());
    }
    if (value instanceof Place place) {
      return new OfPlace(place.line(), place.label(), pathTo(place.origin()));
    }
    if (value instanceof DesignException fault) {
      return new OfFault(fault.problem());
    }
    return value instanceof Serializable ? value : ofPlain(value);
  }

  Object restored(Object value) {
    try {
      return value instanceof Image image ? image.restore(this) : value;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Object ofPlain(Object value) {
    if (value instanceof Record whole) {
      return new OfRecord(
          whole.getClass(),
          Stream.of(whole.getClass().getRecordComponents())
              .map(part -> read(whole, part.getAccessor()))
              .toArray());
    }
    if (value instanceof Optional<?> optional) {
      return new OfOptional(optional.orElse(null));
    }
    if (value instanceof OptionalDouble optional) {
      return new OfOptionalDouble(optional.stream().toArray());
    }
    if (value instanceof Set<?> set) {
      return new LinkedHashSet<>(set);
    }
    return value instanceof Collection<?> view ? new ArrayList<>(view) : value;
  }

  private static Object read(Record whole, Method accessor) {
    try {
      accessor.setAccessible(true);
      return accessor.invoke(whole);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private String pathTo(Element element) {
    return element != null && design != null && EcoreUtil.isAncestor(design, element)
        ? EcoreUtil.getRelativeURIFragmentPath(design, element)
        : "";
  }
}
