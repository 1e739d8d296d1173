package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the arrows of docs/architecture.md. The compiler holds each bundle to its manifest. */
class ArchitectureTest {
  private static final String OURS = "org.finlay.";

  private static List<Attributes> manifests() throws IOException {
    List<Attributes> manifests = new ArrayList<>();
    try (DirectoryStream<Path> bundles =
        Files.newDirectoryStream(Designs.ROOT.resolve("bundles"), OURS + "*")) {
      for (Path bundle : bundles) {
        try (InputStream text = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
          manifests.add(new Manifest(text).getMainAttributes());
        }
      }
    }
    return manifests;
  }

  private static String name(Attributes manifest) {
    return manifest.getValue("Bundle-SymbolicName").split(";")[0].substring(OURS.length());
  }

  private static List<String> clauses(Attributes manifest, String header) {
    String value = manifest.getValue(header);
    return value == null ? List.of() : List.of(value.replaceAll("\"[^\"]*\"", "").split(",\\s*"));
  }

  @Test
  void eachBundleUsesWhatTheManualSays() throws IOException {
    Map<String, Set<String>> documented = new TreeMap<>();
    for (String line : Files.readAllLines(Designs.ROOT.resolve("docs/architecture.md"))) {
      Matcher row = Pattern.compile("\\| `([a-z.]+)` \\|.*\\|(.*)\\|.*\\|").matcher(line);
      if (row.matches()) {
        documented.put(
            row.group(1),
            Pattern.compile("[a-z.]+")
                .matcher(row.group(2))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet()));
      }
    }
    Map<String, Set<String>> actual = new TreeMap<>();
    for (Attributes manifest : manifests()) {
      actual.put(
          name(manifest),
          clauses(manifest, "Require-Bundle").stream()
              .filter(bundle -> bundle.startsWith(OURS) && !bundle.contains("thirdparty"))
              .map(bundle -> bundle.split(";")[0].substring(OURS.length()))
              .collect(Collectors.toSet()));
    }
    assertEquals(documented, actual);
  }

  @Test
  void onlyTheIdeTouchesTheWorkbenchAndTheNumericsKnowNoEclipse() throws IOException {
    for (Attributes manifest : manifests()) {
      String name = name(manifest);
      String used = clauses(manifest, "Require-Bundle") + " " + clauses(manifest, "Import-Package");
      assertEquals(
          name.startsWith("ui"),
          used.matches(".*org\\.eclipse\\.(ui|swt|jface|gef|draw2d).*"),
          name);
      if (Set.of("linalg", "fem", "network").contains(name)) {
        assertFalse(used.contains("org.eclipse") || used.contains(OURS + "model"), name);
      }
    }
  }

  @Test
  void onlyTheApisArePublic() throws IOException {
    assertEquals(
        List.of(
            "org.finlay.layout.component", "org.finlay.layout.extension", "org.finlay.solver.api"),
        manifests().stream()
            .flatMap(manifest -> clauses(manifest, "Export-Package").stream())
            .filter(clause -> !clause.contains("x-friends") && !clause.contains("x-internal"))
            .sorted()
            .toList());
  }
}
