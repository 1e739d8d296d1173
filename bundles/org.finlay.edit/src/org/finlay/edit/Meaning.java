package org.finlay.edit;

import java.util.function.DoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.model.Numbers;
import org.finlay.model.design.Component;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.Parameter;
import org.finlay.model.design.Port;
import org.finlay.model.design.Rules;
import org.finlay.model.expression.Field;
import org.finlay.model.expression.Scope;

/** What the text of an attribute stands for. */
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
  COPPER_LAYER,
  VIA_SPAN,
  CONDUCTOR,
  DIELECTRIC,
  VARIABLE,
  /** One of an enumeration's words. */
  WORD,
  FLAG,
  TEXT;

  public static Meaning of(Element element, EAttribute attribute) {
    if (attribute.getEAttributeType() instanceof EEnum) {
      return WORD;
    }
    if (element instanceof Rules) {
      return switch (attribute.getName()) {
        case "preset", "ignore" -> TEXT;
        case "aspectRatio" -> RATIO;
        default -> SIZE_OR_ZERO;
      };
    }
    return switch (attribute.getName()) {
      case "x", "y" -> LENGTH;
      case "width", "height", "diameter", "pitch", "rowPitch", "length" -> SIZE;
      case "radius", "roughness" -> SIZE_OR_ZERO;
      case "thickness" -> element instanceof Copper ? SIZE_OR_ZERO : SIZE;
      case "offset" -> element instanceof Port ? LENGTH : SIZE_OR_ZERO;
      case "value" -> element instanceof Parameter argument ? of(argument) : QUANTITY;
      case "rotation" -> ANGLE;
      case "columns", "rows", "points", "mode" -> COUNT;
      case "start" -> FREQUENCY_OR_ZERO;
      case "stop", "frequency" -> FREQUENCY;
      case "permittivity" -> PERMITTIVITY;
      case "lossTangent", "converge" -> RATIO;
      case "impedance", "resistance" -> IMPEDANCE;
      case "inductance" -> INDUCTANCE;
      case "capacitance" -> CAPACITANCE;
      case "conductivity" -> CONDUCTIVITY;
      case "layer", "from", "to" -> COPPER_LAYER;
      case "span" -> VIA_SPAN;
      case "variable" -> VARIABLE;
      case "housing" -> CONDUCTOR;
      case "material" -> element instanceof Copper ? CONDUCTOR : DIELECTRIC;
      case "fill" -> DIELECTRIC;
      case "plane", "closed", "mirror", "radiation" -> FLAG;
      default -> TEXT;
    };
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
