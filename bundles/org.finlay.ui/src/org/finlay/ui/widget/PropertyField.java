package org.finlay.ui.widget;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.finlay.edit.Meaning;
import org.finlay.edit.property.Captions;
import org.finlay.edit.property.Property;
import org.finlay.model.DesignException;
import org.finlay.model.expression.Scope;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;

/**
 * Edits one property. Each key that makes a good value changes the design at once. A wrong entry is
 * marked, and the design has the value from before.
 */
final class PropertyField {

  private final OpenDesign design;
  private final Supplier<Property> source;
  private final Control control;
  private final Label value;
  private final Runnable faultChanged;
  private Object gesture = new Object();
  private boolean busy;
  private String known;
  private String fault = "";

  /** The value, the problem and the help as they are shown. */
  private List<String> marked = List.of();

  /** An expression gets a second control, which shows its value. */
  PropertyField(
      Composite parent, OpenDesign design, Supplier<Property> source, Runnable faultChanged) {
    this.design = design;
    this.source = source;
    this.faultChanged = faultChanged;
    Property property = source.get();
    if (property.meaning() == Meaning.FLAG) {
      control = Widgets.check(parent, "", this::commit);
    } else if (property.meaning().isExpression() || property.meaning() == Meaning.TEXT) {
      control = text(parent);
    } else {
      control = Widgets.choice(parent, List.of(), this::commit);
      control.setBackground(Icons.PAPER);
      control.setForeground(Icons.INK);
    }

    control
        .getAccessible()
        .addAccessibleListener(
            org.eclipse.swt.accessibility.AccessibleListener.getNameAdapter(
                event -> event.result = property.label()));
    control.setData(property.label());
    value = property.meaning().isExpression() ? Widgets.note(parent, "") : null;
  }

  Control control() {
    return control;
  }

  Optional<Label> value() {
    return Optional.ofNullable(value);
  }

  /** What is wrong with the entry; empty if nothing is. */
  String fault() {
    return fault;
  }

  /** Starts afresh, for another element. */
  void reset() {
    gesture = new Object();
    known = null;
  }

  void refresh(Scope scope) {
    if (busy) {
      return;
    }
    busy = true;
    Property property = source.get();
    if (control instanceof Combo combo) {
      Widgets.offer(
          combo,
          Stream.concat(property.choices().stream(), Stream.of(property.text()))
              .distinct()
              .toList(),
          0);
      combo.select(combo.indexOf(property.text()));
    } else if (control instanceof Button check) {
      check.setSelection(Boolean.parseBoolean(property.text()));
    }
    if (!property.text().equals(known)) {
      known = property.text();
      gesture = new Object();
      fault = "";
      if (control instanceof Text text) {
        text.setText(known);
      }
    }
    mark(property, scope);
    busy = false;
  }

  private Text text(Composite parent) {
    Text text = new Text(parent, SWT.BORDER);
    text.addListener(SWT.Modify, event -> commit());
    text.addListener(SWT.DefaultSelection, event -> finish());
    text.addListener(SWT.FocusOut, event -> finish());
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.ESC) {
            design.history().amend(gesture, "", () -> {});
            fault = "";
            finish();
          }
        });
    return text;
  }

  /** Ends the step that typing makes. A wrong entry stays, to be mended. */
  private void finish() {
    if (fault.isEmpty() && !control.isDisposed()) {
      reset();
      Property property = source.get();
      known =
          control instanceof Text text && text.getText().equals(property.text())
              ? property.text()
              : null;
      refresh(new Scope(design.model(), ignored -> {}));
      faultChanged.run();
    }
  }

  private void commit() {
    if (busy) {
      return;
    }
    busy = true;
    String entry =
        control instanceof Text text
            ? text.getText()
            : control instanceof Combo combo
                ? combo.getText()
                : Boolean.toString(((Button) control).getSelection());
    Property property = source.get();
    try {
      design
          .history()
          .amend(
              control instanceof Text ? gesture : new Object(),
              "Change " + property.label(),
              () -> property.set(entry));
      fault = "";
    } catch (DesignException e) {
      fault = Captions.capitalised(e.problem().message());
    } finally {
      busy = false;
    }
    if (!control.isDisposed()) {
      known = property.text();
      mark(property, new Scope(design.model(), ignored -> {}));
      faultChanged.run();
    }
  }

  private void mark(Property property, Scope scope) {
    String shown = "";
    String problem = fault;
    try {
      shown = property.value(design.model(), scope);
    } catch (DesignException e) {
      problem = fault.isEmpty() ? e.getMessage() : fault;
    }
    // GTK styles a field anew even for the colour and the tip that it has.
    List<String> now = List.of(shown, problem, property.help());
    if (now.equals(marked)) {
      return;
    }
    marked = now;
    if (control instanceof Text) {
      control.setBackground(problem.isEmpty() ? Icons.PAPER : Icons.WRONG);
      control.setForeground(Icons.INK);
    }
    // A tip would cover a list that has dropped down.
    control.setToolTipText(
        control instanceof Combo ? null : Ide.plain(problem.isEmpty() ? property.help() : problem));
    if (value != null) {
      value.setText(problem.isEmpty() ? shown : "no value");
      value.setForeground(problem.isEmpty() ? Icons.FAINT : Icons.ERROR);
    }
  }
}
