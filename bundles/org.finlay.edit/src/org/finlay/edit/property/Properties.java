package org.finlay.edit.property;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.edit.Attributes;
import org.finlay.edit.Connecting;
import org.finlay.edit.Lengths;
import org.finlay.edit.Meaning;
import org.finlay.edit.References;
import org.finlay.edit.Roles;
import org.finlay.edit.Specimen;
import org.finlay.layout.Blueprint;
import org.finlay.layout.Freezing;
import org.finlay.layout.MaterialLibrary;
import org.finlay.layout.Settings;
import org.finlay.layout.artwork.ConductorMaterial;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.model.DesignException;
import org.finlay.model.Links;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.BondWire;
import org.finlay.model.design.Component;
import org.finlay.model.design.Conductor;
import org.finlay.model.design.Connectable;
import org.finlay.model.design.Cutout;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.DesignPackage;
import org.finlay.model.design.Dielectric;
import org.finlay.model.design.DimensionLine;
import org.finlay.model.design.Drilling;
import org.finlay.model.design.Element;
import org.finlay.model.design.Material;
import org.finlay.model.design.Milling;
import org.finlay.model.design.Named;
import org.finlay.model.design.Outline;
import org.finlay.model.design.Padstack;
import org.finlay.model.design.Parameter;
import org.finlay.model.design.PartValue;
import org.finlay.model.design.Point;
import org.finlay.model.design.Polygon;
import org.finlay.model.design.Pour;
import org.finlay.model.design.Stitching;
import org.finlay.model.design.ViaFence;
import org.finlay.model.design.WavePort;
import org.finlay.model.expression.Scope;

/** Lists what can be set on the elements of a design. */
public final class Properties {
  private static final int MOST_CORNERS = 24;
  private static final int MOST_TOGETHER = 500;
  private static final Set<String> HIDDEN =
      Set.of("comments", "closingComments", "line", "type", "unit", "colour", "folder");

  private static final Set<String> POSITION = Set.of("x", "y", "rotation");

  private static final Set<String> ROUTING = Set.of("bendRadius", "bends", "length", "swing");

  /** The model lists an enumeration's default first, which would put these out of order. */
  private static final List<String> ACCURACIES = List.of("draft", "normal", "fine");

  private final Design design;

  private final Function<Element, List<String>> pins;

  public Properties(Design design) {
    this(design, element -> List.of());
  }

  /** With the names of each component's pins, which only drawing it tells. */
  public Properties(Design design, Function<Element, List<String>> pins) {
    this.design = design;
    this.pins = pins;
  }

  /** Those that all of some elements have; none for so many that each key would be slow. */
  public List<Property> of(List<? extends Element> elements) {
    if (elements.size() == 1) {
      return of(elements.get(0));
    }
    if (elements.size() > MOST_TOGETHER) {
      return List.of();
    }
    Map<String, List<Property>> byLabel = new LinkedHashMap<>();
    elements.stream()
        .flatMap(element -> of(element).stream())
        .forEach(
            property ->
                byLabel
                    .computeIfAbsent(property.label(), label -> new ArrayList<>())
                    .add(property));
    byLabel.remove("Name");
    return byLabel.values().stream()
        .filter(same -> same.size() == elements.size())
        .map(Property::shared)
        .toList();
  }

  public List<Property> of(Element element) {
    List<Property> properties = new ArrayList<>();
    for (EStructuralFeature attribute : element.eClass().getEAllStructuralFeatures()) {
      if (isShown(element, attribute)) {
        properties.add(of(element, attribute.getName()));
      }
    }
    if (element instanceof Component component) {
      Roles.blueprint(component)
          .ifPresent(
              type ->
                  properties.addAll(
                      1,
                      type.parameters().stream()
                          .map(parameter -> argument(component, parameter))
                          .toList()));
      Roles.of(design, component)
          .keySet()
          .forEach(
              role ->
                  properties.add(
                      new Property(
                          "Layer " + role,
                          "The copper that plays this part",
                          Meaning.REFERENCE,
                          Roles.coppers(design),
                          () -> Roles.of(design, component).get(role),
                          layer -> Roles.set(component, role, layer))));
    }
    if (element instanceof Connectable item) {
      for (int i = 0; i < item.getConnections().size(); i++) {
        properties.addAll(ofMember(item.getConnections().get(i), "Connection " + (i + 1)));
      }
    }
    if (element instanceof Component component) {
      if (Blueprint.runsBetweenPins(component)) {
        properties.add(phase(component));
      }
      properties.addAll(PartProperties.nets(component, pins.apply(component)));
    }
    if (element instanceof Padstack padstack) {
      properties.addAll(PartProperties.lands(design, padstack));
    }
    properties.addAll(new ListProperties(design, this).of(element));
    return properties;
  }

  /**
   * A connection takes the place of an element's own position, unless that is set and must be
   * cleared.
   */
  private static boolean isShown(Element element, EStructuralFeature feature) {
    boolean connected = !Connecting.targets(element).isEmpty();
    return !HIDDEN.contains(feature.getName())
        && !feature.isMany()
        && !(element instanceof Component line
            && ROUTING.contains(feature.getName())
            && !element.eIsSet(feature)
            && !Blueprint.runsBetweenPins(line))
        && !(feature instanceof EReference reference && reference.isContainment())
        && !(connected && POSITION.contains(feature.getName()) && !element.eIsSet(feature));
  }

  /** Those of one member of an element's list, with its title before each label. */
  List<Property> ofMember(Element member, String title) {
    return member.eClass().getEAllStructuralFeatures().stream()
        .filter(feature -> !HIDDEN.contains(feature.getName()))
        .map(
            feature ->
                of(
                    member,
                    feature.getName(),
                    title + " " + Captions.label(feature.getName()).toLowerCase(Locale.ROOT)))
        .toList();
  }

  /**
   * A row for each corner, of its properties by their names. None if there are too many to show.
   */
  public List<Map<String, Property>> corners(Element element) {
    List<Map<String, Property>> rows = new ArrayList<>();
    List<Point> points = Attributes.points(element);
    boolean ring =
        element instanceof Polygon
            || element instanceof Pour
            || element instanceof Stitching
            || element instanceof Outline
            || element instanceof Cutout
            || element instanceof ViaFence;
    for (int i = 0; i < points.size() && points.size() <= MOST_CORNERS; i++) {
      List<String> names = new ArrayList<>(List.of("x", "y"));
      if (ring || i > 0 && i < points.size() - 1) {
        names.addAll(List.of("radius", "chamfer"));
      }
      if ((ring || i < points.size() - 1)
          && !(element instanceof DimensionLine || element instanceof BondWire)) {
        names.add("arc");
      }
      Map<String, Property> row = new LinkedHashMap<>();
      for (String name : names) {
        row.put(name, of(points.get(i), name, "Corner " + (i + 1) + " " + name));
      }
      rows.add(row);
    }
    return rows;
  }

  public Property of(Element element, String name) {
    return of(element, name, Captions.label(name));
  }

  private Property of(Element element, String name, String label) {
    EStructuralFeature attribute = element.eClass().getEStructuralFeature(name);
    Meaning meaning = Meaning.of(element, attribute);
    List<String> choices =
        new ArrayList<>(
            attribute instanceof EReference reference
                ? Links.choices(element, reference)
                : choices(meaning, attribute));
    if (!choices.isEmpty() && !attribute.isRequired() && attribute.getDefaultValue() == null) {
      choices.add(0, "");
    }
    return new Property(
        label,
        Captions.help(element, name),
        meaning,
        choices,
        () -> Attributes.get(element, name),
        text -> write(element, attribute, label, text));
  }

  private void write(Element element, EStructuralFeature attribute, String label, String text) {
    if (text.isEmpty() && attribute.isRequired()) {
      throw new DesignException(Place.DESIGN, label + " cannot be empty.");
    }
    if (text.chars().anyMatch(Character::isISOControl)) {
      throw new DesignException(Place.DESIGN, label + " cannot hold control characters.");
    }
    if (element instanceof Named named && attribute.getName().equals("name")) {
      References.rename(design, named, text);
    } else if (attribute.getName().equals("name")) {
      References.setName(design, element, text.isEmpty() ? null : text);
    } else if (attribute == DesignPackage.Literals.WAVE_PORT__TO) {
      connect((WavePort) element, text);
    } else {
      Attributes.set(element, attribute.getName(), text.isEmpty() ? null : text);
    }
    if ((element instanceof Drilling || element instanceof Padstack) && !text.isEmpty()) {
      keepOneSpan(element, attribute.getName());
    }
    if (!text.isEmpty()) {
      displaced(element, attribute.getName()).forEach(name -> Attributes.set(element, name, null));
    }
    Scope scope =
        new Scope(
            design,
            fault -> {
              if (fault.problem().place().origin() == element
                  && (attribute.getName().equals("value")
                      || fault.problem().message().contains("a name is"))) {
                throw fault;
              }
            });
    check(Meaning.of(element, attribute), label, text, scope);
  }

  /** A port that gets a connection loses its position, and one that loses it stays where it is. */
  private void connect(WavePort port, String item) {
    if (item.isEmpty()) {
      new Freezing(design).freeze(port);
      return;
    }
    Attributes.set(port, "to", item);
    Stream.of("x", "y", "layer").forEach(name -> Attributes.set(port, name, null));
  }

  /** The attributes that cannot stand beside one that has been set. */
  private static List<String> displaced(Element element, String changed) {
    return switch (changed) {
      case "file" -> List.of("resistance", "inductance", "capacitance");
      case "resistance", "inductance", "capacitance" ->
          element instanceof PartValue ? List.of("file") : List.of();
      case "depth" -> element instanceof Milling ? List.of("to") : List.of();
      case "to" -> element instanceof Milling ? List.of("depth") : List.of();
      default -> List.of();
    };
  }

  /** A via has a padstack, or else a diameter with a named span or two layers of its own. */
  private static void keepOneSpan(Element via, String changed) {
    List<String> replaced =
        switch (changed) {
          case "padstack" -> List.of("diameter", "from", "to", "span");
          case "span" -> List.of("from", "to", "padstack");
          case "from", "to" -> List.of("span", "padstack");
          case "diameter" -> List.of("padstack");
          default -> List.of();
        };
    if (via instanceof Drilling drilling
        && replaced.contains("padstack")
        && drilling.getPadstack() != null
        && drilling.getDiameter() == null) {
      drilling.setDiameter(drilling.getPadstack().getDrill());
    }
    replaced.stream()
        .filter(name -> Attributes.has(via, name))
        .forEach(name -> Attributes.set(via, name, null));
  }

  private void check(Meaning meaning, String label, String text, Scope scope) {
    if (meaning.isExpression() && !text.isEmpty()) {
      meaning.value(scope.field(Place.DESIGN, label, text), design, scope);
    }
  }

  /** Another way to give a line its length, by its closed forms in the middle of the band. */
  private Property phase(Component line) {
    Supplier<Optional<Double>> wavelength = () -> Specimen.of(design, line).wavelength();
    return new Property(
        "Phase",
        "Sets its length, from its closed forms in the middle of the band",
        Meaning.ANGLE,
        List.of(),
        () -> {
          try {
            return Optional.ofNullable(line.getLength())
                .flatMap(
                    length ->
                        wavelength
                            .get()
                            .map(
                                own ->
                                    Numbers.brief(
                                        Math.rint(36000 * new Lengths(design).of(length) / own)
                                            / 100)))
                .orElse("");
          } catch (DesignException e) {
            return "";
          }
        },
        text ->
            of(line, "length")
                .set(
                    text.isEmpty()
                        ? ""
                        : new Lengths(design)
                            .text(
                                wavelength
                                        .get()
                                        .orElseThrow(
                                            () ->
                                                new DesignException(
                                                    line,
                                                    "it has no closed forms. Give its length."))
                                    / 360
                                    * new Scope(design, fault -> {})
                                        .field(Place.DESIGN, "Phase", text)
                                        .positive()
                                        .degrees())));
  }

  /**
   * The sizes that are worked out from an impedance, unless they are set. Their descriptions name
   * it.
   */
  private static List<String> sizedBy(Component component, ComponentParameter impedance) {
    return Roles.blueprint(component).stream()
        .flatMap(type -> type.parameters().stream())
        .filter(
            other ->
                impedance.kind() == ComponentParameter.Kind.IMPEDANCE
                    && other.defaultValue().isEmpty()
                    && List.of(other.description().split("\\W+")).contains(impedance.name()))
        .map(ComponentParameter::name)
        .toList();
  }

  /**
   * Clearing it brings the default back. An impedance is blank while it sizes nothing, and setting
   * it clears those sizes.
   */
  private Property argument(Component component, ComponentParameter parameter) {

    Supplier<Optional<Parameter>> own =
        () ->
            component.getArguments().stream()
                .filter(argument -> argument.getName().equals(parameter.name()))
                .findFirst();
    List<String> sized = sizedBy(component, parameter);
    return new Property(
        parameter.name(),
        parameter.description(),
        Meaning.of(parameter),
        parameter.choices(),
        () ->
            !sized.isEmpty()
                    && component.getArguments().stream()
                        .map(Parameter::getName)
                        .toList()
                        .containsAll(sized)
                ? ""
                : own.get().map(Parameter::getValue).orElse(parameter.defaultValue()),
        text -> {
          Scope scope = new Scope(design, fault -> {});
          if (Blueprint.isDesign(component)) {
            check(Meaning.QUANTITY, parameter.name(), text, scope);
          } else if (!text.isEmpty()) {
            Settings.value(parameter, scope, Place.DESIGN, parameter.name(), text);
          }
          if (!text.isEmpty()) {
            component.getArguments().removeIf(size -> sized.contains(size.getName()));
          }
          Parameter argument = own.get().orElseGet(DesignFactory.eINSTANCE::createParameter);
          Attributes.set(argument, "name", parameter.name());
          Attributes.set(argument, "value", text);
          if (text.isEmpty()) {
            EcoreUtil.remove(argument);
          } else if (argument.eContainer() == null) {
            component.getArguments().add(argument);
          }
        });
  }

  private List<String> choices(Meaning meaning, EStructuralFeature attribute) {
    return switch (meaning) {
      case WORD ->
          ((EEnum) attribute.getEType())
              .getELiterals().stream()
                  .map(EEnumLiteral::getLiteral)
                  .sorted(Comparator.comparingInt(ACCURACIES::indexOf))
                  .toList();
      case VARIABLE_NAME -> design.getVariables().stream().map(Named::getName).toList();
      case CONDUCTOR_NAME ->
          materials(
              Conductor.class, MaterialLibrary.conductors().stream().map(ConductorMaterial::name));
      case DIELECTRIC_NAME ->
          materials(
              Dielectric.class,
              MaterialLibrary.dielectrics().stream().map(DielectricMaterial::name));
      default -> List.of();
    };
  }

  private List<String> materials(Class<? extends Material> kind, Stream<String> library) {
    return Stream.concat(
            design.getMaterials().stream().filter(kind::isInstance).map(Named::getName), library)
        .distinct()
        .toList();
  }
}
