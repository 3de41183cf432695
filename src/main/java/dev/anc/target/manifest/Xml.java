package dev.anc.target.manifest;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.fasterxml.jackson.dataformat.xml.XmlFactory;
import dev.anc.text.Json;
import java.io.IOException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLResolver;

/** XML as a JSON tree, in which repeated elements are a list. No DTD or entity is ever loaded. */
final class Xml {
  private static final XmlFactory FACTORY = factory();

  private Xml() {}

  /** The contents of the root element. */
  static JsonNode parse(String text) throws IOException {
    try (JsonParser parser = FACTORY.createParser(text.stripLeading())) {
      parser.nextToken();
      return tree(parser, 0);
    }
  }

  private static JsonNode tree(JsonParser parser, int depth) throws IOException {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      return TextNode.valueOf(parser.getValueAsString(""));
    }
    if (depth > Json.MAX_NESTING) {
      throw new IOException("it nests deeper than the limit of " + Json.MAX_NESTING);
    }
    ObjectNode element = Json.object();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      parser.nextToken();
      JsonNode child = tree(parser, depth + 1);
      JsonNode earlier = element.get(name);
      if (earlier instanceof ArrayNode list) {
        list.add(child);
      } else {
        element.set(name, earlier == null ? child : element.arrayNode().add(earlier).add(child));
      }
    }
    return element;
  }

  private static XmlFactory factory() {
    XmlFactory factory = new XmlFactory();
    XMLInputFactory input = factory.getXMLInputFactory();
    input.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    input.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Maven takes HTML's entities with no declaration, and developers' names use them.
    XMLResolver placeholder = (publicId, systemId, base, name) -> "?";
    input.setProperty("com.ctc.wstx.undeclaredEntityResolver", placeholder);
    return factory;
  }
}
