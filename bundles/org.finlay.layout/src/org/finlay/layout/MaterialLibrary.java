package org.finlay.layout;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.finlay.layout.artwork.ConductorMaterial;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.model.Place;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.expression.Field;
import org.finlay.model.expression.Scope;

/**
 * The materials that every design can name: those of this bundle's plugin.xml, and then those of
 * plug-ins.
 */
public final class MaterialLibrary {
  private MaterialLibrary() {}

  public static List<ConductorMaterial> conductors() {
    return declared("conductor").map(MaterialLibrary::conductor).toList();
  }

  public static List<DielectricMaterial> dielectrics() {
    return declared("dielectric").map(MaterialLibrary::dielectric).toList();
  }

  /** From the attributes of its element. Throws a {@link DesignException} for a bad one. */
  public static ConductorMaterial conductor(Map<String, String> attributes) {
    return new ConductorMaterial(
        attributes.get("name"),
        field(attributes, "conductivity", null).positive().siemensPerMetre(),
        field(attributes, "roughness", "0").atLeast(0).millimetres());
  }

  /** The same. With a frequency it is wideband, and has its values there. */
  public static DielectricMaterial dielectric(Map<String, String> attributes) {
    return new DielectricMaterial(
        attributes.get("name"),
        field(attributes, "permittivity", null).atLeast(1).number(),
        field(attributes, "lossTangent", "0").atLeast(0).number(),
        attributes.containsKey("frequency")
            ? field(attributes, "frequency", null).positive().hertz()
            : 0);
  }

  private static Stream<Map<String, String>> declared(String tag) {
    return ExtensionPoint.MATERIALS.installed().stream()
        .filter(material -> material.tag().equals(tag))
        .map(Extension::attributes);
  }

  private static Field field(Map<String, String> attributes, String name, String otherwise) {
    return new Scope(DesignFactory.eINSTANCE.createDesign())
        .field(
            new Place(0, "material " + attributes.get("name")),
            name,
            attributes.getOrDefault(name, otherwise));
  }
}
