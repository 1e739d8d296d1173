package org.finlay.ui;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.finlay.model.file.OutputFiles;
import org.finlay.model.file.UserFolder;

/** The user's choices, which are kept in the configuration folder. */
public enum Preference {
  DARK("Dark theme, whatever the desktop's is (from the next start)", false),
  REOPEN("Open the last designs again at the start", true),
  LAYOUT("Put the window and its views back as they were", true),
  SNAP("Snap in a design that has just been opened", true),
  GRID("Show the grid", true),
  REVERSE_WHEEL("Turning the wheel forward zooms the layout out", false);

  private static final Properties CHOSEN = read();

  private final String title;
  private final boolean usual;

  Preference(String title, boolean usual) {
    this.title = title;
    this.usual = usual;
  }

  public boolean isOn() {
    return Boolean.parseBoolean(CHOSEN.getProperty(key(), Boolean.toString(usual)));
  }

  String title() {
    return title;
  }

  /** Turns some on and all others off. That holds for this run even if it cannot be kept. */
  static void choose(Set<Preference> on) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Preference preference : values()) {
      CHOSEN.setProperty(preference.key(), Boolean.toString(on.contains(preference)));
      text.append(preference.key()).append('=').append(preference.isOn()).append('\n');
    }
    OutputFiles.write(Map.of(store(), text.toString().getBytes(StandardCharsets.UTF_8)));
  }

  private String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static Properties read() {
    try (InputStream text = Files.newInputStream(store())) {
      Properties chosen = new Properties();
      chosen.load(text);
      return chosen;
    } catch (IOException | IllegalArgumentException e) {
      return new Properties();
    }
  }

  private static Path store() {
    return UserFolder.path().resolve("preferences");
  }
}
