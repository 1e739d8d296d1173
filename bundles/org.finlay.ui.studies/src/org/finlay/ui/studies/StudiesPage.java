package org.finlay.ui.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.finlay.edit.References;
import org.finlay.edit.StudyEdits;
import org.finlay.edit.property.Captions;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.ParameterSweep;
import org.finlay.model.design.Study;
import org.finlay.slurm.Slurm;
import org.finlay.ui.DesignPage;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Widgets;

/** The design's studies: one is picked, edited and run. */
public final class StudiesPage implements DesignPage {
  private OpenDesign design;
  private Composite sheet;
  private Combo chooser;
  private List<Button> actions;
  private Composite form;
  private Study shown;

  @Override
  public void create(Composite parent, OpenDesign opened) {
    design = opened;
    sheet = Widgets.sheet(parent);
    Composite adders = Widgets.row(sheet);
    adder(adders, "Add Sweep", StudyEdits::addSweep);
    adder(adders, "Add Optimisation", StudyEdits::addOptimisation);
    adder(adders, "Add Yield Analysis", StudyEdits::addYield);
    Composite bar = Widgets.row(sheet);
    chooser =
        Widgets.choice(
            bar,
            List.of(),
            () ->
                design.select(
                    List.of(design.model().getStudies().get(chooser.getSelectionIndex()))));
    chooser.setLayoutData(new RowData(260, SWT.DEFAULT));
    actions = new ArrayList<>(List.of(Widgets.button(bar, "Run", "simulate", () -> run(false))));
    if (Slurm.isInstalled()) {
      actions.add(Widgets.button(bar, "On Slurm", null, () -> run(true)));
    }
    Button remove =
        Widgets.button(
            bar,
            "Remove",
            "remove",
            () ->
                design.edit(
                    "Remove a Study", () -> References.remove(design.model(), List.of(shown))));
    design.follow(
        sheet,
        () -> {
          refresh();
          remove.setEnabled(shown != null);
        },
        OpenDesign.Aspect.MODEL,
        OpenDesign.Aspect.SELECTION,
        OpenDesign.Aspect.RESULTS);
  }

  @Override
  public boolean holds(Element element) {
    return element instanceof Study || element.eContainer() instanceof Study;
  }

  private void adder(Composite row, String label, Function<Design, Study> change) {
    Widgets.button(
        row, label, "add", () -> design.add(label, () -> List.of(change.apply(design.model()))));
  }

  private void run(boolean onSlurm) {
    StudySession session = StudySession.of(design);
    StudyWork work = new StudyWork(session, shown);
    session.show(Findings.begun(Captions.of(shown)));
    session.start(Captions.of(shown), onSlurm ? work::onSlurm : work::here);
  }

  private void refresh() {
    List<Study> studies = design.model().getStudies();
    Study wanted =
        Stream.concat(
                Stream.concat(
                    design.selection().stream(),
                    design.selection().stream().map(Element::eContainer)),
                Stream.concat(Stream.ofNullable(shown), studies.stream()))
            .filter(studies::contains)
            .map(Study.class::cast)
            .findFirst()
            .orElse(null);
    Widgets.offer(chooser, studies.stream().map(Captions::of).toList(), 0);
    chooser.select(studies.indexOf(wanted));
    chooser.setEnabled(wanted != null);
    for (Button action : actions) {
      action.setEnabled(
          StudySession.of(design).running().isEmpty()
              && (action == actions.get(0) ? wanted != null : wanted instanceof ParameterSweep));
    }
    if (form == null || wanted != shown) {
      shown = wanted;
      Optional.ofNullable(form).ifPresent(Composite::dispose);
      form = new Composite(sheet, SWT.NONE);
      GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(form);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
      if (wanted == null) {
        Widgets.paragraph(
            form,
            "A study solves the design many times, and is saved with it. A sweep steps through values of variables,"
                + " an optimisation searches them for goals, and a yield analysis scatters them and the steps of fabrication.");
      } else {
        new StudyForm(form, design, wanted);
      }
      Widgets.reflow(sheet);
    }
  }
}
