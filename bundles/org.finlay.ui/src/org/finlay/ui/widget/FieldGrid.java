package org.finlay.ui.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.finlay.edit.property.Property;
import org.finlay.model.expression.Scope;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;

/** A grid of fields on a sheet that follows the design, with the message of a wrong entry below. */
abstract class FieldGrid extends Composite {
  private static final int VALUE_WIDTH = 80;

  final OpenDesign design;

  private final List<PropertyField> fields = new ArrayList<>();
  private Label fault;
  private Object shape;

  FieldGrid(Composite parent, OpenDesign design, int columns) {
    super(parent, SWT.NONE);
    this.design = design;
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 3).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
  }

  /**
   * Brings the fields up to date. They are made anew only if the grid's shape has changed, so
   * typing goes on.
   */
  final void update(Object newShape, Runnable build) {
    boolean rebuilt = !newShape.equals(shape);
    if (rebuilt) {
      shape = newShape;
      fields.clear();
      Stream.of(getChildren()).forEach(Control::dispose);
      build.run();
      fault = Widgets.paragraph(this, "");
      fault.setForeground(Icons.ERROR);
      ((GridData) fault.getLayoutData()).horizontalSpan = ((GridLayout) getLayout()).numColumns;
      ((GridData) fault.getLayoutData()).grabExcessHorizontalSpace = false;
      Widgets.include(fault, false);
    }
    Scope scope = new Scope(design.model(), ignored -> {});
    fields.forEach(field -> field.refresh(scope));
    showFault();
    if (rebuilt) {
      Widgets.reflow(this);
    }
  }

  final void reset() {
    fields.forEach(PropertyField::reset);
  }

  /** A field that takes some columns; the value of an expression takes the last of them. */
  final Control field(Supplier<Property> property, int columns, int width, boolean grows) {
    PropertyField field = new PropertyField(this, design, property, this::showFault);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .span(field.value().isPresent() ? columns - 1 : columns, 1)
        .hint(width, SWT.DEFAULT)
        .grab(grows, false)
        .applyTo(field.control());
    field.value().ifPresent(GridDataFactory.swtDefaults().hint(VALUE_WIDTH, SWT.DEFAULT)::applyTo);
    fields.add(field);
    field.control().addListener(SWT.FocusIn, event -> Widgets.reveal(field.control()));
    return field.control();
  }

  /** A field in one narrow column, with no room for its value. */
  final void cell(Supplier<Property> property, int width) {
    field(property, 2, width, true);
    fields.get(fields.size() - 1).value().ifPresent(value -> Widgets.include(value, false));
  }

  private void showFault() {
    Optional<PropertyField> wrong =
        fields.stream().filter(field -> !field.fault().isEmpty()).findFirst();
    String text = Ide.plain(wrong.map(PropertyField::fault).orElse(""));
    if (!fault.isDisposed() && !text.equals(fault.getText())) {
      fault.setText(text);
      Widgets.include(fault, wrong.isPresent());
      wrong.ifPresent(field -> fault.moveBelow(lastInRow(field.control())));
      Widgets.reflow(this);
    }
  }

  private Control lastInRow(Control control) {
    int columns = ((GridLayout) getLayout()).numColumns;
    int cells = 0;
    boolean passed = false;
    for (Control child : getChildren()) {
      cells +=
          child == fault || child.getLayoutData() instanceof GridData hidden && hidden.exclude
              ? 0
              : child.getLayoutData() instanceof GridData data ? data.horizontalSpan : 1;
      passed |= child == control;
      if (passed && cells % columns == 0) {
        return child;
      }
    }
    return control;
  }
}
