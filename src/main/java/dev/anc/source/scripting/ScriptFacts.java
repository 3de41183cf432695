package dev.anc.source.scripting;

import dev.anc.source.Call;
import dev.anc.source.Fact;
import dev.anc.source.SourceText;
import dev.anc.source.syntax.FactList;
import dev.anc.source.syntax.Node;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** The facts of one Python or JavaScript file. */
public final class ScriptFacts extends FactList {
  private final Script script;
  private final Set<String> colourLibraries = new HashSet<>();
  private final Set<Node> readFunctions = new HashSet<>();

  public ScriptFacts(SourceText source, Script script) {
    super(source, new ScriptGuards(script));
    this.script = script;
  }

  /** A key for what is made at this node, which no other file can name. */
  public String localKey(Node node) {
    return path() + "@" + node.start() + "+" + node.length();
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

  /**
   * Of {@code failed ? 3 : 0}, the number that most needs a name: any other before 1, and 1 before
   * 0.
   */
  private OptionalInt bareCode(Node code) {
    Node node = ScriptNodes.bare(code);
    if (!node.is("conditional_expression", "ternary_expression")) {
      return ScriptNodes.number(node);
    }
    return node.children().stream()
        .flatMapToInt(part -> bareCode(part).stream())
        .reduce((one, other) -> one == 0 || (one == 1 && other != 0) ? other : one);
  }

  @Override
  protected String functionName(Node node) {
    return script.functionName(node);
  }

  @Override
  protected Stream<Call> calls() {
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
                        && !guards(name).isEmpty()
                        && ScriptNodes.isFunction(script.value(name)));
    return Stream.concat(called, handedOn).map(name -> call(name.text(), name));
  }

  /** A wrapper often has the name of the library function that it calls. */
  private static boolean mayBeOwn(ScriptCall call) {
    return !call.path().matches("(?:click|typer|console|process|sys|inquirer)\\..*");
  }
}
