package org.cofail.faulttree.xml;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;

/** Reads text into elements. Woodstox is used because it gives exact offsets. */
final class XmlParser {
  private static final int DEEPEST = 200;
  private static final WstxInputFactory FACTORY = new WstxInputFactory();

  static {
    // Nothing outside the file is ever fetched, and no entity can expand.
    FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    FACTORY.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    FACTORY.setProperty("com.ctc.wstx.lazyParsing", false);
  }

  private final Path file;
  private final XMLStreamReader2 reader;

  private XmlParser(Path file, XMLStreamReader2 reader) {
    this.file = file;
    this.reader = reader;
  }

  static Element parse(Path file, String text) {
    try {
      return new XmlParser(
              file, (XMLStreamReader2) FACTORY.createXMLStreamReader(new StringReader(text)))
          .document();
    } catch (XMLStreamException fault) {
      Location at = fault.getLocation();
      String cause = String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
      String hint =
          cause.contains("general entity")
              ? "; entities are not read, so use xi:include or write the text out"
              : "";
      throw new ModelException(
          new Place(file, at == null ? 1 : Math.max(1, at.getLineNumber())),
          "not well-formed XML: " + cause + hint);
    }
  }

  private Element document() throws XMLStreamException {
    List<Element> roots = new ArrayList<>();
    while (reader.hasNext()) {
      if (reader.next() == XMLStreamConstants.START_ELEMENT) {
        roots.add(element(1));
      }
    }
    if (roots.isEmpty()) {
      throw new XMLStreamException("the file holds no element");
    }
    return roots.get(0);
  }

  /** Those without a prefix. Nearly every element has one or none. */
  private Map<String, String> attributes() {
    int count = reader.getAttributeCount();
    if (count == 1 && isPlain(0)) {
      return Map.of(reader.getAttributeLocalName(0), reader.getAttributeValue(0));
    }
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < count; i++) {
      if (isPlain(i)) {
        attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
      }
    }
    return Map.copyOf(attributes);
  }

  private boolean isPlain(int attribute) {
    return Objects.toString(reader.getAttributePrefix(attribute), "").isEmpty();
  }

  private Element element(int depth) throws XMLStreamException {
    Place place = new Place(file, reader.getLocationInfo().getStartLocation().getLineNumber());
    if (depth > DEEPEST) {
      throw new ModelException(
          place,
          "elements are nested more than "
              + DEEPEST
              + " deep; give inner formulas gates of their own");
    }
    String name = reader.getPrefixedName();
    String namespace = Objects.toString(reader.getNamespaceURI(), "");
    Map<String, String> attributes = attributes();
    int start = (int) reader.getLocationInfo().getStartingCharOffset();
    int contentStart = (int) reader.getLocationInfo().getEndingCharOffset();
    List<Element> children = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int event = reader.next();
        event != XMLStreamConstants.END_ELEMENT;
        event = reader.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        children.add(element(depth + 1));
      } else if (event == XMLStreamConstants.CDATA
          || event == XMLStreamConstants.CHARACTERS && !(text.isEmpty() && reader.isWhiteSpace())) {
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      }
    }
    int end = (int) reader.getLocationInfo().getEndingCharOffset();
    return new Element(
        name,
        namespace,
        attributes,
        List.copyOf(children),
        text.toString().strip(),
        place,
        start,
        contentStart,
        end);
  }
}
