package org.finlay.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/** Light or dark: as the desktop is at the start, or dark by preference. */
public final class Theme {
  private static boolean forcedDark;

  private Theme() {}

  public static boolean isDark() {
    return forcedDark || Display.isSystemDarkTheme();
  }

  /** Once there is a display, and before anything has taken its colours. */
  static void choose() {
    // GTK lets nothing override this variable.
    if (Preference.DARK.isOn() && System.getenv("GTK_THEME") == null) {
      try {
        // SWT has this switch on every system, but no public way to it.
        Class.forName(
                "org.eclipse.swt.internal." + SWT.getPlatform() + ".OS",
                true,
                SWT.class.getClassLoader())
            .getMethod("setTheme", boolean.class)
            .invoke(null, true);
        forcedDark = true;
      } catch (ReflectiveOperationException e) {
        ILog.of(Theme.class).warn("The system's controls cannot be made dark.", e);
      }
    }
    System.setProperty("cssTheme", isDark() ? "finlay.dark" : "finlay.theme");
  }
}
