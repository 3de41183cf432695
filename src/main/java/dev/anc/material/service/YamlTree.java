package dev.anc.material.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.text.Json;
import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * The first document of a YAML text as a JSON tree, with the aliases and merge keys that Jackson
 * leaves unresolved. No tag makes an object of any class.
 */
final class YamlTree {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:0|[1-9]\\d{0,30})(?:\\.\\d{1,30})?(?:[eE][-+]?\\d{1,2})?");

  /** The scanner's time grows with the square of a word's length. */
  private static final int MAX_WORD = 1 << 20;

  private final Parser parser;
  private final Allowance allowance;
  private final Map<String, JsonNode> anchors = new HashMap<>();
  private int line = 1;

  private YamlTree(String text, Allowance allowance) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    this.parser = new ParserImpl(new StreamReader(text), options);
    this.allowance = allowance;
  }

  static JsonNode of(String text, Allowance allowance) throws IOException {
    refuseLongWords(text);
    YamlTree tree = new YamlTree(text, allowance);
    try {
      return tree.document();
    } catch (MarkedYAMLException e) {
      int at = e.getProblemMark() == null ? tree.line : e.getProblemMark().getLine() + 1;
      throw failure(at, e.getProblem());
    } catch (ReaderException e) {
      throw failure(lineAt(text, text.indexOf(e.getCodePoint())), "it has a control character");
    } catch (YAMLException | IllegalArgumentException e) {
      throw failure(tree.line, "a value is malformed");
    }
  }

  private JsonNode document() throws IOException {
    parser.getEvent();
    return parser.getEvent().is(Event.ID.DocumentStart) ? value(0) : Json.object();
  }

  private JsonNode value(int depth) throws IOException {
    NodeEvent event = (NodeEvent) parser.getEvent();
    line = event.getStartMark().getLine() + 1;
    if (event instanceof AliasEvent) {
      JsonNode known = anchors.get(event.getAnchor());
      if (known == null) {
        throw failure(line, "an alias has no complete anchor before it");
      }
      spendAll(known, depth);
      return known;
    }
    spend(depth);
    JsonNode node =
        event instanceof ScalarEvent scalar
            ? scalar(scalar)
            : event.is(Event.ID.MappingStart) ? mapping(depth + 1) : sequence(depth + 1);
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), node);
    }
    return node;
  }

  private ObjectNode mapping(int depth) throws IOException {
    ObjectNode object = NODES.objectNode();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      String key = key(depth);
      JsonNode value = value(depth);
      if (key.equals("<<") && value.isContainerNode()) {
        for (JsonNode merged : value.isArray() ? value : List.of(value)) {
          merged.forEachEntry(object::putIfAbsent);
        }
      } else {
        object.set(key, value);
      }
    }
    parser.getEvent();
    return object;
  }

  private String key(int depth) throws IOException {
    if (parser.peekEvent() instanceof ScalarEvent scalar && scalar.getAnchor() == null) {
      parser.getEvent();
      return scalar.getValue();
    }
    return value(depth).asText();
  }

  private ArrayNode sequence(int depth) throws IOException {
    ArrayNode array = NODES.arrayNode();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      array.add(value(depth));
    }
    parser.getEvent();
    return array;
  }

  /** By YAML 1.2, in which a date and {@code NO} are text. */
  private static JsonNode scalar(ScalarEvent event) {
    String text = event.getValue();
    String tag = event.getTag() == null ? "" : event.getTag();
    if (tag.endsWith("binary")) {
      return NODES.binaryNode(Base64.getMimeDecoder().decode(text));
    }
    if (!event.isPlain() || tag.endsWith("str")) {
      return NODES.textNode(text);
    }
    return switch (text) {
      case "", "~", "null", "Null", "NULL" -> NODES.nullNode();
      case "true", "True", "TRUE" -> NODES.booleanNode(true);
      case "false", "False", "FALSE" -> NODES.booleanNode(false);
      default ->
          NUMBER.matcher(text).matches() ? Json.parse(text).orElseThrow() : NODES.textNode(text);
    };
  }

  /** An alias costs as much as a copy would, since whoever walks the tree meets it each time. */
  private void spendAll(JsonNode node, int depth) throws IOException {
    spend(depth);
    allowance.spendBytes(node.isValueNode() ? node.asText().length() : 0);
    for (JsonNode child : node) {
      spendAll(child, depth + 1);
    }
  }

  private void spend(int depth) throws IOException {
    allowance.spendValue();
    if (depth > Json.MAX_NESTING) {
      throw failure(line, "it nests deeper than the limit of " + Json.MAX_NESTING);
    }
  }

  private static void refuseLongWords(String text) throws IOException {
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) <= ' ') {
        start = i;
      } else if (i - start > MAX_WORD) {
        throw failure(lineAt(text, i), "a word is longer than the limit of 1 mebibyte");
      }
    }
  }

  private static int lineAt(String text, int index) {
    return 1 + (int) text.chars().limit(Math.max(0, index)).filter(c -> c == '\n').count();
  }

  private static IOException failure(int line, String cause) {
    return new IOException("line " + line + " cannot be read as YAML: " + cause);
  }
}
