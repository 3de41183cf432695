package dev.anc.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    List<Map<String, String>> entries = entries(parts.group(1));
    int number = Integer.parseInt(field(entries.get(0), "principle"));
    List<Requirement> requirements = new ArrayList<>();
    for (Map<String, String> entry : entries.subList(1, entries.size())) {
      requirements.add(requirement(entry, number));
    }
    return new Principle(
        number, field(entries.get(0), "title"), requirements, parts.group(2).strip());
  }

  private static Requirement requirement(Map<String, String> entry, int principle) {
    String applicability = field(entry, "applicability");
    return new Requirement(
        field(entry, "id"),
        principle,
        Tier.valueOf(field(entry, "tier")),
        applicability.equals("always") ? Optional.empty() : Optional.of(applicability),
        field(entry, "summary"));
  }

  private static String field(Map<String, String> entry, String name) {
    String value = entry.get(name);
    if (value == null) {
      throw new IllegalStateException("a principle's page lacks '" + name + "' in " + entry);
    }
    return value;
  }

  /**
   * The page's own keys, then those of each requirement. Every audit needs them, and starting a
   * YAML parser costs it as much as three probes. A test holds that such a parser reads the same.
   */
  private static List<Map<String, String>> entries(String frontMatter) {
    List<Map<String, String>> entries = new ArrayList<>(List.of(new HashMap<>()));
    for (String line : frontMatter.split("\n", -1)) {
      String pair = line.strip();
      if (pair.startsWith("- ")) {
        entries.add(new HashMap<>());
        pair = pair.substring(2);
      }
      int colon = pair.indexOf(": ");
      if (colon > 0) {
        String value = pair.substring(colon + 2);
        entries
            .get(entries.size() - 1)
            .put(
                pair.substring(0, colon),
                value.startsWith("\"") ? value.substring(1, value.length() - 1) : value);
      }
    }
    return entries;
  }
}
