package org.finlay.ui.results;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.finlay.plot.Scale;
import org.finlay.ui.widget.PictureCanvas;

/** The plots that stand side by side: the first, and one for each further scale that is chosen. */
final class PlotRow {
  private final Composite row;
  private final PictureCanvas first;
  private final Map<Scale, PictureCanvas> further = new EnumMap<>(Scale.class);
  private final PlotControls controls;

  PlotRow(Composite parent, PlotControls controls) {
    this.controls = controls;
    row = new Composite(parent, SWT.NONE);
    row.setLayout(new FillLayout());
    first = new PictureCanvas(row, SWT.NONE);
    controls.follow(first, true);
  }

  PictureCanvas first() {
    return first;
  }

  Map<Scale, PictureCanvas> further() {
    return Collections.unmodifiableMap(further);
  }

  /** Adds the plot of a scale, or takes it away. */
  void toggle(Scale scale) {
    if (further.containsKey(scale)) {
      further.remove(scale).dispose();
    } else {
      further.put(scale, new PictureCanvas(row, SWT.NONE));
      controls.follow(further.get(scale), false);
    }
    row.layout();
  }
}
