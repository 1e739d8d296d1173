package org.finlay.layout;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.finlay.layout.artwork.ConductorMaterial;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Conductor;
import org.finlay.model.design.Design;
import org.finlay.model.design.Dielectric;
import org.finlay.model.design.Dispersion;
import org.finlay.model.design.Element;
import org.finlay.model.design.Material;
import org.finlay.model.expression.Scope;

/** The materials that a design can name: its own, and those of the library. */
final class Materials {
  private final Map<String, ConductorMaterial> conductors = new LinkedHashMap<>();
  private final Map<String, DielectricMaterial> dielectrics = new LinkedHashMap<>();

  Materials(Design design, Scope scope) {
    MaterialLibrary.conductors().forEach(material -> conductors.put(material.name(), material));
    MaterialLibrary.dielectrics().forEach(material -> dielectrics.put(material.name(), material));
    Set<String> names = new HashSet<>();
    for (Material material : design.getMaterials()) {
      String name = material.getName();
      if (!names.add(name)) {
        throw new DesignException(material, "the name is used twice.");
      }
      if (material instanceof Conductor own) {
        conductors.put(
            name,
            new ConductorMaterial(
                name,
                scope
                    .field(own, "conductivity", own.getConductivity())
                    .positive()
                    .siemensPerMetre(),
                scope.field(own, "roughness", own.getRoughness()).atLeast(0).millimetres()));
      } else if (material instanceof Dielectric own) {
        double hertz =
            own.getDispersion() == Dispersion.WIDEBAND
                ? scope.field(own, "frequency", own.getFrequency()).positive().hertz()
                : 0;
        dielectrics.put(
            name,
            new DielectricMaterial(
                name,
                scope.field(own, "permittivity", own.getPermittivity()).atLeast(1).number(),
                scope.field(own, "lossTangent", own.getLossTangent()).atLeast(0).number(),
                hertz));
      }
    }
  }

  ConductorMaterial conductor(Element user, String name) {
    return Names.find(conductors, name, Place.of(user), "conductor");
  }

  DielectricMaterial dielectric(Element user, String name) {
    return Names.find(dielectrics, name, Place.of(user), "dielectric");
  }
}
