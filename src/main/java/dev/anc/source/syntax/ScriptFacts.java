package dev.anc.source.syntax;

import dev.anc.source.Call;
import dev.anc.source.Fact;
import dev.anc.source.FileFacts;
import dev.anc.source.Guard;
import dev.anc.source.Site;
import dev.anc.source.SourceText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The facts of one Python or JavaScript file, as they are gathered. */
public final class ScriptFacts {
  private final SourceText source;
  private final Script script;
  private final ScriptGuards guards;
  private final List<Fact> facts = new ArrayList<>();
  private final Set<String> colourLibraries = new HashSet<>();
  private final Set<Node> readFunctions = new HashSet<>();

  public ScriptFacts(SourceText source, Script script) {
    this.source = source;
    this.script = script;
    this.guards = new ScriptGuards(script);
  }

  public String path() {
    return source.path();
  }

  /** A key for what is made at this node, which no other file can name. */
  public String localKey(Node node) {
    return source.path() + "@" + node.start() + "+" + node.length();
  }

  public Site site(Node node, Guard... builtIn) {
    return source.site(
        node.start(),
        script.functionName(node),
        ScriptGuards.union(guards.of(node), Set.of(builtIn)));
  }

  public void add(Fact fact) {
    facts.add(fact);
  }

  /** Adds a fact that has nothing but its site. */
  public void add(Node node, Function<Site, Fact> fact) {
    facts.add(fact.apply(site(node)));
  }

  /** A library is one cause, however often a file calls it, so only the first call is kept. */
  public void colour(Node at, String library, boolean heedsNoColor, boolean testsTerminal) {
    if (colourLibraries.add(library)) {
      add(new Fact.Colour(site(at), heedsNoColor, testsTerminal));
    }
  }

  /** Adds an exit, and the codes that a function behind it returns. */
  public void exit(Node at, Optional<Node> code, boolean terminates) {
    add(new Fact.Exit(site(at), code.map(this::bareCode).orElse(OptionalInt.empty()), terminates));
    code.map(script::value)
        .flatMap(script::call)
        .ifPresent(call -> returnedCodes(script.value(call.callee())));
  }

  /** Adds the numbers that a function returns as exit codes. */
  public void returnedCodes(Node function) {
    if (readFunctions.add(function)) {
      script.results(function).stream()
          .filter(result -> bareCode(result).isPresent())
          .forEach(result -> add(new Fact.Exit(site(result), bareCode(result), false)));
    }
  }

  /** Of {@code failed ? 3 : 0}, the number that most needs a name. */
  private OptionalInt bareCode(Node code) {
    Node node = ScriptNodes.bare(code);
    return node.is("conditional_expression", "ternary_expression")
        ? node.children().stream().flatMapToInt(part -> bareCode(part).stream()).max()
        : ScriptNodes.number(node);
  }

  public <T extends Fact> List<T> all(Class<T> kind) {
    return facts.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public FileFacts finish() {
    Stream<Node> called =
        script.calls().stream()
            .filter(call -> !call.name().isEmpty() && mayBeOwn(call))
            .map(ScriptCall::at);
    // A function that is handed on behind a guard is called behind it.
    Stream<Node> handedOn =
        script.nodes("identifier").stream()
            .filter(
                name ->
                    !name.isField("name")
                        && !guards.of(name).isEmpty()
                        && ScriptNodes.isFunction(script.value(name)));
    Set<Call> calls =
        Stream.concat(called, handedOn)
            .map(name -> new Call(name.text(), script.functionName(name), guards.of(name)))
            .collect(Collectors.toUnmodifiableSet());
    return new FileFacts(
        facts.stream()
            .distinct()
            .sorted(Comparator.comparingInt(fact -> fact.site().line()))
            .toList(),
        calls);
  }

  /** A wrapper often has the name of the library function that it calls. */
  private static boolean mayBeOwn(ScriptCall call) {
    return !call.path().matches("(?:click|typer|console|process|sys|inquirer)\\..*");
  }
}
