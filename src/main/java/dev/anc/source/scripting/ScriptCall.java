package dev.anc.source.scripting;

import dev.anc.source.syntax.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A call in Python or JavaScript, with or without {@code new}.
 *
 * @param path what is called, as {@link Script#path} gives it
 * @param args the positional arguments
 */
public record ScriptCall(Node node, Node callee, String name, String path, List<Node> args) {
  /** Its name, where a finding points. */
  public Node at() {
    return ScriptNodes.tail(callee);
  }

  public Optional<Node> receiver() {
    return ScriptNodes.isMember(callee)
        ? callee.field("object").map(ScriptNodes::bare)
        : Optional.empty();
  }

  public boolean is(String... paths) {
    return Arrays.asList(paths).contains(path);
  }

  public boolean matches(Pattern paths) {
    return paths.matcher(path).matches();
  }

  public boolean isNamed(String... names) {
    return Arrays.asList(names).contains(name);
  }

  public Optional<Node> arg(int index) {
    return index < args.size() ? Optional.of(args.get(index)) : Optional.empty();
  }

  public Optional<Node> keyword(String key) {
    return node.field("arguments").flatMap(all -> ScriptNodes.entry(all, key));
  }

  /** Whether a keyword argument is written as this constant: true, false or none. */
  public boolean sets(String key, String constant) {
    return keyword(key).filter(value -> value.is(constant)).isPresent();
  }

  /** Whether {@code **more} may bring further keyword arguments. */
  public boolean hasOpenKeywords() {
    return node.field("arguments").stream()
        .flatMap(all -> all.children().stream())
        .anyMatch(argument -> argument.is("dictionary_splat"));
  }
}
