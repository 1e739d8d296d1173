package org.finlay.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.finlay.model.Traversal;
import org.finlay.model.design.Conductor;
import org.finlay.model.design.Dielectric;
import org.finlay.model.design.Element;
import org.finlay.model.design.Named;
import org.finlay.model.design.Tolerance;
import org.finlay.model.design.Variable;
import org.finlay.model.design.Vary;
import org.finlay.model.expression.Rewriting;

/** One attribute of one element that is set, and may name a variable or a material. */
record Mention(Element element, EAttribute attribute, Meaning meaning) {
  /** Those of some elements and of all that they hold. */
  static List<Mention> in(Collection<? extends Element> roots) {
    List<Mention> mentions = new ArrayList<>();
    for (Element root : roots) {
      for (Element element : Traversal.all(root)) {
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
          if (element.eGet(attribute) instanceof String) {
            mentions.add(new Mention(element, attribute, Meaning.of(element, attribute)));
          }
        }
      }
    }
    return mentions;
  }

  String text() {
    return (String) element.eGet(attribute);
  }

  void set(String text) {
    Attributes.set(element, attribute.getName(), text);
  }

  boolean refersTo(Named target) {
    if (target instanceof Variable) {
      return (meaning.isExpression() || element instanceof Vary || element instanceof Tolerance)
          && Rewriting.variables(text()).contains(target.getName());
    }
    return text().equals(target.getName())
        && switch (meaning) {
          case CONDUCTOR_NAME -> target instanceof Conductor;
          case DIELECTRIC_NAME -> target instanceof Dielectric;
          default -> false;
        };
  }
}
