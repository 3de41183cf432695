package dev.anc.source.compiled;

import dev.anc.source.syntax.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A call of a function, method or macro in Rust or Go.
 *
 * @param at its name, where a finding points
 * @param paths what the name may stand for once imports are resolved; none for a method
 */
public record CompiledCall(
    Node node, Node at, String name, List<String> paths, Optional<Node> receiver, List<Node> args) {

  public boolean is(String... qualified) {
    return Arrays.stream(qualified).anyMatch(paths::contains);
  }

  public boolean matches(Pattern qualified) {
    return paths.stream().anyMatch(path -> qualified.matcher(path).matches());
  }

  public boolean isNamed(String... names) {
    return Arrays.asList(names).contains(name);
  }

  public boolean isMethod(String... names) {
    return paths.isEmpty() && isNamed(names);
  }

  public Optional<Node> arg(int index) {
    return index >= 0 && index < args.size() ? Optional.of(args.get(index)) : Optional.empty();
  }
}
