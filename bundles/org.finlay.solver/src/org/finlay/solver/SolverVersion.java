package org.finlay.solver;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Finlay's version, from this bundle's manifest. */
public final class SolverVersion {
  public static final String NUMBER = read();

  private SolverVersion() {}

  private static String read() {
    try {
      for (URL manifest :
          Collections.list(
              SolverVersion.class.getClassLoader().getResources(JarFile.MANIFEST_NAME))) {
        try (InputStream text = manifest.openStream()) {
          java.util.jar.Attributes headers = new Manifest(text).getMainAttributes();
          if (String.valueOf(headers.getValue("Bundle-SymbolicName"))
              .startsWith(SolverVersion.class.getPackageName())) {
            return headers.getValue("Bundle-Version");
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // A program that has merged all jars into one keeps only its own manifest.
    return "unknown";
  }
}
