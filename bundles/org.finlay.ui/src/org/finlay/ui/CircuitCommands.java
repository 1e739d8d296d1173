package org.finlay.ui;

import java.util.List;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.finlay.edit.Combining;
import org.finlay.edit.Exploding;
import org.finlay.edit.Lengths;
import org.finlay.edit.Router;
import org.finlay.edit.draft.Draft;
import org.finlay.model.design.Combination;
import org.finlay.model.design.Component;
import org.finlay.model.design.Element;
import org.finlay.model.design.Shape;

/** The commands that route lines, take components apart, offset shapes and follow nets. */
public final class CircuitCommands extends CommandTable {
  public CircuitCommands() {
    define(
        "route",
        design -> Router.appliesTo(design.selection()),
        design ->
            design.edit(
                "Route Again",
                () ->
                    design
                        .selection()
                        .forEach(line -> Router.route(design.model(), (Component) line))));
    define(
        "matchLengths",
        design -> design.selection().size() > 1 && Router.appliesTo(design.selection()),
        design ->
            design.edit(
                "Match Lengths", () -> Router.matchLengths(design.model(), design.selection())));
    define(
        "explode",
        design -> isOne(design, Component.class) || isOne(design, Combination.class),
        design -> {
          Element whole = design.selection().get(0);
          design.add(
              "Explode",
              () ->
                  whole instanceof Combination combination
                      ? Combining.freeze(design.model(), combination)
                      : List.of(Exploding.explode(design.model(), (Component) whole)));
        });
    define(
        "offset",
        design -> isOne(design, Shape.class) || isOne(design, Combination.class),
        CircuitCommands::offset);
    define(
        "selectNet",
        design -> !design.selection().isEmpty() && design.artwork().isPresent(),
        design -> {
          Draft draft = design.draft();
          List<Element> start = design.selection();
          Ide.inBackground(
              "Select the Net",
              () ->
                  draft
                      .artwork()
                      .map(artwork -> draft.marks().joinedTo(start, artwork))
                      .orElse(start),
              found -> design.select(found.stream().filter(design::holds).toList()));
        });
  }

  private static boolean isOne(OpenDesign design, Class<? extends Element> kind) {
    return design.selection().size() == 1 && kind.isInstance(design.selection().get(0));
  }

  private static void offset(OpenDesign design) {
    Element shape = design.selection().get(0);
    InputDialog dialog =
        new InputDialog(
            Ide.shell(),
            "Offset",
            "How far its edges move outward; inward if negative. The result has fixed corners.",
            "0.1 mm",
            null);
    if (dialog.open() == Window.OK) {
      design.add(
          "Offset",
          () ->
              Combining.offset(
                  design.model(), shape, new Lengths(design.model()).of(dialog.getValue())));
    }
  }
}
