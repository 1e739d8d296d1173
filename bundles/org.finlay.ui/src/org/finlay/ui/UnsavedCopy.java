package org.finlay.ui;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.finlay.model.file.OutputFiles;

/**
 * A design as it stood in an editor, with what is needed to put it back there.
 *
 * @param file the design's own; null if it has none yet
 * @param stamp of that file, when it was last read or written
 */
record UnsavedCopy(Design design, String name, Path file, String stamp) {
  static UnsavedCopy read(Path source) throws IOException {
    Properties entries = new Properties();
    try (InputStream bytes = Files.newInputStream(source)) {
      entries.load(bytes);
      Design design =
          DesignFile.parse(entries.getProperty("design", "").getBytes(StandardCharsets.UTF_8));
      design.setFolder(entries.getProperty("folder"));
      return new UnsavedCopy(
          design,
          entries.getProperty("name", "untitled"),
          Optional.ofNullable(entries.getProperty("file")).map(Path::of).orElse(null),
          entries.getProperty("stamp", ""));
    } catch (IOException | DesignException | IllegalArgumentException e) {
      throw new IOException("cannot recover " + source + ": " + e.getMessage(), e);
    }
  }

  void write(Path target) throws IOException {
    Properties entries = new Properties();
    entries.putAll(Map.of("design", DesignFile.text(design), "name", name, "stamp", stamp));
    Optional.ofNullable(design.getFolder()).ifPresent(folder -> entries.put("folder", folder));
    Optional.ofNullable(file).ifPresent(path -> entries.put("file", path.toString()));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    entries.store(bytes, "Unsaved work, which Finlay offers when it next starts");
    OutputFiles.write(Map.of(target, bytes.toByteArray()));
  }
}
