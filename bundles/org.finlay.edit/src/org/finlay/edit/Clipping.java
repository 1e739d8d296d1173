package org.finlay.edit;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.Freezing;
import org.finlay.layout.PlacedFiles;
import org.finlay.model.Links;
import org.finlay.model.Traversal;
import org.finlay.model.design.Coating;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Element;
import org.finlay.model.design.Item;
import org.finlay.model.design.Land;
import org.finlay.model.design.LayerRole;
import org.finlay.model.design.Material;
import org.finlay.model.design.Named;
import org.finlay.model.design.Padstack;
import org.finlay.model.design.Port;
import org.finlay.model.design.Stack;
import org.finlay.model.design.Variable;
import org.finlay.model.design.WavePort;
import org.finlay.model.expression.Rewriting;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.DesignFile;

/** Copies items and ports as the text of a design, and pastes them into any other. */
public final class Clipping {
  private Clipping() {}

  /** The design with only some of its items and ports, cut loose from the others. */
  public static String copy(Design design, List<? extends Element> elements) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Design clip = (Design) copier.copy(design);
    copier.copyReferences();
    Set<EObject> kept =
        elements.stream().map(Traversal::outermost).map(copier::get).collect(Collectors.toSet());
    List<Element> loose =
        clip.eContents().stream()
            .filter(kept::contains)
            .map(Element.class::cast)
            .filter(element -> !kept.containsAll(Connecting.targets(element)))
            .toList();
    if (!loose.isEmpty()) {
      loose.forEach(new Freezing(clip)::freeze);
    }
    clip.setOutline(DesignFactory.eINSTANCE.createOutline());
    clip.getItems().retainAll(kept);
    clip.getPorts().retainAll(kept);
    clip.getSetups().clear();
    Roles.makeExplicit(clip);
    PlacedFiles.rebase(clip, null);
    return DesignFile.text(clip);
  }

  /**
   * Adds a clip's items and ports, with the variables, materials, padstacks and coatings that they
   * need. They keep their size: a variable that means something else here comes in under a new
   * name.
   *
   * @param layer for those whose own layer is not in this stack
   */
  public static List<Element> paste(Design design, String text, String layer) {
    Design clip = DesignFile.parse(text.getBytes(StandardCharsets.UTF_8));
    PlacedFiles.rebase(clip, PlacedFiles.folder(design));
    List<Element> pasted = new ArrayList<>(clip.getItems());
    pasted.addAll(clip.getPorts());
    List<Element> brought = new ArrayList<>();
    pasted.forEach(element -> relink(element, design, layer, brought));
    List<Element> materials =
        clip.getMaterials().stream()
            .filter(
                material ->
                    find(design.getMaterials(), material.getName()).isEmpty()
                        && Mention.in(pasted).stream()
                            .anyMatch(mention -> mention.refersTo(material)))
            .map(Element.class::cast)
            .toList();
    List<Mention> mentions =
        Mention.in(Stream.of(pasted, materials, brought).flatMap(List::stream).toList());
    Scope there = new Scope(clip, fault -> {});
    Lengths here = new Lengths(design);
    Map<String, String> names = new HashMap<>();
    for (Mention mention : mentions) {
      if (mention.meaning().isLength() && there.millimetresPerUnit() != here.millimetresPerUnit()) {
        mention.set(
            here.text(
                there
                    .field(mention.element(), mention.attribute().getName(), mention.text())
                    .millimetres()));
      } else if (mention.meaning().isExpression()) {
        mention.set(imported(mention.text(), clip, design, names));
      }
    }
    materials.forEach(material -> design.getMaterials().add((Material) material));
    for (Item item : List.copyOf(clip.getItems())) {
      if (item.getName() != null) {
        item.setName(Attributes.freeName(item.getName(), design.getItems()));
      }
      design.getItems().add(item);
    }
    for (Port port : List.copyOf(clip.getPorts())) {
      if (port.getName() != null) {
        port.setName(Attributes.freeName(port.getName(), design.getPorts()));
      }
      design.getPorts().add(port);
    }
    Links.resolve(design);
    return pasted;
  }

  /** Points the references to the clip's stack at the design's, and notes what is added to that. */
  private static void relink(Element root, Design design, String layer, List<Element> brought) {
    for (Element element : Traversal.all(root)) {
      for (EReference reference : Links.of(element)) {
        if (element.eGet(reference) instanceof Named target) {
          Optional<? extends Named> own = counterpart(target, design, layer, brought);
          if (own.isEmpty() && (element instanceof LayerRole || element instanceof Land)) {
            EcoreUtil.remove(element);
          } else if (own.isEmpty() && (reference.isRequired() || element instanceof WavePort)) {
            element.eSet(reference, Links.copper(design, layer));
          } else {
            element.eSet(reference, own.orElse(null));
          }
        }
      }
    }
  }

  /** Empty for a copper or a span that the design lacks. */
  private static Optional<? extends Named> counterpart(
      Named target, Design design, String layer, List<Element> brought) {
    Stack stack = design.getStack();
    Optional<Named> own =
        Traversal.all(stack, Named.class).stream()
            .filter(
                other ->
                    other.eClass() == target.eClass()
                        && (target instanceof Coating coating
                            ? ((Coating) other).getSide() == coating.getSide()
                            : other.getName().equals(target.getName())))
            .findFirst();
    if (own.isPresent() || !(target instanceof Coating || target instanceof Padstack)) {
      return own;
    }
    if (Links.isPlaceholder(target)) {
      return Optional.of(target);
    }
    Named added = EcoreUtil.copy(target);
    if (added instanceof Coating coating) {
      coating.setName(Attributes.freeName(coating.getName(), Traversal.all(stack)));
      stack.getCoatings().add(coating);
    } else {
      stack.getPadstacks().add((Padstack) added);
    }
    relink(added, design, layer, brought);
    brought.add(added);
    return Optional.of(added);
  }

  /** An expression of the clip in the design's names, after adding the variables that it lacks. */
  private static String imported(
      String expression, Design clip, Design design, Map<String, String> names) {
    for (String name : Rewriting.variables(expression)) {
      Optional<Variable> variable = find(clip.getVariables(), name);
      if (variable.isPresent() && names.putIfAbsent(name, name) == null) {
        String value = imported(variable.get().getValue(), clip, design, names);
        if (find(design.getVariables(), name)
            .filter(own -> own.getValue().equals(value))
            .isEmpty()) {
          Variable added = EcoreUtil.copy(variable.get());
          added.setName(Attributes.freeName(name, design.getVariables()));
          added.setValue(value);
          design.getVariables().add(added);
          names.put(name, added.getName());
        }
      }
    }
    return Rewriting.renamed(expression, names);
  }

  private static <T extends Named> Optional<T> find(List<T> elements, String name) {
    return elements.stream().filter(element -> element.getName().equals(name)).findFirst();
  }
}
