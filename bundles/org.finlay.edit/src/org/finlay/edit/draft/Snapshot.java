package org.finlay.edit.draft;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;

/** A copy of a design, which other threads may work on while the user edits the original. */
public final class Snapshot {
  private final EcoreUtil.Copier copies = new EcoreUtil.Copier();
  private final Design design;
  private Map<EObject, Element> originals;

  public Snapshot(Design original) {
    design = (Design) copies.copy(original);
    copies.copyReferences();
  }

  public Design design() {
    return design;
  }

  /** The element of the edited design that an element of the copy came from; null for null. */
  public synchronized Element original(Element copy) {
    if (originals == null) {
      originals = new HashMap<>();
      copies.forEach((original, image) -> originals.put(image, (Element) original));
    }
    return originals.get(copy);
  }
}
