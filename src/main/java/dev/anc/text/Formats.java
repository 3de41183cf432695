package dev.anc.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.util.stream.Collectors;

/** TOML and YAML as JSON trees, within the same limits. */
public final class Formats {
  private Formats() {}

  public static JsonNode toml(String text) throws IOException {
    return read(TomlFactory.builder().streamReadConstraints(Json.LIMITS).build(), text);
  }

  /** The first document. */
  public static JsonNode yaml(String text) throws IOException {
    return read(YAMLFactory.builder().streamReadConstraints(Json.LIMITS).build(), text);
  }

  /** The line, from 1, at which a parser gave up. */
  public static int lineOf(IOException failure) {
    return failure instanceof JsonProcessingException at && at.getLocation() != null
        ? Math.max(1, at.getLocation().getLineNr())
        : 1;
  }

  /** The line, from 1, of the value at a JSON pointer in valid JSON or YAML; else the first. */
  public static int lineOf(String text, boolean isYaml, String pointer) {
    try (JsonParser parser = (isYaml ? new YAMLFactory() : new JsonFactory()).createParser(text)) {
      while (parser.nextToken() != null) {
        if (parser.getParsingContext().pathAsPointer().toString().equals(pointer)) {
          return parser.currentTokenLocation().getLineNr();
        }
      }
      return pointer.isEmpty()
          ? 1
          : lineOf(text, isYaml, pointer.substring(0, pointer.lastIndexOf('/')));
    } catch (IOException invalid) {
      return 1;
    }
  }

  /** Why it gave up, on one line and without the names of its classes. */
  public static String causeOf(IOException failure) {
    String said =
        String.valueOf(
            failure instanceof JsonProcessingException known
                ? known.getOriginalMessage()
                : failure.getMessage());
    String plain =
        said.lines().filter(line -> !line.startsWith(" ")).collect(Collectors.joining(": "));
    return Printable.cut(
        Printable.line(
            plain.replaceAll(
                ", from `[^`]*`| \\((?:start marker|for \\w+ starting) at .*| \\(not recognized as one .*",
                "")),
        200);
  }

  private static JsonNode read(JsonFactory format, String text) throws IOException {
    try (JsonParser parser = format.createParser(text)) {
      return parser.nextToken() == null ? Json.object() : Json.tree(parser);
    } catch (StackOverflowError e) {
      throw new IOException("it nests deeper than the limit of " + Json.MAX_NESTING, e);
    }
  }
}
