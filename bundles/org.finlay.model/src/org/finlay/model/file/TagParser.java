package org.finlay.model.file;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Parses XML into tags. It refuses document types, so it expands and fetches nothing. */
final class TagParser extends DefaultHandler2 {
  private static final int DEEPEST = 64;

  private final Deque<Tag> open = new ArrayDeque<>();
  private final List<String> pendingComments = new ArrayList<>();
  private Locator locator;
  private Tag root;

  private TagParser() {}

  static Tag parse(String text) {
    if (text.isBlank()) {
      throw new DesignException(Place.DESIGN, "the file is empty.");
    }
    TagParser handler = new TagParser();
    try {
      SAXParser parser = SAXParserFactory.newDefaultInstance().newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.parse(new InputSource(new StringReader(text)), handler);
    } catch (SAXParseException e) {
      throw new DesignException(new Place(e.getLineNumber(), ""), "broken XML: " + e.getMessage());
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw new IllegalStateException("The XML parser failed", e);
    }
    handler.root.closingComments().addAll(handler.pendingComments);
    return handler.root;
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) {
    throw new DesignException(
        new Place(locator.getLineNumber(), ""), "a design has no <!DOCTYPE>. Remove it.");
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    Tag tag = new Tag(name, locator.getLineNumber());
    for (int i = 0; i < attributes.getLength(); i++) {
      tag.attributes().put(attributes.getQName(i), attributes.getValue(i));
    }
    if (open.size() > DEEPEST) {
      throw tag.fault("it is nested over " + DEEPEST + " deep.");
    }
    movePendingComments(tag.comments());
    if (open.isEmpty()) {
      root = tag;
    } else {
      open.peek().children().add(tag);
    }
    open.push(tag);
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    movePendingComments(open.pop().closingComments());
  }

  @Override
  public void comment(char[] text, int start, int length) {
    pendingComments.add(new String(text, start, length));
  }

  @Override
  public void characters(char[] text, int start, int length) {
    String stray = new String(text, start, length).replaceAll("\\h", " ");
    if (!stray.isBlank()) {
      // The locator stands at the end of the text, which may be some lines on.
      long linesOn = stray.stripLeading().chars().filter(c -> c == '\n').count();
      throw new DesignException(
          new Place(locator.getLineNumber() - (int) linesOn, ""),
          "stray text \""
              + stray.strip().lines().findFirst().orElse("")
              + "\". Values go in attributes, and notes in <!-- comments -->.");
    }
  }

  private void movePendingComments(List<String> target) {
    target.addAll(pendingComments);
    pendingComments.clear();
  }
}
