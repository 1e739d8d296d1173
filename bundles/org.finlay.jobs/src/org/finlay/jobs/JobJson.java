package org.finlay.jobs;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.DesignException;
import org.finlay.model.InputException;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.file.DesignFile;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * Jobs and results as JSON. A record is an object of its components. The few other types that they
 * hold each have a plain form here, and any further one must get its own.
 */
final class JobJson {
  /** The text of its file, and the folder from which the designs that it places are found. */
  private record DesignForm(String text, String folder) {}

  /** The element is named by its path within the job's design; empty if it has none there. */
  private record PlaceForm(int line, String label, String element) {}

  private final Gson gson;

  /** The first design of the last job that had one. */
  private volatile Design subject;

  private volatile boolean awaitsSubject;

  JobJson() {
    GsonBuilder builder = new GsonBuilder().serializeNulls();
    builder.registerTypeAdapter(Optional.class, new OptionalForm());
    builder.registerTypeAdapter(double.class, new NumberForm());
    builder.registerTypeAdapter(Double.class, new NumberForm());
    form(
        builder,
        OptionalDouble.class,
        Double[].class,
        value -> value.stream().boxed().toArray(Double[]::new),
        values -> Stream.of(values).mapToDouble(Double::doubleValue).findFirst());
    form(builder, Path.class, String.class, Path::toString, Path::of);
    form(builder, Design.class, JsonElement.class, this::formOf, this::design);
    form(builder, Place.class, PlaceForm.class, this::formOf, this::place);
    form(builder, float[].class, String.class, JobJson::packed, JobJson::unpacked);
    form(builder, SmallMatrix.class, Complex[][].class, JobJson::rows, JobJson::matrix);
    form(
        builder,
        Complex.class,
        double[].class,
        value -> new double[] {value.re(), value.im()},
        parts -> Complex.at(parts, 0));
    form(
        builder,
        Envelope.class,
        double[].class,
        box -> new double[] {box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()},
        sides -> new Envelope(sides[0], sides[1], sides[2], sides[3]));
    form(
        builder,
        LineSegment.class,
        double[].class,
        line -> new double[] {line.p0.x, line.p0.y, line.p1.x, line.p1.y},
        ends -> new LineSegment(ends[0], ends[1], ends[2], ends[3]));
    gson = builder.create();
  }

  /** The T of a job's {@code SolverJob<T>}. */
  static Type resultType(SolverJob<?> job) {
    return ((ParameterizedType) job.getClass().getGenericInterfaces()[0])
        .getActualTypeArguments()[0];
  }

  /** What a request calls a kind of job. Only those of scripts are promised. */
  static String method(Class<?> kind) {
    return ScriptJob.class.isAssignableFrom(kind)
        ? kind.getSimpleName().replaceFirst("Job$", "").toLowerCase(Locale.ROOT)
        : "internal." + kind.getSimpleName();
  }

  JsonObject request(int id, SolverJob<?> job) {
    awaitsSubject = true;
    try {
      return Lines.call(
          Optional.of(new JsonPrimitive(id)), method(job.getClass()), write(job, job.getClass()));
    } finally {
      awaitsSubject = false;
    }
  }

  SolverJob<?> readJob(JsonObject parameters, Class<? extends SolverJob<?>> kind) {
    awaitsSubject = true;
    try {
      return Parameters.read(parameters, kind, this);
    } finally {
      awaitsSubject = false;
    }
  }

  /** Gives the result in an answer, or throws what the job threw. */
  <T> T result(JsonObject answer, SolverJob<T> job) throws IOException {
    if (answer.has("error")) {
      Failure failure = read(answer.getAsJsonObject("error").get("data"), Failure.class);
      throw failure.thrown();
    }
    return read(answer.get("result"), resultType(job));
  }

  JsonElement write(Object value, Type type) {
    return gson.toJsonTree(value, type);
  }

  <T> T read(JsonElement json, Type type) {
    return gson.fromJson(json, type);
  }

  private JsonElement formOf(Design design) {
    return write(
        new DesignForm(DesignFile.text(noted(design)), design.getFolder()), DesignForm.class);
  }

  /** A script may name a file instead. */
  private Design design(JsonElement json) {
    if (json instanceof JsonPrimitive path && path.isString()) {
      try {
        return noted(DesignFile.load(Path.of(path.getAsString())));
      } catch (DesignException e) {
        throw new InputException(path.getAsString(), e.problem().place().line(), e.getMessage());
      }
    }
    DesignForm form = read(json, DesignForm.class);
    if (form.text == null) {
      throw new JsonParseException("a design needs its text");
    }
    Design design = DesignFile.parse(form.text.getBytes(StandardCharsets.UTF_8));
    design.setFolder(form.folder);
    return noted(design);
  }

  private Design noted(Design design) {
    if (awaitsSubject) {
      subject = design;
      awaitsSubject = false;
    }
    return design;
  }

  private PlaceForm formOf(Place place) {
    boolean within =
        place.origin() != null && subject != null && EcoreUtil.isAncestor(subject, place.origin());
    return new PlaceForm(
        place.line(),
        place.label(),
        within ? EcoreUtil.getRelativeURIFragmentPath(subject, place.origin()) : "");
  }

  private Place place(PlaceForm form) {
    return new Place(
        form.line,
        form.label,
        form.element.isEmpty() ? null : (Element) EcoreUtil.getEObject(subject, form.element));
  }

  private static Complex[][] rows(SmallMatrix matrix) {
    Complex[][] rows = new Complex[matrix.rows()][matrix.columns()];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < matrix.columns(); column++) {
        rows[row][column] = matrix.get(row, column);
      }
    }
    return rows;
  }

  private static SmallMatrix matrix(Complex[][] rows) {
    SmallMatrix matrix = new SmallMatrix(rows.length, rows[0].length);
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < matrix.columns(); column++) {
        matrix.set(row, column, rows[row][column]);
      }
    }
    return matrix;
  }

  /** A picture has over a million of them, so they go as Base64 of big-endian IEEE numbers. */
  private static String packed(float[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
    bytes.asFloatBuffer().put(values);
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  private static float[] unpacked(String text) {
    byte[] bytes = Base64.getDecoder().decode(text);
    float[] values = new float[bytes.length / Float.BYTES];
    ByteBuffer.wrap(bytes).asFloatBuffer().get(values);
    return values;
  }

  private static <T, F> void form(
      GsonBuilder builder, Class<T> type, Class<F> plain, Function<T, F> to, Function<F, T> from) {
    JsonSerializer<T> writer = (value, declared, json) -> json.serialize(to.apply(value), plain);
    JsonDeserializer<T> reader =
        (form, declared, json) -> from.apply(json.deserialize(form, plain));
    builder.registerTypeHierarchyAdapter(type, writer).registerTypeHierarchyAdapter(type, reader);
  }

  /** A list of its content or of nothing, since Gson hands no null to a reader. */
  private static final class OptionalForm
      implements JsonSerializer<Optional<?>>, JsonDeserializer<Optional<?>> {
    @Override
    public JsonElement serialize(Optional<?> value, Type type, JsonSerializationContext json) {
      JsonArray list = new JsonArray();
      value.ifPresent(own -> list.add(json.serialize(own, content(type))));
      return list;
    }

    @Override
    public Optional<?> deserialize(JsonElement list, Type type, JsonDeserializationContext json) {
      return list.getAsJsonArray().asList().stream()
          .findFirst()
          .map(own -> json.deserialize(own, content(type)));
    }

    private static Type content(Type optional) {
      return ((ParameterizedType) optional).getActualTypeArguments()[0];
    }
  }

  /** JSON has no infinity and no NaN, so those go as words. */
  private static final class NumberForm
      implements JsonSerializer<Double>, JsonDeserializer<Double> {
    @Override
    public JsonElement serialize(Double value, Type type, JsonSerializationContext json) {
      return Double.isFinite(value)
          ? new JsonPrimitive(value)
          : new JsonPrimitive(value.toString());
    }

    @Override
    public Double deserialize(JsonElement value, Type type, JsonDeserializationContext json) {
      return value.getAsDouble();
    }
  }
}
