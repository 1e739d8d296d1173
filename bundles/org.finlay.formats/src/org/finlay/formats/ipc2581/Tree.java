package org.finlay.formats.ipc2581;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.finlay.formats.geometry.Limits;
import org.finlay.model.file.InputFile;

/**
 * An XML element with all that it holds.
 *
 * @param attributes names and values by turns
 */
record Tree(String name, int line, List<String> attributes, List<Tree> children) {
  private static final int MOST_ELEMENTS = 500_000;

  /** The element at which a reader stands, without its children. */
  static Tree head(XMLStreamReader xml) {
    List<String> attributes = new ArrayList<>(2 * xml.getAttributeCount());
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.add(xml.getAttributeLocalName(i));
      attributes.add(xml.getAttributeValue(i).strip());
    }
    return new Tree(
        xml.getLocalName(), xml.getLocation().getLineNumber(), attributes, new ArrayList<>(0));
  }

  /**
   * The same with them. The reader is left at its end.
   *
   * @param held counts the elements that are in memory
   */
  static Tree whole(XMLStreamReader xml, AtomicInteger held) throws XMLStreamException {
    Deque<Tree> open = new ArrayDeque<>(List.of(head(xml)));
    Tree root = open.peek();
    while (!open.isEmpty()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (held.incrementAndGet() > MOST_ELEMENTS) {
          throw new IllegalArgumentException(
              "the dictionaries and one set have more elements than the limit of 500 000.");
        }
        Tree child = head(xml);
        open.peek().children.add(child);
        open.push(child);
        Limits.requireShallow(open.size());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      }
    }
    return root;
  }

  /** Empty if it has no such attribute. */
  String text(String attribute) {
    for (int i = 0; i < attributes.size(); i += 2) {
      if (attributes.get(i).equals(attribute)) {
        return attributes.get(i + 1);
      }
    }
    return "";
  }

  double number(String attribute) {
    if (text(attribute).isEmpty()) {
      throw new IllegalArgumentException("<" + name + "> lacks its " + attribute + ".");
    }
    return InputFile.number(text(attribute));
  }

  double number(String attribute, double otherwise) {
    return text(attribute).isEmpty() ? otherwise : number(attribute);
  }

  boolean is(String attribute) {
    return text(attribute).equalsIgnoreCase("true") || text(attribute).equals("1");
  }

  Optional<Tree> find(String wanted) {
    return all(wanted).findFirst();
  }

  Stream<Tree> all(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted));
  }

  /** An attribute of its first child of some name; empty if there is none. */
  String text(String child, String attribute) {
    return find(child).map(found -> found.text(attribute)).orElse("");
  }
}
