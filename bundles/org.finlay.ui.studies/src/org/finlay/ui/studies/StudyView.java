package org.finlay.ui.studies;

import org.eclipse.swt.widgets.Composite;
import org.finlay.ui.DesignView;
import org.finlay.ui.OpenDesign;

/** What the last study found. */
public final class StudyView extends DesignView {
  public StudyView() {
    super("A study's curves show here, with sliders to tune the design by.");
  }

  @Override
  protected void fill(Composite area, OpenDesign design) {
    new StudyPanel(area, design);
  }
}
