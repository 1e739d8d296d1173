package org.finlay.ui.analysis;

import java.util.Arrays;
import org.eclipse.swt.widgets.Combo;
import org.finlay.model.Numbers;
import org.finlay.ui.widget.Widgets;

/** Fills the lists from which a point of a sweep is picked. */
final class Frequencies {
  private Frequencies() {}

  /**
   * Gives the point that is picked: the same frequency as before if it is there, and else the
   * middle one.
   */
  static int offer(Combo combo, double[] hertz) {
    Widgets.offer(
        combo, Arrays.stream(hertz).mapToObj(Numbers::frequency).toList(), hertz.length / 2);
    combo.requestLayout();
    return combo.getSelectionIndex();
  }
}
