package dev.anc.spec;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Formats;
import dev.anc.text.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a page of {@code principles/}. The pages ship in the jar, so a fault here is a bug. */
final class PrinciplePage {
  private static final Pattern FRONT_MATTER = Pattern.compile("(?s)---\n(.*?\n)---\n(.*)");

  private PrinciplePage() {}

  static Principle parse(String text) {
    // Git may check the pages out with CRLF.
    Matcher parts = FRONT_MATTER.matcher(text.replace("\r\n", "\n"));
    if (!parts.matches()) {
      throw new IllegalStateException("a principle's page has no front matter");
    }
    JsonNode front = yaml(parts.group(1));
    int number = Integer.parseInt(field(front, "principle"));
    List<Requirement> requirements = new ArrayList<>();
    for (JsonNode entry : front.path("requirements")) {
      requirements.add(requirement(entry, number));
    }
    return new Principle(number, field(front, "title"), requirements, parts.group(2).strip());
  }

  private static Requirement requirement(JsonNode entry, int principle) {
    String applicability = field(entry, "applicability");
    return new Requirement(
        field(entry, "id"),
        principle,
        Tier.valueOf(field(entry, "tier")),
        applicability.equals("always") ? Optional.empty() : Optional.of(applicability),
        field(entry, "summary"));
  }

  private static String field(JsonNode object, String name) {
    if (!object.hasNonNull(name)) {
      throw new IllegalStateException(
          "a principle's page lacks '" + name + "' in " + Json.compact(object));
    }
    return object.get(name).asText();
  }

  private static JsonNode yaml(String text) {
    try {
      return Formats.yaml(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
