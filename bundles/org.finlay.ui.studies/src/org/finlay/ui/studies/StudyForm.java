package org.finlay.ui.studies;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.finlay.edit.Attributes;
import org.finlay.edit.StudyEdits;
import org.finlay.edit.draft.Snapshot;
import org.finlay.edit.property.Captions;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.ParameterSweep;
import org.finlay.model.design.Study;
import org.finlay.model.design.YieldAnalysis;
import org.finlay.study.Studies;
import org.finlay.ui.Ide;
import org.finlay.ui.Latest;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.ElementTable;
import org.finlay.ui.widget.ElementTable.Column;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.Widgets;

/** The fields of one study, and what is wrong with it. */
final class StudyForm {
  private final Composite form;
  private final OpenDesign design;
  private final Study study;

  StudyForm(Composite form, OpenDesign design, Study study) {
    this.form = form;
    this.design = design;
    this.study = study;
    Label fault = Widgets.paragraph(form, "");
    fault.setForeground(Icons.ERROR);
    Widgets.include(fault, false);
    new ElementTable(
        form,
        design,
        () -> List.of(study),
        Stream.of(
                new Column("Name", "name", 80),
                new Column("Set-up", "setup", 60),
                new Column("Accuracy", "accuracy", 100),
                new Column("Frequencies", "frequencies", 150),
                new Column("Trace", "trace", 40),
                new Column("Most solves", "solves", 40),
                new Column("Seed", "seed", 40))
            .filter(column -> Attributes.has(study, column.attribute()))
            .toList(),
        List.of());
    Design model = design.model();
    if (study instanceof YieldAnalysis analysis) {
      parts(
          analysis.getTolerances(),
          "Add Tolerance",
          () -> StudyEdits.addTolerance(analysis),
          new Column("Variable or step", "of", 150),
          new Column("Standard deviation", "sigma", 120));
      Widgets.paragraph(
          form,
          "The steps are etching, drill, registration, waveguide, thickness and permittivity. etching:Top is that of one layer.");
    } else {
      parts(
          StudyEdits.variations(study),
          "Add Variable",
          () -> StudyEdits.addVariation(model, study),
          new Column(
              study instanceof ParameterSweep ? "Variable" : "Variable, or edges(shape)",
              "variable",
              120),
          new Column(
              study instanceof ParameterSweep
                  ? "Start:stop:points, or a list"
                  : "Least:most, or least:most:grid",
              "values",
              240));
    }
    if (!(study instanceof ParameterSweep)) {
      parts(
          StudyEdits.goals(study),
          "Add Goal",
          () -> StudyEdits.addGoal(model, study),
          new Column("Goal, such as phase(S21/S31) = 90deg +- 1deg @ 79GHz", "text", 380));
    }
    Latest<String> checking =
        new Latest<>(
            found -> {
              if (!fault.isDisposed() && !fault.getText().equals(found)) {
                fault.setText(found);
                Widgets.include(fault, !found.isEmpty());
                Widgets.reflow(form);
              }
            });
    fault.moveBelow(null);
    design.follow(fault, () -> checking.prepare(this::check), OpenDesign.Aspect.MODEL);
  }

  private void parts(
      List<? extends Element> parts, String label, Supplier<Element> adder, Column... columns) {
    new ElementTable(
        form, design, () -> parts, List.of(columns), List.of(ElementTable.remove(design)));
    Widgets.button(
        Widgets.row(form), label, "add", () -> design.add(label, () -> List.of(adder.get())));
  }

  private Supplier<String> check() {
    Design copy = new Snapshot(design.model()).design();
    int index = design.model().getStudies().indexOf(study);
    return () -> {
      try {
        copy.getStudies().stream()
            .skip(Math.max(0, index))
            .limit(1)
            .forEach(own -> Studies.check(copy, own));
        return "";
      } catch (DesignException e) {
        return Ide.plain(
            Captions.capitalised(
                e.problem().place().origin() instanceof Study
                    ? e.problem().message()
                    : e.getMessage()));
      }
    };
  }
}
