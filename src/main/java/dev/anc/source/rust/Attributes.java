package dev.anc.source.rust;

import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The attributes and documentation of each item, which the tree has as siblings before it. */
final class Attributes {
  private final Map<Node, List<Node>> before = new HashMap<>();

  /** One comma-separated part of a token tree, such as {@code long = "name"}. */
  record Setting(String name, List<Node> value) {
    Optional<String> string() {
      return value.stream().findFirst().filter(Outline::isString).map(Outline::unquote);
    }

    List<String> strings() {
      return value.stream()
          .flatMap(node -> node.walk().stream())
          .filter(Outline::isString)
          .map(Outline::unquote)
          .toList();
    }

    List<Setting> inner() {
      return value.stream()
          .filter(node -> node.is("token_tree"))
          .flatMap(tree -> settings(tree).stream())
          .toList();
    }

    boolean isOn() {
      return value.stream().noneMatch(node -> node.text().matches("\\(?false\\)?"));
    }
  }

  Attributes(List<Node> all) {
    for (Node parent : all) {
      List<Node> pending = new ArrayList<>();
      for (Node child : parent.tokens()) {
        if (child.is("inner_attribute_item")) {
          before.computeIfAbsent(parent, key -> new ArrayList<>()).add(child);
        } else if (child.is("attribute_item") || child.isComment()) {
          pending.add(child);
        } else if (!pending.isEmpty()) {
          before.put(child, pending);
          pending = new ArrayList<>();
        }
      }
    }
  }

  /** The item's attributes by the last part of their names, those under {@code cfg_attr} too. */
  private List<Setting> of(Node item) {
    return before.getOrDefault(item, List.of()).stream()
        .flatMap(node -> node.children().stream())
        .filter(node -> node.is("attribute"))
        .map(attribute -> setting(attribute.children()))
        .flatMap(
            setting ->
                setting.name().equals("cfg_attr")
                    ? setting.inner().stream().skip(1).filter(inner -> !inner.name().equals("test"))
                    : Stream.of(setting))
        .toList();
  }

  /** The settings inside the item's attributes of these names. */
  List<Setting> settings(Node item, String... attributes) {
    return of(item).stream()
        .filter(attribute -> List.of(attributes).contains(attribute.name()))
        .flatMap(attribute -> attribute.inner().stream())
        .toList();
  }

  boolean derives(Node item, String... traits) {
    return find(settings(item, "derive"), traits).isPresent();
  }

  String documentation(Node item) {
    return before.getOrDefault(item, List.of()).stream()
        .map(comment -> comment.textOf("doc").strip())
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** Whether the item is compiled only for tests or benchmarks. */
  boolean isTest(Node item) {
    return before.containsKey(item)
        && (find(of(item), "test", "bench", "rstest", "test_case").isPresent()
            || settings(item, "cfg").stream().anyMatch(Attributes::needsTest));
  }

  private static boolean needsTest(Setting condition) {
    return switch (condition.name()) {
      case "test", "doctest" -> true;
      case "all" -> condition.inner().stream().anyMatch(Attributes::needsTest);
      case "any" -> condition.inner().stream().allMatch(Attributes::needsTest);
      default -> false;
    };
  }

  static Optional<Setting> find(List<Setting> settings, String... names) {
    return settings.stream().filter(setting -> List.of(names).contains(setting.name())).findFirst();
  }

  /** The tokens of a token tree, split at its commas. */
  static List<List<Node>> parts(Node tree) {
    List<List<Node>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    for (Node token : tree.tokens()) {
      if (token.is(",")) {
        parts.add(new ArrayList<>());
      } else if (!token.isComment() && !token.is("(", ")", "[", "]", "{", "}")) {
        parts.get(parts.size() - 1).add(token);
      }
    }
    return parts.stream().filter(part -> !part.isEmpty()).toList();
  }

  private static List<Setting> settings(Node tree) {
    return parts(tree).stream().map(Attributes::setting).toList();
  }

  private static Setting setting(List<Node> tokens) {
    int name = 0;
    while (name + 2 < tokens.size() && tokens.get(name + 1).is("::")) {
      name += 2;
    }
    return tokens.isEmpty()
        ? new Setting("", List.of())
        : new Setting(
            Uses.simpleName(tokens.get(name).text()),
            tokens.stream().skip(name + 1L).filter(token -> !token.is("=")).toList());
  }
}
