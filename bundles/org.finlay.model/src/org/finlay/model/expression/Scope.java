package org.finlay.model.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.Variable;

/** A design's variables, evaluated once, and the evaluation of other expressions among them. */
public final class Scope {
  /** More of an expression would bury what is wrong with it. */
  private static final int LONGEST_QUOTED = 80;

  private static final int LONGEST_CHAIN = 200;

  private final double millimetresPerUnit;
  private final Map<String, Variable> declared = new LinkedHashMap<>();
  private final Map<String, Quantity> values = new HashMap<>();
  private final List<String> underWay = new ArrayList<>();
  private Map<String, Quantity> read;

  /** Evaluates every variable, so that a faulty one is reported even if nothing uses it. */
  public Scope(Design design) {
    this(
        design,
        fault -> {
          throw fault;
        });
  }

  /** Hands over each faulty variable and goes on. A field that uses one fails when it is read. */
  public Scope(Design design, Consumer<DesignException> faults) {
    millimetresPerUnit = lengthUnit(design).size();
    for (Variable variable : design.getVariables()) {
      if (!Expression.NAME.matcher(variable.getName()).matches()) {
        faults.accept(
            new DesignException(
                variable, "a name is letters, digits and _, and starts with a letter."));
      } else if (declared.putIfAbsent(variable.getName(), variable) != null) {
        faults.accept(new DesignException(variable, "the name is used twice."));
      }
    }
    for (String name : declared.keySet()) {
      try {
        valueOf(name);
      } catch (DesignException e) {
        faults.accept(e);
      }
    }
  }

  /** The size of the design's unit, which bare lengths are in. */
  public double millimetresPerUnit() {
    return millimetresPerUnit;
  }

  /** Gives a variable of the design another expression, as {@code --set} does. */
  public static void assign(Design design, String name, String expression) {
    List<String> names = design.getVariables().stream().map(Variable::getName).toList();
    if (!names.contains(name)) {
      throw new DesignException(
          Place.DESIGN, "there is no variable \"" + name + "\" to set. " + listed(names));
    }
    Variable variable = design.getVariables().get(names.indexOf(name));
    variable.setValue(expression);
    variable.setLine(0);
  }

  /** One field of an element, to be evaluated in this scope. */
  public Field field(Element owner, String name, String text) {
    return field(Place.of(owner), name, text);
  }

  /** A value from outside the design's elements, such as an option of a command. */
  public Field field(Place place, String name, String text) {
    if (text == null) {
      throw new DesignException(place, name + " is missing.");
    }
    return new Field(place, name, text, evaluate(place, name + " ", text), millimetresPerUnit);
  }

  /** Does some work, and notes each variable that its fields read. */
  public <T> T noting(Map<String, Quantity> variables, Supplier<T> work) {
    read = variables;
    try {
      return work.get();
    } finally {
      read = null;
    }
  }

  /** Whether each of some variables has that value here. */
  public boolean agreesWith(Map<String, Quantity> variables) {
    try {
      return variables.entrySet().stream()
          .allMatch(variable -> valueOf(variable.getKey()).equals(variable.getValue()));
    } catch (DesignException | ExpressionException e) {
      return false;
    }
  }

  private Quantity noted(String name) {
    Quantity value = valueOf(name);
    if (read != null) {
      read.put(name, value);
    }
    return value;
  }

  private Quantity evaluate(Place place, String prefix, String text) {
    try {
      return Expression.evaluate(text, millimetresPerUnit, this::noted);
    } catch (ExpressionException e) {
      throw new DesignException(
          place,
          prefix
              + "\""
              + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text)
              + "\" "
              + e.getMessage());
    }
  }

  private Quantity valueOf(String name) {
    if (values.containsKey(name)) {
      return values.get(name);
    }
    Variable variable = declared.get(name);
    if (variable == null && name.equals("pi")) {
      return Quantity.plain(Math.PI);
    }
    if (variable == null) {
      throw new ExpressionException(
          "uses an unknown variable \"" + name + "\". " + listed(declared.keySet()));
    }
    if (underWay.contains(name)) {
      List<String> cycle = underWay.subList(underWay.indexOf(name), underWay.size());
      throw new DesignException(
          variable, "it depends on itself: " + String.join(" -> ", cycle) + " -> " + name + ".");
    }
    if (underWay.size() > LONGEST_CHAIN) {
      throw new DesignException(
          variable,
          "it ends a chain of over " + LONGEST_CHAIN + " variables. Declare each before its use.");
    }
    underWay.add(name);
    try {
      values.put(name, evaluate(Place.of(variable), "", variable.getValue()));
      return values.get(name);
    } finally {
      underWay.remove(name);
    }
  }

  private static String listed(Collection<String> names) {
    return names.isEmpty()
        ? "The design has no variables."
        : "Variables: " + String.join(", ", names) + ".";
  }

  private static Unit lengthUnit(Design design) {
    return Unit.named(design.getUnit().strip())
        .filter(unit -> unit.dimension() == Dimension.LENGTH)
        .orElseThrow(
            () ->
                new DesignException(
                    design,
                    "\""
                        + design.getUnit()
                        + "\" is an unknown unit. Known lengths: "
                        + Unit.known(Dimension.LENGTH)
                        + "."));
  }
}
