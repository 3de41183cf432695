package dev.anc.source.python;

import dev.anc.source.Fact;
import dev.anc.source.Guard;
import dev.anc.source.Site;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptCall;
import dev.anc.source.scripting.ScriptFacts;
import dev.anc.source.scripting.ScriptNodes;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Typer's applications, and the options that it makes of a function's parameters. */
final class Typer {
  private static final Set<String> PLAIN_TYPES =
      Words.set("Optional Union List list Annotated typing t typing_extensions");

  private final Script script;
  private final ScriptFacts facts;
  private final Modules modules;

  Typer(Script script, ScriptFacts facts, Modules modules) {
    this.script = script;
    this.facts = facts;
    this.modules = modules;
  }

  void read() {
    if (!modules.has("typer")) {
      return;
    }
    List<Decorated> functions = Decorated.all(script);
    Set<String> started = new HashSet<>();
    for (ScriptCall call : script.calls()) {
      if (call.is("typer.Typer()")) {
        started.add(key(call.callee()));
        readStart(call);
      } else if (call.is("typer.run")) {
        readStart(call);
        facts.add(new Fact.Command(facts.site(call.at()), key(call.node()), "", "", true));
        call.arg(0).ifPresent(function -> readOptions(script.value(function), key(call.node())));
      } else if (call.isNamed("add_typer") && !call.args().isEmpty()) {
        facts.add(
            new Fact.Includes(
                facts.site(call.at()), app(call.callee()), key(call.args().get(0)), true));
      } else if (call.isNamed("command") && ScriptNodes.holder(call.node()).is("call")) {
        script
            .call(ScriptNodes.holder(call.node()))
            .flatMap(applied -> applied.arg(0))
            .ifPresent(function -> readRegistered(call, function));
      }
    }
    script.calls().stream()
        .filter(call -> call.is("typer.Typer"))
        .forEach(call -> readApp(call, started));
    // An application with one command and no callback has no subcommands.
    boolean isSingle =
        functions.stream().filter(it -> it.decorator("command", "callback").isPresent()).count()
                == 1
            && !script.hasName("add_typer");
    for (Decorated function : functions) {
      function
          .decorator("command", "callback")
          .filter(marker -> !modules.has("click") || script.path(marker).startsWith("typer."))
          .ifPresent(
              marker ->
                  readFunction(
                      function,
                      marker,
                      isSingle && started.contains(app(Decorated.callee(marker)))));
    }
  }

  private String key(Node app) {
    return facts.localKey(script.value(app));
  }

  private String app(Node method) {
    return key(method.field("object").orElse(method));
  }

  private void readStart(ScriptCall call) {
    facts.add(call.at(), Fact.EntryPoint::new);
    facts.add(new Fact.Parse(facts.site(call.at()), call.sets("standalone_mode", "false")));
  }

  private void readApp(ScriptCall call, Set<String> started) {
    Site site = facts.site(call.at());
    facts.add(new Fact.Command(site, key(call.node()), "", "", true));
    if (!call.sets("add_completion", "false")) {
      facts.add(new Fact.Completions(site));
    }
    if (started.isEmpty() && facts.path().matches("(?:.*/)?(?:main|cli|app)\\.py")) {
      facts.add(new Fact.Parse(site, false));
    }
  }

  private void readFunction(Decorated function, Node marker, boolean isWholeTool) {
    Node callee = Decorated.callee(marker);
    if (isWholeTool || ScriptNodes.lastName(callee).equals("callback")) {
      readOptions(function.function(), app(callee));
    } else {
      readCommand(function, marker);
    }
  }

  /** Reads {@code app.command("name")(function)}, unless the options stand in another file. */
  private void readRegistered(ScriptCall marker, Node function) {
    if (script.value(function).is("function_definition")) {
      readCommand(new Decorated(script.value(function), List.of()), marker.node());
    }
  }

  private void readCommand(Decorated function, Node marker) {
    String key = facts.localKey(function.function());
    facts.add(function.command(marker, key, false, script, facts));
    facts.add(new Fact.Includes(facts.site(marker), app(Decorated.callee(marker)), key, true));
    readOptions(function.function(), key);
  }

  private void readOptions(Node function, String owner) {
    function.field("parameters").stream()
        .flatMap(list -> list.children().stream())
        .forEach(parameter -> readOption(parameter, owner));
  }

  private void readOption(Node parameter, String owner) {
    Optional<Node> written =
        parameter
            .field("type")
            .map(script::value)
            .filter(it -> !ScriptNodes.isClass(it))
            .or(() -> parameter.field("type"));
    Optional<ScriptCall> info =
        Stream.concat(
                written.stream().flatMap(Script::shallow),
                parameter.field("value").map(script::value).stream())
            .flatMap(part -> script.call(part).stream())
            .filter(call -> call.is("typer.Option", "typer.Argument"))
            .findFirst();
    if (!info.map(call -> call.is("typer.Option")).orElse(parameter.field("value").isPresent())) {
      return;
    }
    List<String> names = info.map(call -> Parameters.names(call, script)).orElse(List.of());
    String own = "--" + parameter.first().orElse(parameter).text().replace('_', '-');
    List<Node> type = written.map(Typer::typeParts).orElse(List.of());
    String typeName =
        type.stream()
            .filter(ScriptNodes::isName)
            .map(Node::text)
            .filter(name -> !PLAIN_TYPES.contains(name))
            .findFirst()
            .orElse("");
    boolean isSwitch =
        typeName.equals("bool")
            || parameter.field("value").filter(value -> value.is("true", "false")).isPresent()
            || info.filter(call -> call.sets("count", "true")).isPresent();
    facts.add(
        new Fact.Option(
            facts.site(parameter),
            owner,
            names.isEmpty() ? List.of(own) : names,
            !isSwitch,
            script.text(info.flatMap(call -> call.keyword("help"))),
            type.stream()
                .filter(part -> part.is("string") && typeName.equals("Literal"))
                .map(ScriptNodes::unquote)
                .toList(),
            typeName,
            info.filter(call -> Parameters.hasVariable(call, script)).isPresent(),
            false));
    if (info.flatMap(call -> call.keyword("prompt")).filter(it -> !it.is("false")).isPresent()) {
      facts.add(new Fact.Prompt(facts.site(parameter, Guard.PROMPT_OPTION)));
    }
  }

  /** The nodes of a type, up to the call that annotates it. */
  private static List<Node> typeParts(Node type) {
    return type.walk().stream().takeWhile(part -> !part.is("call")).toList();
  }
}
