package org.finlay.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.finlay.layout.artwork.ConductorMaterial;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Conductor;
import org.finlay.model.design.Design;
import org.finlay.model.design.Dielectric;
import org.finlay.model.design.Dispersion;
import org.finlay.model.design.Element;
import org.finlay.model.design.Material;
import org.finlay.model.design.RoughnessModel;
import org.finlay.model.design.Row;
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
        conductors.put(name, of(own, scope, Place.of(own)));
      } else if (material instanceof Dielectric own) {
        dielectrics.put(name, of(own, scope, Place.of(own)));
      }
    }
  }

  static ConductorMaterial of(Conductor own, Scope scope, Place place) {
    double roughness = scope.field(place, "roughness", own.getRoughness()).atLeast(0).millimetres();
    if ((own.getRoughnessModel() == RoughnessModel.HURAY) != (own.getSurfaceRatio() != null)) {
      throw new DesignException(
          place, "Huray's model of roughness needs a surfaceRatio, and no other takes one.");
    }
    if ((own.getResonance() == null) != (own.getDamping() == null)) {
      throw new DesignException(place, "give it both a resonance and its damping, or neither.");
    }
    return new ConductorMaterial(
        own.getName(),
        scope.field(place, "conductivity", own.getConductivity()).positive().siemensPerMetre(),
        roughness,
        own.getBondedRoughness() == null
            ? roughness
            : scope
                .field(place, "bondedRoughness", own.getBondedRoughness())
                .atLeast(0)
                .millimetres(),
        own.getRoughnessModel(),
        own.getSurfaceRatio() == null
            ? 0
            : scope.field(place, "surfaceRatio", own.getSurfaceRatio()).atLeast(0).number(),
        scope.field(place, "permeability", own.getPermeability()).atLeast(1).number(),
        own.getResonance() == null
            ? Double.POSITIVE_INFINITY
            : scope.field(place, "resonance", own.getResonance()).positive().hertz(),
        own.getDamping() == null
            ? 0
            : scope.field(place, "damping", own.getDamping()).positive().hertz());
  }

  static DielectricMaterial of(Dielectric own, Scope scope, Place place) {
    double hertz =
        own.getDispersion() == Dispersion.WIDEBAND || !own.getRows().isEmpty()
            ? scope.field(place, "frequency", own.getFrequency()).positive().hertz()
            : 0;
    double permittivity =
        scope.field(place, "permittivity", own.getPermittivity()).atLeast(1).number();
    Set<Double> stated = new HashSet<>(Set.of(hertz));
    List<DielectricMaterial> rows = new ArrayList<>();
    for (Row row : own.getRows()) {
      double at = scope.field(row, "frequency", row.getFrequency()).positive().hertz();
      if (!stated.add(at)) {
        throw new DesignException(
            row, own.getName() + " has values at " + Numbers.frequency(at) + " already.");
      }
      rows.add(
          new DielectricMaterial(
              own.getName(),
              scope.field(row, "permittivity", row.getPermittivity()).atLeast(1).number(),
              scope.field(row, "lossTangent", row.getLossTangent()).atLeast(0).number(),
              at));
    }
    return new DielectricMaterial(
        own.getName(),
        permittivity,
        scope.field(place, "lossTangent", own.getLossTangent()).atLeast(0).number(),
        hertz,
        own.getInPlanePermittivity() == null
            ? 1
            : scope
                    .field(place, "inPlanePermittivity", own.getInPlanePermittivity())
                    .atLeast(1)
                    .number()
                / permittivity,
        rows);
  }

  ConductorMaterial conductor(Element user, String name) {
    return Names.find(conductors, name, Place.of(user), "conductor");
  }

  DielectricMaterial dielectric(Element user, String name) {
    return Names.find(dielectrics, name, Place.of(user), "dielectric");
  }
}
