package org.finlay.ui;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.finlay.ui.widget.Widgets;

/** A check box for each preference. */
final class PreferencesDialog extends Dialog {
  private final Set<Preference> on = EnumSet.noneOf(Preference.class);

  PreferencesDialog() {
    super(Ide.shell());
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Preferences");
    Composite area = (Composite) super.createDialogArea(parent);
    Stream.of(Preference.values()).filter(Preference::isOn).forEach(on::add);
    for (Preference preference : Preference.values()) {
      Widgets.check(area, preference.title(), () -> toggle(preference))
          .setSelection(preference.isOn());
    }
    return area;
  }

  @Override
  protected void okPressed() {
    super.okPressed();
    try {
      Preference.choose(on);
    } catch (IOException e) {
      Ide.refuse("Preferences", Ide.explain(e));
    }
    Ide.activeDesign().ifPresent(design -> design.changed(OpenDesign.Aspect.LAYERS));
  }

  private void toggle(Preference preference) {
    if (!on.remove(preference)) {
      on.add(preference);
    }
  }
}
