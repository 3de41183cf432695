package dev.anc.source.javascript;

import dev.anc.source.Fact;
import dev.anc.source.Site;
import dev.anc.source.scripting.Binding;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptCall;
import dev.anc.source.scripting.ScriptFacts;
import dev.anc.source.scripting.ScriptNodes;
import dev.anc.source.syntax.Memo;
import dev.anc.source.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The commands and options of yargs, in chains, in objects and in command modules. */
final class Yargs {
  private static final String TOP = "yargs:top";

  private final Script script;
  private final ScriptFacts facts;
  private final OptionTables tables;
  private final Map<Node, String> builders = new HashMap<>();
  private final Memo<Node, Optional<String>> owners = new Memo<>(Optional.empty());

  Yargs(Script script, ScriptFacts facts) {
    this.script = script;
    this.facts = facts;
    this.tables = new OptionTables(script, facts);
  }

  void read() {
    readModule();
    for (Node object : script.nodes("object")) {
      readDefinition(object, key -> ScriptNodes.entry(object, key));
    }
    for (ScriptCall call : script.calls()) {
      if (call.isNamed("command")
          && owner(call.node()).isPresent()
          && call.arg(0).map(script::value).filter(it -> !it.is("object")).isPresent()) {
        readCommand(call.at(), call.arg(0), call.arg(1), call.arg(2));
      }
    }
    // Only now are all builders known, whose parameters stand for their commands.
    owners.clear();
    List<ScriptCall> ofTop = new ArrayList<>();
    for (ScriptCall call : script.calls()) {
      Optional<String> owner = call.receiver().flatMap(this::owner);
      owner.ifPresent(key -> readMethod(call, key));
      owner.filter(TOP::equals).ifPresent(key -> ofTop.add(call));
    }
    for (ScriptCall call : script.calls()) {
      if (call.isNamed("boolean", "count", "string", "number", "choices", "describe")) {
        call.receiver().flatMap(this::owner).ifPresent(key -> readShorthand(call, key));
      }
    }
    readTop(ofTop);
  }

  /** A command module exports what a command object holds. */
  private void readModule() {
    Map<String, Node> exported = new HashMap<>();
    for (Node node :
        script.nodes("variable_declarator", "assignment_expression", "function_declaration")) {
      Optional<Node> target = ScriptNodes.target(node);
      boolean isExported =
          node.ancestors().limit(2).anyMatch(outer -> outer.is("export_statement"))
              || target
                  .flatMap(it -> it.field("object"))
                  .filter(it -> ScriptNodes.lastName(it).equals("exports"))
                  .isPresent();
      if (isExported && target.isPresent()) {
        exported.put(
            ScriptNodes.lastName(target.get()),
            node.field("value").or(() -> node.field("right")).orElse(node));
      }
    }
    Optional.ofNullable(exported.get("command"))
        .ifPresent(at -> readDefinition(at, key -> Optional.ofNullable(exported.get(key))));
  }

  private void readDefinition(Node at, Function<String, Optional<Node>> entry) {
    if (entry.apply("command").isEmpty()) {
      return;
    }
    Optional<Node> summary =
        Stream.of("describe", "desc", "description")
            .flatMap(key -> entry.apply(key).stream())
            .findFirst();
    if (entry.apply("builder").isPresent()
        || (summary.isPresent() && entry.apply("handler").isPresent())) {
      readCommand(at, entry.apply("command"), summary, entry.apply("builder"));
    }
  }

  private void readCommand(
      Node at, Optional<Node> usage, Optional<Node> summary, Optional<Node> builder) {
    String key = facts.localKey(at);
    String name =
        usage.stream()
            .flatMap(it -> script.strings(it).stream())
            .findFirst()
            .orElse("")
            .replaceFirst("(?s)[\\s$*].*", "");
    facts.add(new Fact.Command(facts.site(at), key, name, script.text(summary), false));
    builder
        .map(script::value)
        .ifPresent(
            value -> {
              builders.put(value, key);
              tables.readTable(value, key, false);
            });
  }

  /** The key of the command that a chain of calls sets up; empty text if it cannot be told. */
  private Optional<String> owner(Node expression) {
    return owners.get(script.value(expression), this::findOwner);
  }

  private Optional<String> findOwner(Node node) {
    if (script.binding(node).orElse(null) instanceof Binding.Parameter parameter) {
      Optional<String> built = Optional.ofNullable(builders.get(parameter.function()));
      boolean isYargs = node.text().equals("yargs") || script.path(node).startsWith("yargs");
      return built.or(() -> Optional.of("").filter(it -> isYargs));
    }
    if (script.path(node).matches("yargs(?:/yargs)?(?:\\(\\))?")) {
      return Optional.of(TOP);
    }
    // A helper that returns what it was given stands for the command of its argument.
    return script
        .call(node)
        .filter(call -> !parses(call))
        .flatMap(
            call ->
                script
                    .result(node)
                    .flatMap(this::owner)
                    .filter(key -> !key.isEmpty() || call.args().isEmpty())
                    .or(() -> call.receiver().or(() -> call.arg(0)).flatMap(this::owner)));
  }

  private void readMethod(ScriptCall call, String owner) {
    Site site = facts.site(call.at());
    boolean isGlobal = owner.equals(TOP);
    switch (call.name()) {
      case "option", "options" -> {
        script
            .string(call, 0)
            .ifPresent(name -> tables.readOption(call.at(), name, call.arg(1), owner, isGlobal));
        call.arg(0).ifPresent(table -> tables.readTable(table, owner, isGlobal));
      }

      case "command" ->
          facts.add(
              new Fact.Includes(
                  site,
                  owner,
                  facts.localKey(
                      call.arg(0)
                          .map(script::value)
                          .filter(it -> it.is("object"))
                          .orElse(call.at())),
                  true));
      case "env" -> facts.add(new Fact.VariableRead(site, "*"));
      case "completion", "showCompletionScript" -> facts.add(new Fact.Completions(site));
      default -> {}
    }
  }

  private void readShorthand(ScriptCall call, String owner) {
    for (String name : call.arg(0).map(script::strings).orElse(List.of())) {
      if (name.matches("[\\w-]+") && (call.isNamed("choices") || !tables.hasRead(owner, name))) {
        facts.add(
            new Fact.Option(
                facts.site(call.at()),
                owner,
                List.of(OptionTables.dashed(name)),
                call.isNamed("string", "number", "choices"),
                script.text(call.arg(1)),
                call.arg(1).map(script::members).orElse(List.of()),
                "",
                false,
                owner.equals(TOP)));
      }
    }
  }

  private static boolean parses(ScriptCall call) {
    return call.isNamed("parse", "parseSync", "parseAsync");
  }

  private void readTop(List<ScriptCall> calls) {
    if (calls.isEmpty()) {
      return;
    }
    ScriptCall start = calls.stream().filter(Yargs::parses).findFirst().orElse(calls.get(0));
    Site site = facts.site(start.at());
    boolean handled =
        calls.stream()
            .anyMatch(
                call ->
                    call.isNamed("fail", "exitProcess")
                        || (call.isNamed("parse") && call.args().size() > 1));
    facts.add(new Fact.Command(site, TOP, "", "", true));
    facts.add(new Fact.EntryPoint(site));
    facts.add(new Fact.Parse(site, handled));
  }
}
