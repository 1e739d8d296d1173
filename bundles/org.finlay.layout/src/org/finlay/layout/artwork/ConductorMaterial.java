package org.finlay.layout.artwork;

import org.finlay.model.design.RoughnessModel;

/**
 * A conductor with its values worked out. Lengths are millimetres.
 *
 * @param conductivity in siemens per metre
 * @param roughness r.m.s., or in Huray's model the nodules' radius
 * @param bondedRoughness that of a foil's face on its laminate
 * @param surfaceRatio in Huray's model, the nodules' area over that of the flat face
 * @param resonanceHertz at which it loses its permeability; infinite if it keeps it
 */
public record ConductorMaterial(
    String name,
    double conductivity,
    double roughness,
    double bondedRoughness,
    RoughnessModel model,
    double surfaceRatio,
    double permeability,
    double resonanceHertz,
    double dampingHertz) {}
