package org.finlay.ui.results;

import org.eclipse.swt.widgets.Composite;
import org.finlay.ui.DesignView;
import org.finlay.ui.OpenDesign;

/** The board in three dimensions. */
public final class SolidBoardView extends DesignView {
  public SolidBoardView() {
    super("A design's layers, vias and waveguides show here.");
  }

  @Override
  protected void fill(Composite area, OpenDesign design) {
    new SolidPanel(area, design);
  }
}
