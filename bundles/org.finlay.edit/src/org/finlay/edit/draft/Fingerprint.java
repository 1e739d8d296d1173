package org.finlay.edit.draft;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.finlay.edit.Attributes;
import org.finlay.layout.PlacedFiles;
import org.finlay.model.design.Design;
import org.finlay.model.design.DimensionLine;
import org.finlay.model.design.Element;
import org.finlay.model.design.Named;
import org.finlay.model.design.Rules;
import org.finlay.model.design.Setup;
import org.finlay.model.design.Study;

/** A digest of all in a design that a solve depends on, by which results are known to be stale. */
public final class Fingerprint {
  private static final Set<String> COSMETIC =
      Set.of("comments", "closingComments", "line", "description", "colour", "folder");

  private Fingerprint() {}

  public static String of(Design design) {
    StringBuilder text = new StringBuilder();
    for (Element element :
        PlacedFiles.withPlaced(design).stream()
            .flatMap(own -> Attributes.tree(own).stream())
            .toList()) {
      if (element instanceof Rules
          || element instanceof Study
          || element.eContainer() instanceof Study
          || element instanceof DimensionLine
          || element.eContainer() instanceof DimensionLine
          || element instanceof Setup && design.getSetups().indexOf(element) != 0) {
        continue;
      }
      text.append('\n').append(element.eClass().getName());
      for (EAttribute attribute : element.eClass().getEAllAttributes()) {
        boolean label = attribute.getName().equals("name") && !(element instanceof Named);
        if (element.eIsSet(attribute) && !label && !COSMETIC.contains(attribute.getName())) {
          text.append('\0').append(attribute.getName()).append('=').append(element.eGet(attribute));
        }
      }
    }
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256")
                  .digest(text.toString().getBytes(StandardCharsets.UTF_8)),
              0,
              12);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }
}
