package dev.anc.material.service;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Formats;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import dev.anc.text.TextFile;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Reads JSON and YAML files as trees, within one allowance for all of them. */
final class DataFiles {
  private static final JsonFactory JSON =
      JsonFactory.builder().streamReadConstraints(Json.LIMITS).build();

  /**
   * With a comment too, which YAML would take for a key, so that the error names the true cause.
   */
  private static final Pattern JSON_START = Pattern.compile("\\s*+(?:\\{\\s*+[\"/]|\\[|/[/*])");

  private final Boundary boundary;
  private final Allowance allowance = new Allowance();

  DataFiles(Boundary boundary) {
    this.boundary = boundary;
  }

  /** It fails with a cause that has the line, if there is one, and names no path. */
  JsonNode read(Path file) throws IOException {
    return allowance.attempt(
        () -> {
          String text = TextFile.decode(boundary.read(file));
          allowance.spendBytes(text.length());
          return JSON_START.matcher(text).lookingAt() ? json(text) : YamlTree.of(text, allowance);
        });
  }

  /** Why {@link #read} failed. */
  static String causeOf(IOException failure) {
    return failure instanceof FileSystemException
        ? InputException.reason(failure)
        : String.valueOf(failure.getMessage());
  }

  String shown(Path file) {
    return boundary.shown(file);
  }

  private JsonNode json(String text) throws IOException {
    try (JsonParser parser = new Counting(JSON.createParser(text), allowance)) {
      try {
        parser.nextToken();
        return Json.tree(parser);
      } catch (JsonProcessingException e) {
        // A word that the parser quotes may be a credential.
        String cause = Formats.causeOf(e).replaceFirst(" '[^']{4,}'", "");
        throw new IOException(
            "line " + parser.currentLocation().getLineNr() + " cannot be read as JSON: " + cause,
            e);
      }
    }
  }

  private static final class Counting extends JsonParserDelegate {
    private final Allowance allowance;

    Counting(JsonParser parser, Allowance allowance) {
      super(parser);
      this.allowance = allowance;
    }

    @Override
    public JsonToken nextToken() throws IOException {
      JsonToken token = super.nextToken();
      if (token != null && (token.isScalarValue() || token.isStructStart())) {
        allowance.spendValue();
      }
      return token;
    }
  }
}
