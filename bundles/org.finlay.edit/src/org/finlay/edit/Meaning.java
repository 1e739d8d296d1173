package org.finlay.edit;

import java.util.Locale;
import java.util.function.DoubleFunction;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.model.Numbers;
import org.finlay.model.design.Component;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignPackage;
import org.finlay.model.design.Element;
import org.finlay.model.design.Parameter;
import org.finlay.model.expression.Field;
import org.finlay.model.expression.Scope;

/** What the text of an attribute stands for. The model's data types declare it, by these names. */
public enum Meaning {
  LENGTH,
  SIZE,
  SIZE_OR_ZERO,
  ANGLE,
  COUNT,
  FREQUENCY,
  FREQUENCY_OR_ZERO,
  PERMITTIVITY,
  RATIO,
  IMPEDANCE,
  CONDUCTIVITY,
  INDUCTANCE,
  CAPACITANCE,
  /** An expression of any dimension. */
  QUANTITY,
  /** Another element of the design. */
  REFERENCE,
  CONDUCTOR_NAME,
  DIELECTRIC_NAME,
  VARIABLE_NAME,
  /** One of an enumeration's words. */
  WORD,
  FLAG,
  TEXT;

  public static Meaning of(Element element, EStructuralFeature feature) {
    EClassifier type = feature.getEType();
    if (feature instanceof EReference) {
      return REFERENCE;
    }
    if (type instanceof EEnum) {
      return WORD;
    }
    if (type == DesignPackage.Literals.THICKNESS) {
      return element instanceof Copper ? SIZE_OR_ZERO : SIZE;
    }
    if (type == DesignPackage.Literals.ARGUMENT) {
      return of((Parameter) element);
    }
    if (type.getEPackage() != DesignPackage.eINSTANCE) {
      return type.getInstanceClass() == boolean.class ? FLAG : TEXT;
    }
    return valueOf(type.getName().replaceAll("(?<=.)(?=\\p{Lu})", "_").toUpperCase(Locale.ROOT));
  }

  public static Meaning of(ComponentParameter parameter) {
    return switch (parameter.kind()) {
      case LENGTH -> parameter.isPositive() ? SIZE : LENGTH;
      case ANGLE -> ANGLE;
      case FREQUENCY -> FREQUENCY;
      case IMPEDANCE -> IMPEDANCE;
      case CHOICE -> WORD;
      case NUMBER, COUNT -> QUANTITY;
    };
  }

  private static Meaning of(Parameter argument) {
    return Roles.blueprint((Component) argument.eContainer()).stream()
        .flatMap(blueprint -> blueprint.parameters().stream())
        .filter(parameter -> parameter.name().equals(argument.getName()))
        .map(Meaning::of)
        .findFirst()
        .orElse(QUANTITY);
  }

  public boolean isExpression() {
    return compareTo(QUANTITY) <= 0;
  }

  public boolean isLength() {
    return compareTo(SIZE_OR_ZERO) <= 0;
  }

  /** An expression's value with its unit, or a {@code DesignException} if it is of no use here. */
  public String value(Field field, Design design, Scope scope) {
    DoubleFunction<String> length =
        millimetres ->
            Numbers.brief(millimetres / scope.millimetresPerUnit()) + " " + design.getUnit();
    return switch (this) {
      case LENGTH -> length.apply(field.millimetres());
      case SIZE -> length.apply(field.positive().millimetres());
      case SIZE_OR_ZERO -> length.apply(field.atLeast(0).millimetres());
      case ANGLE -> Numbers.brief(field.degrees()) + "°";
      case COUNT -> Integer.toString(field.atLeast(1).count(100_000));
      case FREQUENCY -> Numbers.frequency(field.positive().hertz());
      case FREQUENCY_OR_ZERO -> Numbers.frequency(field.atLeast(0).hertz());
      case PERMITTIVITY -> Numbers.brief(field.atLeast(1).number());
      case RATIO -> Numbers.brief(field.atLeast(0).number());
      case IMPEDANCE -> Numbers.brief(field.positive().ohms()) + " Ω";
      case CONDUCTIVITY -> Numbers.brief(field.positive().siemensPerMetre() / 1e6) + " MS/m";
      case INDUCTANCE -> Numbers.brief(field.positive().henries() * 1e9) + " nH";
      case CAPACITANCE -> Numbers.brief(field.positive().farads() * 1e12) + " pF";
      default ->
          switch (field.quantity().dimension()) {
            case PLAIN -> Numbers.brief(field.quantity().value());
            case LENGTH -> LENGTH.value(field, design, scope);
            case FREQUENCY -> Numbers.frequency(field.hertz());
            case ANGLE -> ANGLE.value(field, design, scope);
            case RESISTANCE -> IMPEDANCE.value(field, design, scope);
            case CONDUCTIVITY -> CONDUCTIVITY.value(field, design, scope);
            case INDUCTANCE -> INDUCTANCE.value(field, design, scope);
            case CAPACITANCE -> CAPACITANCE.value(field, design, scope);
          };
    };
  }
}
