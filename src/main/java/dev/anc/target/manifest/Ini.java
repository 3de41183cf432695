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
    List<String> lines = text.lines().toList();
    int next = 0;
    while (next < lines.size()) {
      String line = lines.get(next++);
      if (isBlankOrComment(line)) {
        continue;
      }
      Matcher header = SECTION.matcher(line.strip());
      Matcher pair = KEY.matcher(line.strip());
      if (header.matches()) {
        section = sections.putObject(header.group(1));
      } else if (section != null && pair.matches()) {
        StringBuilder value = new StringBuilder(pair.group(2).strip());
        while (next < lines.size() && continues(lines.get(next), line)) {
          String more = lines.get(next++);
          if (!isBlankOrComment(more)) {
            value.append('\n').append(more.strip());
          }
        }
        section.put(pair.group(1).strip().replace('-', '_'), value.toString());
      } else {
        throw new IOException("line " + next + ": expected [section] or key = value");
      }
    }
    return sections;
  }

  private static boolean continues(String line, String keyLine) {
    return isBlankOrComment(line) || indent(line) > indent(keyLine);
  }

  private static boolean isBlankOrComment(String line) {
    String text = line.stripLeading();
    return text.isEmpty() || text.startsWith("#") || text.startsWith(";");
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }
}
