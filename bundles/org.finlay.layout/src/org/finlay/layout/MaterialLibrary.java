package org.finlay.layout;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.artwork.ConductorMaterial;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Dielectric;
import org.finlay.model.design.Dispersion;
import org.finlay.model.design.Material;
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

  /** Where the values of one of them come from; empty if its declaration does not say. */
  public static String source(String name) {
    return Stream.concat(declared("conductor"), declared("dielectric"))
        .filter(attributes -> name.equals(attributes.get("name")))
        .map(attributes -> attributes.getOrDefault("source", ""))
        .reduce("", (earlier, later) -> later);
  }

  /** From the attributes of its element. Throws a {@link DesignException} for a bad one. */
  public static ConductorMaterial conductor(Map<String, String> attributes) {
    return Materials.of(
        filled(DesignFactory.eINSTANCE.createConductor(), attributes), scope(), place(attributes));
  }

  /** The same. With a frequency it is wideband, and has its values there. */
  public static DielectricMaterial dielectric(Map<String, String> attributes) {
    Dielectric declared = filled(DesignFactory.eINSTANCE.createDielectric(), attributes);
    declared.setDispersion(
        declared.getFrequency() == null ? Dispersion.CONSTANT : Dispersion.WIDEBAND);
    return Materials.of(declared, scope(), place(attributes));
  }

  private static Stream<Map<String, String>> declared(String tag) {
    return ExtensionPoint.MATERIALS.installed().stream()
        .filter(material -> material.tag().equals(tag))
        .map(Extension::attributes);
  }

  /** A declaration has the attributes that a design's own material has. */
  private static <T extends Material> T filled(T material, Map<String, String> attributes) {
    for (EAttribute attribute : material.eClass().getEAllAttributes()) {
      String text = attributes.get(attribute.getName());
      try {
        if (text != null && !attribute.isMany()) {
          material.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), text));
        }
      } catch (IllegalArgumentException e) {
        throw new DesignException(
            place(attributes), attribute.getName() + " \"" + text + "\" is not known.");
      }
    }
    return material;
  }

  private static Scope scope() {
    return new Scope(DesignFactory.eINSTANCE.createDesign());
  }

  private static Place place(Map<String, String> attributes) {
    return new Place(0, "material " + attributes.get("name"));
  }
}
