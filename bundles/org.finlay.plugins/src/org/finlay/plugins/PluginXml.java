package org.finlay.plugins;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.finlay.layout.ComponentRegistry;
import org.finlay.layout.ExtensionPoint;
import org.finlay.layout.MaterialLibrary;
import org.finlay.model.DesignException;
import org.finlay.model.InputException;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Checks the extensions of a plugin.xml, whose mistakes the extension registry would only log. */
final class PluginXml extends DefaultHandler {
  static final String FILE = "plugin.xml";

  private final Map<String, Contribution> found = new LinkedHashMap<>();
  private final String origin;
  private final Predicate<String> hasClass;
  private Locator locator;
  private int depth;

  /** That of the extension being read, if it is one of Finlay's. */
  private Optional<ExtensionPoint> point = Optional.empty();

  private PluginXml(String origin, Predicate<String> hasClass) {
    this.origin = origin;
    this.hasClass = hasClass;
  }

  /** All that it adds to Finlay's extension points. The origin is the file that errors name. */
  static List<Contribution> read(String origin, byte[] text, Predicate<String> hasClass) {
    PluginXml handler = new PluginXml(origin, hasClass);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.parse(new ByteArrayInputStream(text), handler);
    } catch (SAXParseException e) {
      throw new InputException(origin, e.getLineNumber(), "broken XML: " + e.getMessage());
    } catch (IOException e) {
      throw new InputException(
          origin, 0, "the text is in an unknown encoding. Save the file as UTF-8.");
    } catch (SAXException | ParserConfigurationException e) {
      throw new IllegalStateException("The XML parser failed", e);
    }
    if (handler.found.isEmpty()) {
      throw new InputException(
          origin,
          0,
          "it adds nothing to any of Finlay's extension points: "
              + Stream.of(ExtensionPoint.values())
                  .map(ExtensionPoint::id)
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return List.copyOf(handler.found.values());
  }

  /** Later releases may add components, and a design must not change its meaning when they do. */
  static boolean isReserved(String component) {
    return component.startsWith(ComponentRegistry.OURS);
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startElement(String uri, String localName, String tag, Attributes attributes) {
    depth++;
    if (depth == 1) {
      expect(List.of("plugin"), tag);
    } else if (depth == 2) {
      point =
          Stream.of(ExtensionPoint.values())
              .filter(
                  ours -> tag.equals("extension") && ours.id().equals(attributes.getValue("point")))
              .findFirst();
    } else if (depth == 3 && point.isPresent()) {
      expect(point.get().tags(), tag);
      Contribution added =
          point.get() == ExtensionPoint.MATERIALS
              ? material(tag, attributes)
              : coded(point.get(), tag, attributes);
      if (found.put(added.key(), added) != null) {
        throw fault("the " + added.describe() + " is given twice.");
      }
    }
  }

  @Override
  public void endElement(String uri, String localName, String tag) {
    depth--;
  }

  private Contribution material(String tag, Attributes attributes) {
    Map<String, String> values = new HashMap<>();
    IntStream.range(0, attributes.getLength())
        .forEach(i -> values.put(attributes.getQName(i), attributes.getValue(i)));
    boolean conductor = tag.equals("conductor");
    List<String> known =
        conductor
            ? List.of("name", "conductivity", "roughness")
            : List.of("name", "permittivity", "lossTangent", "frequency");
    for (String name : values.keySet()) {
      if (!known.contains(name)) {
        throw fault(
            "a <"
                + tag
                + "> has no attribute "
                + name
                + ". It has: "
                + String.join(", ", known)
                + ".");
      }
    }
    String name = required(tag, attributes, "name");
    try {
      if (conductor) {
        MaterialLibrary.conductor(values);
      } else {
        MaterialLibrary.dielectric(values);
      }
    } catch (DesignException e) {
      throw fault(e.getMessage());
    }
    return new Contribution(ExtensionPoint.MATERIALS, name, "");
  }

  private Contribution coded(ExtensionPoint kind, String tag, Attributes attributes) {
    String id = required(tag, attributes, "id");
    required(tag, attributes, "name");
    // The registry lets data for the object follow a colon.
    String type = required(tag, attributes, "class").replaceFirst(":.*", "");
    if (isReserved(id)) {
      throw fault(
          "the id \""
              + id
              + "\" starts with \""
              + ComponentRegistry.OURS
              + "\", which is kept for Finlay's own "
              + kind.word()
              + ".");
    }
    if (id.toLowerCase(Locale.ROOT).endsWith(".finlay")) {
      throw fault("the id \"" + id + "\" ends in \".finlay\", as only a design's file may.");
    }
    if (kind != ExtensionPoint.COMPONENTS && !(Headers.isId(id) && id.contains("."))) {
      throw fault(
          "the id \""
              + id
              + "\" must be like acme."
              + tag
              + ": the plug-in's id, a dot and a word.");
    }
    if (!hasClass.test(type)) {
      throw fault("the plug-in has no class " + type + ".");
    }
    return new Contribution(kind, id, type);
  }

  private String required(String tag, Attributes attributes, String name) {
    String value = attributes.getValue(name);
    if (value == null || value.isBlank()) {
      throw fault("each <" + tag + "> needs the attribute " + name + ".");
    }
    return value.strip();
  }

  private void expect(List<String> wanted, String tag) {
    if (!wanted.contains(tag)) {
      throw fault("<" + tag + "> stands where <" + String.join("> or <", wanted) + "> should.");
    }
  }

  private InputException fault(String cause) {
    return new InputException(origin, locator.getLineNumber(), cause);
  }
}
