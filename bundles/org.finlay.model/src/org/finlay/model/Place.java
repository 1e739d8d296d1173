package org.finlay.model;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.Item;
import org.finlay.model.design.Land;
import org.finlay.model.design.Outline;
import org.finlay.model.design.Port;

/**
 * Where in a design something was said.
 *
 * @param line the line in the file, or 0 if it has none
 * @param label the object in the user's words, such as "variable g" or "port 2"; may be empty
 * @param origin the object itself, by which an editor finds it; may be null
 */
public record Place(int line, String label, Element origin) {
  private static final Map<EClass, String> KINDS = new ConcurrentHashMap<>();

  /** The design as a whole. */
  public static final Place DESIGN = new Place(0, "");

  public Place(int line, String label) {
    this(line, label, null);
  }

  public static Place of(Element element) {
    return new Place(element.getLine(), labelOf(element), element);
  }

  private static String labelOf(Element element) {
    if (element instanceof Port && element.eContainer() instanceof Design design) {
      return "port " + (design.getPorts().indexOf(element) + 1);
    }
    String kind =
        KINDS.computeIfAbsent(
            element.eClass(),
            type -> type.getName().replaceAll("(?<=.)(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT));
    EStructuralFeature nameFeature = element.eClass().getEStructuralFeature("name");
    Object name = nameFeature == null ? null : element.eGet(nameFeature);
    String own = name == null ? kind : kind + " " + name;
    boolean part =
        element.eContainer() instanceof Item
            || element.eContainer() instanceof Outline
            || element instanceof Land;
    return part ? own + " of " + labelOf((Element) element.eContainer()) : own;
  }
}
