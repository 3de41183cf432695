package dev.anc.source.syntax;

import dev.anc.source.Call;
import dev.anc.source.Fact;
import dev.anc.source.FileFacts;
import dev.anc.source.Guard;
import dev.anc.source.Site;
import dev.anc.source.SourceText;
import dev.anc.text.Internal;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The facts of one file, as they are gathered. */
public abstract class FactList {
  private static final int LEVELS_TO_CONDITION = 16;

  private final SourceText source;
  private final GuardMap guards;
  private final List<Fact> facts = new ArrayList<>();

  protected FactList(SourceText source, GuardMap guards) {
    this.source = source;
    this.guards = guards;
  }

  /** The name of the function around the node; empty at the top level. */
  protected abstract String functionName(Node node);

  /** The calls that may be of the project's own functions. */
  protected abstract Stream<Call> calls();

  protected final Set<Guard> guards(Node node) {
    return guards.of(node);
  }

  protected final Call call(String callee, Node at) {
    return new Call(callee, functionName(at), guards(at));
  }

  public final String path() {
    return source.path();
  }

  @Internal
  public final boolean isEntry() {
    return source.isEntry();
  }

  public final int line(Node node) {
    return source.lineOf(node.start());
  }

  /** A call may have guards built in, beside those that it stands behind. */
  public final Site site(Node node, Guard... builtIn) {
    return source.site(
        node.start(), functionName(node), GuardMap.union(guards(node), Set.of(builtIn)));
  }

  public final void add(Fact fact) {
    facts.add(fact);
  }

  /** Adds a fact that has nothing but its site. */
  public final void add(Node node, Function<Site, Fact> fact) {
    facts.add(fact.apply(site(node)));
  }

  public final void prompt(Node at, boolean standsInForOption) {
    Site site = standsInForOption ? site(at, Guard.PROMPT_OPTION) : site(at);
    add(new Fact.Prompt(site));
    add(
        new Fact.Condition(
            site,
            at.ancestors()
                .limit(LEVELS_TO_CONDITION)
                .flatMap(outer -> outer.field("condition").stream())
                .flatMap(test -> test.walk().stream())
                .filter(part -> part.children().isEmpty() && part.start() < at.start())
                .map(part -> Words.kebab(part.text()))
                .collect(Collectors.toUnmodifiableSet())));
  }

  public final <T extends Fact> List<T> all(Class<T> kind) {
    return facts.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The long names of the options so far, in kebab case and without their dashes. */
  public final Set<String> optionNames() {
    return all(Fact.Option.class).stream()
        .flatMap(option -> option.names().stream())
        .map(Words::kebab)
        .filter(name -> name.length() > 1)
        .collect(Collectors.toUnmodifiableSet());
  }

  public final FileFacts finish() {
    return new FileFacts(
        facts.stream()
            .distinct()
            .sorted(Comparator.comparingInt(fact -> fact.site().line()))
            .toList(),
        calls().collect(Collectors.toUnmodifiableSet()));
  }
}
