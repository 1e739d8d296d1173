package org.finlay.edit.property;

import java.util.Locale;
import java.util.Map;
import org.finlay.edit.Attributes;
import org.finlay.model.Place;
import org.finlay.model.design.BackDrill;
import org.finlay.model.design.BondWire;
import org.finlay.model.design.Bump;
import org.finlay.model.design.Component;
import org.finlay.model.design.Connection;
import org.finlay.model.design.Copy;
import org.finlay.model.design.Drilling;
import org.finlay.model.design.Element;
import org.finlay.model.design.Milling;
import org.finlay.model.design.Optimization;
import org.finlay.model.design.Outline;
import org.finlay.model.design.Padstack;
import org.finlay.model.design.Port;
import org.finlay.model.design.Text;
import org.finlay.model.design.WavePort;

/** The words in which the model's elements and attributes are shown. */
public final class Captions {
  /** The help on attributes that mean the same on every element. */
  private static final Map<String, String> HELP =
      Map.of(
          "net", "Copper with one name must be joined, and apart from other names",
          "padstack", "Gives the drill, the layers, the pads and the clearances",
          "pad", "The diameter of the pad at each end. Empty: none",
          "antipad",
              "The diameter of the clearance in each plane that is not of the via's net. Empty: none",
          "opening", "The diameter of the opening in the mask. Empty: the via is covered",
          "arc", "How far the side to the next corner turns, anticlockwise. 0: it is straight",
          "margin", "How far the sides without a size or a port lie beyond all that is drawn",
          "toPin", "The pin of that item, as in 2, or in a group patch.1",
          "step", "The turn from one copy to the next. Empty: they share the circle",
          "state", "The number of the state that it is in. A variable lets a study switch it");

  private Captions() {}

  /** An element in a list. */
  public static String of(Element element) {
    String label =
        element instanceof Component component && component.getName() != null
            ? component.getName()
            : capitalised(Place.of(element).label());
    String name = Attributes.get(element, "name");
    if (name != null
        && label.toLowerCase(Locale.ROOT).endsWith((name + " " + name).toLowerCase(Locale.ROOT))) {
      // As in "Parameter sweep sweep".
      label = label.substring(0, label.length() - name.length() - 1);
    }
    if (element instanceof Outline) {
      return "Board outline";
    }
    String layer = Attributes.get(element, "layer");
    return layer == null ? label : label + " on " + layer;
  }

  /** Our messages follow a place, and so start in lower case. This one can stand alone. */
  public static String capitalised(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  static String label(String attribute) {
    return attribute.length() == 1
        ? attribute
        : capitalised(attribute.replaceAll("(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT));
  }

  static String help(Element element, String attribute) {
    return switch (attribute) {
      case "effect" -> "auto adds copper on a signal layer, and opens a plane";
      case "plane" -> "A plane starts full of copper, and you draw its openings";
      case "fill" -> "The dielectric in the etched gaps. Empty: that of the layer beside it";
      case "housing" -> "The metal of covers, walls and vias";
      case "above", "below" -> "air is open space; metal is a block that can hold waveguides";
      case "size" ->
          element instanceof Text
              ? "The height of the capitals"
              : "Gives its two pads, unless it has its own";
      case "from", "to" ->
          element instanceof Milling
              ? "The copper on its floor. Empty: it has a depth, or goes through"
              : element instanceof BackDrill
                  ? "The last layer that the via must still join"
                  : element instanceof BondWire || element instanceof Bump
                      ? "The copper that this end stands on"
                      : element instanceof Connection || element instanceof WavePort
                          ? "The item whose pin it joins"
                          : element instanceof Drilling || element instanceof Padstack
                              ? "Empty: the outermost copper"
                              : "The layer of its other end. Empty: it spans a gap in its own";
      case "left", "right", "front", "back" ->
          element instanceof Outline
              ? "The port that this side passes through"
              : "What ends the field at this side of the board";
      case "of" ->
          element instanceof Copy
              ? "The group to draw again"
              : "A variable, or etching, drill, registration, waveguide, thickness or permittivity";
      case "span" -> "One of the stack's via spans";
      case "offset" ->
          element instanceof Port
              ? "How far inward the reference plane lies"
              : "0: one row on the line. More: a row that far to each side";
      case "impedance" -> "The reference impedance. Empty: that of the port's own mode";
      case "kind" ->
          "line: a strip over ground. slot: a gap. pair and common: the odd and even modes of two strips";
      case "mode" -> "1 is the usual mode. Another port at the same place can take the next";
      case "resistance", "inductance", "capacitance" -> "Empty: there is none";
      case "width" ->
          element instanceof WavePort
              ? "Of the window for the mode. Empty: all the room there is"
              : "";
      case "bendRadius" -> "Of the corners between its two pins. Empty: as round as they can be";
      case "swing" -> "How far a meander may reach to its left. Negative: to its right";
      case "clearance" -> "From other copper";
      case "length" ->
          element instanceof Component
              ? "It meanders to this. Empty: the shortest way"
              : "To the short that ends the guide. Empty: it ends in a port";
      case "setup" -> "The name of the set-up to solve. Empty: the first";
      case "frequencies" -> "79GHz, or START:STOP:POINTS. Empty: those of the set-up";
      case "spacing" -> "log puts as many points in each decade, and needs a start above 0 Hz";
      case "trace" -> "The S-parameter to plot";
      case "values" ->
          element.eContainer() instanceof Optimization
              ? "MIN:MAX, or MIN:MAX:GRID"
              : "START:STOP:POINTS, or a list";
      case "solves" -> "The most that the search may make";
      case "operation" -> "subtract takes the other shapes from the first";
      case "seed" -> "Picks the random boards";

      case "sigma" -> "The standard deviation, as in 5um or 2%";
      case "radius" -> "Rounds the corner";
      case "chamfer" -> "Cuts the corner off, this far along both sides";
      case "rowPitch" -> "Empty: the same as the pitch";

      case "dispersion" -> "wideband keeps the material causal, with these values at its frequency";
      case "symmetry" -> "auto solves only half of a design that is its own mirror image";
      case "converge" -> "Refines the mesh until S changes by less than this, as in 0.02";
      case "radiation" -> "For antennas: the board ends at its outline, in free space";
      default -> HELP.getOrDefault(attribute, asBuilt(attribute));
    };
  }

  /** The help on what describes the board as it is made. */
  private static String asBuilt(String attribute) {
    return switch (attribute) {
      case "roughness" -> "r.m.s.; in Huray's model, the nodules' radius";
      case "bondedRoughness" ->
          "That of the face that is pressed onto the laminate. Empty: the same";
      case "roughnessAbove", "roughnessBelow" -> "Of this face alone. Empty: that of its material";
      case "roughnessModel" -> "gradient and huray are causal, and so slow a line too";
      case "surfaceRatio" -> "For huray: the nodules' area over that of the flat foil";
      case "resonance", "damping" -> "Of a magnetic metal's permeability. Empty: it is constant";
      case "inPlanePermittivity" -> "Along the board. Empty: the same as across it";
      case "bonded" -> "The face on which shapes have their drawn size";
      case "undercut" -> "How much further in each edge of the other face lies";
      case "finish" -> "On the copper that no mask covers";
      case "viaPlating" -> "The thickness of a via's wall. Empty: vias are solid";
      case "overCopper" -> "Its thickness on the copper. Empty: the same as on the laminate";
      case "stub" -> "How much of the via is left beyond that layer";
      case "plated" -> "Its walls are metal";
      case "rise" -> "The height of its top over its first end";
      case "file" -> "A Touchstone file, with a port for each pad";
      case "inner", "outer" -> "A diameter";
      case "tip" -> "The side of each tip. Empty: a quarter of the pitch";
      default -> "";
    };
  }
}
