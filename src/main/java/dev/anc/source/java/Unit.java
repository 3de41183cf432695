package dev.anc.source.java;

import com.github.javaparser.Position;
import com.github.javaparser.ast.Node;
import dev.anc.source.Call;
import dev.anc.source.Fact;
import dev.anc.source.FileFacts;
import dev.anc.source.Guard;
import dev.anc.source.Site;
import dev.anc.source.SourceText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One file while it is read: its imports, and the facts so far. */
final class Unit {
  private final SourceText source;
  private final Imports imports;
  private final List<Fact> facts = new ArrayList<>();
  private final Set<Call> calls = new HashSet<>();

  Unit(SourceText source, Imports imports) {
    this.source = source;
    this.imports = imports;
  }

  Imports imports() {
    return imports;
  }

  /** A quick test that spares a finder its work. It proves nothing: the text may be a comment. */
  boolean mayUse(String text) {
    return source.text().contains(text);
  }

  /** As {@link #mayUse}, for the parsers whose usage errors and option values are followed. */
  boolean mayUseParser() {
    return Stream.of("picocli", "jcommander", "commons.cli", "args4j").anyMatch(this::mayUse);
  }

  /** The key of something that other files cannot name. */
  String localKey(String name) {
    return source.path() + "#" + name;
  }

  Site site(Node node, Scope scope) {
    return site(node, scope.function(), scope.guards());
  }

  Site site(Node node, String function, Set<Guard> guards) {
    Position start = node.getBegin().orElse(Position.HOME);
    return source.site(start.line, start.column, function, guards);
  }

  void add(Fact fact) {
    facts.add(fact);
  }

  void add(Call call) {
    calls.add(call);
  }

  /** Says that an owner takes in a type, under each key that the type's name may stand for. */
  void include(Site site, String owner, String writtenType, boolean asSubcommand) {
    imports
        .keys(writtenType)
        .forEach(key -> add(new Fact.Includes(site, owner, key, asSubcommand)));
  }

  FileFacts facts() {
    return new FileFacts(List.copyOf(facts), Set.copyOf(calls));
  }
}
