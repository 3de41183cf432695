package dev.anc.source.javascript;

import dev.anc.source.Fact;
import dev.anc.source.Site;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptCall;
import dev.anc.source.scripting.ScriptFacts;
import dev.anc.source.scripting.ScriptNodes;
import dev.anc.source.syntax.Memo;
import dev.anc.source.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The commands and options of commander, and of cac, whose calls have the same shape. */
final class Commander {
  /** The tool itself, which other files know only as a parameter or an import. */
  private static final String PROGRAM = "commander:program";

  private static final Pattern MAKES_COMMAND =
      Pattern.compile("commander\\.(?:Command|createCommand)|cac(?:\\.cac|\\.CAC)?");
  private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--?\\w[\\w.-]*");

  private final Script script;
  private final ScriptFacts facts;
  private final Memo<Node, Optional<Node>> commands = new Memo<>(Optional.empty());
  private final Map<Node, List<ScriptCall>> methods = new LinkedHashMap<>();
  private final Map<Node, String> keys = new HashMap<>();
  private final Map<Node, ScriptCall> calledOn = new HashMap<>();
  private final Set<Node> attached = new HashSet<>();

  Commander(Script script, ScriptFacts facts) {
    this.script = script;
    this.facts = facts;
  }

  void read() {
    for (ScriptCall call : script.calls()) {
      call.receiver().ifPresent(receiver -> calledOn.put(receiver, call));
      command(call.node()).ifPresent(this::methodsOf);
      call.receiver().flatMap(this::command).ifPresent(command -> methodsOf(command).add(call));
    }
    methods
        .keySet()
        .forEach(command -> keys.put(command, isTop(command) ? PROGRAM : facts.localKey(command)));
    List<ScriptCall> ofProgram =
        methods.keySet().stream()
            .filter(this::isProgram)
            .flatMap(it -> methodsOf(it).stream())
            .toList();
    boolean handled = has(ofProgram, "exitOverride", "configureOutput");
    boolean inherited = !has(ofProgram, "enablePositionalOptions");
    boolean isParsedHere = has(ofProgram, "parse", "parseAsync");
    methods.keySet().forEach(command -> readCommand(command, handled, isParsedHere));
    for (ScriptCall call : script.calls()) {
      Optional<Node> owner = call.receiver().flatMap(this::command);
      boolean isGlobal = inherited && owner.filter(this::isProgram).isPresent();
      if (call.isNamed("option", "requiredOption")) {
        readOption(call, List.of(), owner, isGlobal);
      } else if (call.isNamed("addOption")) {
        call.arg(0)
            .flatMap(this::optionStart)
            .ifPresent(start -> readOptionObject(start, owner, isGlobal));
      } else if (call.isNamed("parse", "parseAsync") && owner.filter(this::isKnown).isPresent()) {
        facts.add(new Fact.Parse(facts.site(call.at()), handled || isCaughtFromCac(call)));
        facts.add(call.at(), Fact.EntryPoint::new);
      } else if (call.isNamed("exitOverride")) {
        facts.add(new Fact.Parse(facts.site(call.at()), true));
      }
    }
    script.calls().stream()
        .filter(call -> makesOption(call) && !attached.contains(call.node()))
        .forEach(call -> readOptionObject(call, Optional.empty(), false));
  }

  private List<ScriptCall> methodsOf(Node command) {
    return methods.computeIfAbsent(command, key -> new ArrayList<>());
  }

  private static boolean has(List<ScriptCall> calls, String... names) {
    return calls.stream().anyMatch(call -> call.isNamed(names));
  }

  private boolean isProgram(Node command) {
    return PROGRAM.equals(keys.get(command));
  }

  /** Whether this file shows how the command was set up. */
  private boolean isKnown(Node command) {
    return script.call(command).isPresent()
        || script.path(command).matches("commander(?:\\.program)?");
  }

  /** The call that made the command behind an expression, or the name that brought it. */
  private Optional<Node> command(Node expression) {
    return commands.get(script.value(expression), this::findCommand);
  }

  private Optional<Node> findCommand(Node node) {
    String path = script.path(node);
    if (path.matches("commander(?:\\.program)?")) {
      return Optional.of(node);
    }
    Optional<ScriptCall> made = script.call(node);
    if (made.isEmpty()) {
      return Optional.of(node)
          .filter(
              it ->
                  path.equals("commander.Command()") || ScriptNodes.lastName(it).equals("program"));
    }
    ScriptCall call = made.get();
    if (call.matches(MAKES_COMMAND)) {
      return Optional.of(node);
    }
    if (call.isNamed("opts", "optsWithGlobals", "createOption")) {
      return Optional.empty();
    }
    Optional<Node> parent = script.result(node).or(call::receiver).flatMap(this::command);
    // With a description, commander declares a separate executable and returns the parent.
    boolean returnsChild =
        call.isNamed("command") && (script.string(call, 1).isEmpty() || path.startsWith("cac"));
    return returnsChild ? parent.map(it -> node) : parent;
  }

  private boolean isTop(Node command) {
    Optional<ScriptCall> made =
        script.call(command).filter(it -> !script.path(command).equals("commander"));
    if (made.isEmpty()) {
      return isKnown(command) || ScriptNodes.lastName(command).equals("program");
    }
    return !made.get().isNamed("command")
        && (made.get().path().startsWith("cac")
            || has(methodsOf(command), "parse", "parseAsync", "version", "exitOverride")
            || name(made.get()).isEmpty());
  }

  private String name(ScriptCall made) {
    return script
        .string(made, 0)
        .or(() -> setting(made.node(), "name"))
        .orElse("")
        .replaceFirst("(?s)[\\s<\\[].*", "");
  }

  private Optional<String> setting(Node command, String method) {
    return methodsOf(command).stream()
        .filter(call -> call.isNamed(method))
        .flatMap(call -> script.string(call, 0).stream())
        .findFirst();
  }

  private void readCommand(Node command, boolean handled, boolean isParsedHere) {
    String key = keys.getOrDefault(command, "");
    Optional<ScriptCall> made = script.call(command);
    Site site = facts.site(made.map(ScriptCall::at).orElse(command));
    if (isProgram(command) && isKnown(command)) {
      facts.add(new Fact.Command(site, key, "", "", true));
      if (made.isPresent() && !isParsedHere && has(methodsOf(command), "version")) {
        facts.add(new Fact.Parse(site, handled));
      }
    } else if (made.isPresent()) {
      String summary =
          setting(command, "description").or(() -> script.string(made.get(), 1)).orElse("");
      facts.add(new Fact.Command(site, key, name(made.get()), summary, false));
    }
    for (ScriptCall call : methodsOf(command)) {
      Optional<Node> child = call.isNamed("addCommand") ? call.arg(0) : Optional.of(call.node());
      if (call.isNamed("command", "addCommand")) {
        String part =
            child
                .flatMap(this::command)
                .filter(it -> !it.equals(command))
                .map(keys::get)
                .orElse(facts.localKey(call.node()));
        facts.add(new Fact.Includes(facts.site(call.at()), key, part, true));
      }
    }
  }

  /** Cac throws its errors, where commander prints them and exits. */
  private static boolean isCaughtFromCac(ScriptCall parse) {
    return parse.path().startsWith("cac") && OptionTables.isInsideTry(parse.node());
  }

  private static boolean makesOption(ScriptCall call) {
    return call.is("commander.Option") || call.isNamed("createOption");
  }

  private Optional<ScriptCall> optionStart(Node option) {
    Optional<ScriptCall> call = script.call(script.value(option));
    for (int step = 0; step < 20 && call.filter(it -> !makesOption(it)).isPresent(); step++) {
      call =
          call.flatMap(it -> script.result(it.node()).or(it::receiver))
              .map(script::value)
              .flatMap(script::call);
    }
    return call.filter(Commander::makesOption);
  }

  private void readOptionObject(ScriptCall start, Optional<Node> owner, boolean isGlobal) {
    attached.add(start.node());
    List<ScriptCall> chain =
        Stream.iterate(calledOn.get(start.node()), Objects::nonNull, it -> calledOn.get(it.node()))
            .toList();
    readOption(start, chain, owner, isGlobal);
  }

  private void readOption(
      ScriptCall call, List<ScriptCall> chain, Optional<Node> owner, boolean isGlobal) {
    String flags = script.string(call, 0).orElse("");
    if (owner.isPresent()
        && call.arg(0).isPresent()
        && (flags.isEmpty() || flags.replaceFirst("[<\\[].*", "").contains("${"))) {
      facts.add(call.at(), Fact.ComputedOptions::new);
      return;
    }
    if (!flags.startsWith("-")) {
      return;
    }
    Optional<Node> choices =
        chain.stream().filter(it -> it.isNamed("choices")).findFirst().flatMap(it -> it.arg(0));
    facts.add(
        new Fact.Option(
            facts.site(call.at()),
            owner.filter(it -> isKnown(it) || isProgram(it)).map(keys::get).orElse(""),
            FLAG.matcher(flags.replaceFirst("[<\\[].*", ""))
                .results()
                .map(MatchResult::group)
                .toList(),
            flags.contains("<") || flags.contains("["),
            script.text(call.arg(1)),
            choices.map(script::members).orElse(List.of()),
            OptionTables.typeName(choices, script),
            has(chain, "env") || call.args().stream().anyMatch(it -> Script.mentions(it, "env")),
            isGlobal));
  }
}
