package org.finlay.ui;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.finlay.edit.Arranging;
import org.finlay.edit.Clipping;
import org.finlay.edit.Combining;
import org.finlay.edit.Connecting;
import org.finlay.edit.Grouping;
import org.finlay.edit.References;
import org.finlay.model.design.Combination;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.Group;
import org.finlay.model.design.Item;
import org.finlay.model.design.Port;
import org.finlay.model.design.Pour;
import org.finlay.model.design.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The commands on the selection. In a text field, those of the clipboard act on the text. */
public final class EditCommands extends CommandTable {
  public EditCommands() {
    define(
        "undo",
        design -> design.history().undoLabel().isPresent(),
        design ->
            step("Undone: " + design.history().undoLabel().orElse(""), design.history()::undo));
    define(
        "redo",
        design -> design.history().redoLabel().isPresent(),
        design ->
            step("Redone: " + design.history().redoLabel().orElse(""), design.history()::redo));
    textOr("copy", Text::copy, design -> !drawn(design).isEmpty(), EditCommands::copy);
    textOr(
        "cut",
        Text::cut,
        design -> !drawn(design).isEmpty(),
        design -> {
          copy(design);
          delete(design);
        });
    textOr("paste", Text::paste, design -> true, EditCommands::paste);
    textOr(
        "delete",
        text -> text.insert(""),
        design -> !drawn(design).isEmpty(),
        EditCommands::delete);
    textOr(
        "selectAll",
        Text::selectAll,
        design -> true,
        design ->
            design.select(
                design
                    .draft()
                    .marks()
                    .within(new Envelope(-1e9, 1e9, -1e9, 1e9), design.layers().pickable())));
    define("duplicate", design -> !drawn(design).isEmpty(), EditCommands::duplicate);
    defineArranging();
    defineStructure();
  }

  private void defineArranging() {
    arrange("rotate", "Rotate", (design, tool) -> tool.rotate(placed(design), centre(design)));
    arrange(
        "mirrorX", "Mirror", (design, tool) -> tool.mirror(placed(design), true, centre(design)));
    arrange(
        "mirrorY", "Mirror", (design, tool) -> tool.mirror(placed(design), false, centre(design)));
    for (Arranging.Alignment alignment : Arranging.Alignment.values()) {
      define(
          "align." + alignment.name().toLowerCase(Locale.ROOT),
          design -> placed(design).size() > 1,
          design ->
              design.edit(
                  "Align",
                  () ->
                      new Arranging(design.model())
                          .align(
                              placed(design),
                              alignment,
                              element -> design.draft().marks().extent(List.of(element)))));
    }
    define(
        "distribute",
        design -> placed(design).size() > 2,
        design ->
            design.edit(
                "Distribute",
                () ->
                    new Arranging(design.model())
                        .distribute(
                            placed(design),
                            element -> design.draft().marks().extent(List.of(element)))));
    define(
        "toLayer",
        design ->
            design.selection().stream()
                .anyMatch(
                    element ->
                        element instanceof Shape
                            || element instanceof Pour
                            || element instanceof Combination),
        design ->
            design.edit(
                "Move to the Active Layer",
                () ->
                    design
                        .selection()
                        .forEach(
                            element ->
                                new Arranging(design.model())
                                    .toLayer(List.of(element), activeLayer(design)))));
    combine("intersect", "Intersect", Combining::intersect);
    combine("unite", "Unite", Combining::unite);
    combine("subtract", "Subtract", Combining::subtract);
  }

  /** Groups, arrays and connections. */
  private void defineStructure() {
    gather("group", "Group", design -> Grouping.group(design.model(), design.selection()));
    gather(
        "array",
        "Array",
        design -> Grouping.array(design.model(), design.selection(), pitch(design)));
    gather(
        "circularArray",
        "Circular Array",
        design -> Grouping.circularArray(design.model(), design.selection()));
    Predicate<OpenDesign> oneGroup =
        design -> design.selection().size() == 1 && design.selection().get(0) instanceof Group;
    define(
        "linkedCopy",
        oneGroup,
        design ->
            design.add(
                "Linked Copy",
                () ->
                    List.of(
                        Grouping.linkedCopy(
                            design.model(), (Group) design.selection().get(0), pitch(design)))));
    define(
        "ungroup",
        oneGroup,
        design -> {
          Group group = (Group) design.selection().get(0);
          design.add("Ungroup", () -> Grouping.ungroup(design.model(), group));
        });
    define(
        "connect",
        design -> Connecting.appliesTo(design.selection()),
        design ->
            design.edit("Connect", () -> Connecting.connect(design.model(), design.selection())));
    define(
        "disconnect",
        design ->
            design.selection().stream().anyMatch(element -> !Connecting.targets(element).isEmpty()),
        design ->
            design.edit(
                "Disconnect", () -> Connecting.disconnect(design.model(), design.selection())));
  }

  private void gather(String id, String label, Function<OpenDesign, Element> change) {
    define(
        id,
        design -> Grouping.appliesTo(design.selection()),
        design -> design.add(label, () -> List.of(change.apply(design))));
  }

  /** Half as much again as the selection is wide, to a tenth of a millimetre. */
  private static double pitch(OpenDesign design) {
    return Math.max(1, Math.ceil(15 * design.draft().marks().extent(design.selection()).getWidth()))
        / 10;
  }

  private static void step(String message, Runnable step) {
    step.run();
    Ide.status(message);
  }

  private static List<Element> drawn(OpenDesign design) {
    return design.selection().stream()
        .filter(element -> element instanceof Item || element instanceof Port)
        .toList();
  }

  /** The selected elements that show on the board. */
  private static List<Element> placed(OpenDesign design) {
    return design.selection().stream()
        .filter(element -> !design.draft().marks().of(element).isEmpty())
        .toList();
  }

  /** To a tenth of a micrometre, so that a turn adds no long decimals. */
  private static Coordinate centre(OpenDesign design) {
    Coordinate centre = design.draft().marks().extent(placed(design)).centre();
    return new Coordinate(Math.rint(centre.x * 1e4) / 1e4, Math.rint(centre.y * 1e4) / 1e4);
  }

  private static String activeLayer(OpenDesign design) {
    return design.layers().name(design.layers().active());
  }

  private static void delete(OpenDesign design) {
    design.edit("Delete", () -> References.remove(design.model(), drawn(design)));
  }

  private static void copy(OpenDesign design) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(
        new Object[] {Clipping.copy(design.model(), drawn(design))},
        new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  private static void paste(OpenDesign design) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    Object contents = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    if (contents instanceof String text && text.contains("<design")) {
      design.add(
          "Paste",
          () -> {
            List<Element> pasted = Clipping.paste(design.model(), text, activeLayer(design));
            new Arranging(design.model()).toLayer(pasted, activeLayer(design));
            return pasted;
          });
    } else {
      Ide.status("The clipboard holds nothing from a design.");
    }
  }

  /** The copies lie a round distance aside, so that they can be seen. */
  private static void duplicate(OpenDesign design) {
    double board =
        design
            .artwork()
            .map(artwork -> artwork.outline().getEnvelopeInternal().maxExtent())
            .orElse(10.0);
    double aside = Math.pow(10, Math.round(Math.log10(board / 20)));
    design.add(
        "Duplicate",
        () -> {
          List<Element> copies =
              Clipping.paste(
                  design.model(),
                  Clipping.copy(design.model(), drawn(design)),
                  activeLayer(design));
          new Arranging(design.model()).move(copies, aside, -aside);
          return copies;
        });
  }

  private void textOr(
      String id,
      Consumer<Text> inText,
      Predicate<OpenDesign> enabled,
      Consumer<OpenDesign> action) {
    define(
        id,
        design -> Display.getCurrent().getFocusControl() instanceof Text || enabled.test(design),
        design -> {
          if (Display.getCurrent().getFocusControl() instanceof Text text) {
            inText.accept(text);
          } else {
            action.accept(design);
          }
        });
  }

  private void arrange(String id, String label, BiConsumer<OpenDesign, Arranging> change) {
    define(
        id,
        design -> !placed(design).isEmpty(),
        design -> design.edit(label, () -> change.accept(design, new Arranging(design.model()))));
  }

  private void combine(
      String id, String label, BiFunction<Design, List<Element>, List<Element>> change) {
    define(
        id,
        design -> Combining.appliesTo(design.selection()),
        design -> design.add(label, () -> change.apply(design.model(), design.selection())));
  }
}
