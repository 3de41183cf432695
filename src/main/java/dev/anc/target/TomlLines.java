package dev.anc.target;

import dev.anc.text.Parts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lines of the keys in a valid TOML text, which the parser does not keep. */
final class TomlLines {
  private static final Pattern HEADER =
      Pattern.compile("\\s*+(\\[\\[?)([^\\[\\]]++)\\]\\]?\\s*+(?:#.*)?");
  private static final Pattern KEY = Pattern.compile("\\s*+([^=#\\[{]++)=");

  private final List<String> lines;
  private final Map<String, Integer> starts = new HashMap<>();

  TomlLines(String text) {
    lines = text.lines().toList();
    Map<String, Integer> lengths = new HashMap<>();
    String table = "";
    boolean inLongString = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Matcher header = HEADER.matcher(line);
      Matcher key = KEY.matcher(line);
      if (!inLongString && header.matches()) {
        table = table(header, lengths);
        starts.putIfAbsent(pointer(header.group(2)), i);
        starts.putIfAbsent(table, i);
      } else if (!inLongString && key.lookingAt()) {
        starts.putIfAbsent(table + pointer(key.group(1)), i);
      }
      inLongString ^= line.split("\"\"\"|'''", -1).length % 2 == 0;
    }
  }

  /** The line, from 1, of the value at this JSON pointer or of the nearest thing around it. */
  int of(String pointer) {
    String known = pointer;
    while (!known.isEmpty() && !starts.containsKey(known)) {
      known = known.substring(0, known.lastIndexOf('/'));
    }
    int start = starts.getOrDefault(known, 0);
    // Inside an inline table or a dotted key, the last name is looked for in the text.
    String name = pointer.substring(pointer.lastIndexOf('/') + 1);
    Pattern assigned = Pattern.compile("(?<![\\w-])" + Pattern.quote(name) + "[\"']?\\s*[=.\\]]");
    boolean exact = known.equals(pointer) || Parts.isDigits(name);
    return 1
        + (exact
            ? start
            : IntStream.range(start, lines.size())
                .filter(i -> assigned.matcher(lines.get(i)).find())
                .findFirst()
                .orElse(start));
  }

  private static String table(Matcher header, Map<String, Integer> lengths) {
    String name = pointer(header.group(2));
    if (header.group(1).length() == 2) {
      return name + "/" + (lengths.merge(name, 1, Integer::sum) - 1);
    }
    String parent = name.substring(0, name.lastIndexOf('/'));
    return lengths.containsKey(parent)
        ? parent + "/" + (lengths.getOrDefault(parent, 1) - 1) + name.substring(parent.length())
        : name;
  }

  private static String pointer(String dottedKey) {
    return "/" + dottedKey.replaceAll("[\\s\"']", "").replace('.', '/');
  }
}
