package dev.anc.target.manifest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.text.Json;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The dialect of setup.cfg: sections of keys, whose values go on in lines that are indented more.
 */
final class Ini {
  private static final Pattern SECTION = Pattern.compile("\\[([^\\]]++)\\].*");
  private static final Pattern KEY = Pattern.compile("([^=:]++)[=:](.*)");

  private Ini() {}

  static JsonNode parse(String text) throws IOException {
    ObjectNode sections = Json.object();
    ObjectNode section = null;
    String key = null;
    int keyIndent = 0;
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.isEmpty() || line.startsWith("#") || line.startsWith(";")) {
        continue;
      }
      int indent = lines.get(i).indexOf(line);
      Matcher header = SECTION.matcher(line);
      Matcher pair = KEY.matcher(line);
      if (section != null && key != null && indent > keyIndent) {
        section.put(key, section.path(key).asText() + "\n" + line);
      } else if (header.matches()) {
        section = sections.putObject(header.group(1));
        key = null;
      } else if (section != null && pair.matches()) {
        key = pair.group(1).strip().replace('-', '_');
        keyIndent = indent;
        section.put(key, pair.group(2).strip());
      } else {
        throw new IOException("line " + (i + 1) + ": expected [section] or key = value");
      }
    }
    return sections;
  }
}
