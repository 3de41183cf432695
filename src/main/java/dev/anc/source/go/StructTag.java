package dev.anc.source.go;

import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The settings in the tag of a struct's field: {@code help:"x"}, or kong's {@code kong:"help='x'"}.
 */
record StructTag(Map<String, String> settings) {
  private static final Pattern PLAIN = Pattern.compile("(\\w+)(?::\"((?:[^\"\\\\]|\\\\.)*+)\")?");
  private static final Pattern NESTED = Pattern.compile("(\\w+)(?:=(?:'([^']*+)'|([^,]*+)))?");

  static StructTag of(Node field) {
    Map<String, String> settings = new HashMap<>();
    PLAIN
        .matcher(field.field("tag").map(Outline::unquote).orElse(""))
        .results()
        .forEach(
            pair -> settings.put(pair.group(1), Objects.requireNonNullElse(pair.group(2), "")));
    NESTED
        .matcher(settings.getOrDefault("kong", ""))
        .results()
        .forEach(
            pair ->
                settings.put(
                    pair.group(1),
                    Objects.requireNonNullElse(pair.group(pair.group(2) == null ? 3 : 2), "")));
    return new StructTag(settings);
  }

  boolean has(String... keys) {
    return Stream.of(keys).anyMatch(settings::containsKey);
  }

  /** Empty if it is not set. */
  String get(String key) {
    return settings.getOrDefault(key, "");
  }
}
