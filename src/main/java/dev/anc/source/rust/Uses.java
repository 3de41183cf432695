package dev.anc.source.rust;

import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the {@code use} declarations of a file bring in. They count for the whole file. */
final class Uses {
  /** Names that each module of a project may have for its own arguments. */
  private static final Pattern COMMON_NAME =
      Pattern.compile(
          "(?i)args|arguments|opts?|options|flags|cli|app|cmd|(?:sub)?commands?|new|(?:make|build)_(?:sub)?command");

  private final Map<String, String> aliases = new HashMap<>();
  private final List<String> globs = new ArrayList<>();
  private final Map<String, Node> mentioned = new LinkedHashMap<>();
  private final Set<String> defined = new HashSet<>();
  private final String module;

  Uses(String path, List<Node> nodes) {
    String stem = path.replaceFirst("(?:/mod)?\\.rs$", "");
    module = stem.substring(stem.lastIndexOf('/') + 1).replaceFirst("^(?:main|lib)$", "crate");
    for (Node node : nodes) {
      if (node.is("use_declaration")) {
        node.field("argument").ifPresent(clause -> read(clause, ""));
      } else if (node.is("extern_crate_declaration")) {
        mentioned.putIfAbsent(node.textOf("name"), node);
      } else if (node.is("struct_item", "enum_item", "mod_item")
          || (node.is("function_item") && Outline.holder(node).is("source_file"))) {
        defined.add(node.textOf("name"));
      }
    }
    for (Node node : nodes) {
      if (isPath(node)
          && !isPath(Outline.holder(node))
          && !Outline.holder(node).type().contains("use_")) {
        mentioned.putIfAbsent(resolve(written(node)).get(0), node);
      } else if (node.is("token_tree")) {
        readTokens(node.tokens());
      }
    }
  }

  /** Inside a macro, the first name of each path is enough to tell its crate. */
  private void readTokens(List<Node> tokens) {
    for (int i = 1; i + 1 < tokens.size(); i++) {
      if (tokens.get(i).is("identifier")
          && tokens.get(i + 1).is("::")
          && !tokens.get(i - 1).is("::")) {
        mentioned.putIfAbsent(resolve(tokens.get(i).text()).get(0), tokens.get(i));
      }
    }
  }

  private static boolean isPath(Node node) {
    return node.is("scoped_identifier", "scoped_type_identifier");
  }

  private void read(Node clause, String prefix) {
    switch (clause.type()) {
      case "use_list" -> clause.children().forEach(part -> read(part, prefix));
      case "scoped_use_list" ->
          clause.field("list").ifPresent(list -> read(list, join(prefix, clause.textOf("path"))));
      case "use_wildcard" -> {
        String from = join(prefix, clause.first().map(Node::text).orElse(""));
        globs.add(from);
        mentioned.putIfAbsent(from + "::*", clause);
      }
      default -> {
        boolean renamed = clause.is("use_as_clause");
        String path = join(prefix, renamed ? clause.textOf("path") : clause.text());
        aliases.put(renamed ? clause.textOf("alias") : simpleName(path), path);
        mentioned.putIfAbsent(path, clause);
      }
    }
  }

  private static String join(String prefix, String rest) {
    String path = rest.isEmpty() || rest.equals("self") ? prefix : prefix + "::" + rest;
    return path.replaceFirst("^(?:::)+", "");
  }

  /** A path or type as text, without type arguments. */
  static String written(Node path) {
    if (path.is("generic_type", "generic_function", "generic_type_with_turbofish")) {
      return path.first().map(Uses::written).orElse("");
    }
    if (isPath(path)) {
      return path.field("path").map(outer -> written(outer) + "::").orElse("")
          + path.textOf("name");
    }
    return path.text();
  }

  static String simpleName(String path) {
    return path.substring(path.lastIndexOf(':') + 1);
  }

  /** The full paths that a written one may stand for, the likeliest first. */
  List<String> resolve(String path) {
    int end = path.indexOf("::");
    String head = end < 0 ? path : path.substring(0, end);
    String imported = aliases.get(head);
    if (imported != null) {
      return List.of(imported + path.substring(head.length()));
    }
    if (defined.contains(head)) {
      return List.of("self::" + path);
    }
    return Stream.concat(Stream.of(path), globs.stream().map(glob -> glob + "::" + path)).toList();
  }

  /** The first place that imports or names one of these paths, or something below it. */
  Optional<Node> find(String... prefixes) {
    return mentioned.entrySet().stream()
        .filter(
            entry ->
                Arrays.stream(prefixes)
                    .anyMatch(prefix -> (entry.getKey() + "::").startsWith(prefix + "::")))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  boolean has(String... prefixes) {
    return find(prefixes).isPresent();
  }

  /** A name for a type or function on which its definition and its uses in other files agree. */
  String key(String path) {
    List<String> parts = List.of(resolve(path).get(0).split("::", -1));
    String name = parts.get(parts.size() - 1);
    if (!COMMON_NAME.matcher(name).matches()) {
      return name;
    }
    String owner = parts.size() < 2 ? "self" : parts.get(parts.size() - 2);
    return (owner.equals("self") ? module : owner) + "::" + name;
  }
}
