package dev.anc.source.python;

import dev.anc.source.Fact;
import dev.anc.source.Guard;
import dev.anc.source.Site;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptCall;
import dev.anc.source.scripting.ScriptFacts;
import dev.anc.source.scripting.ScriptNodes;
import dev.anc.source.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Commands and options that click's decorators declare. */
final class Click {
  private static final Pattern OPTION =
      Pattern.compile("click\\.(?:(?:confirmation_|password_)?option|Option)");

  private final Script script;
  private final ScriptFacts facts;
  private final Modules modules;
  private final Map<Node, String> keys = new HashMap<>();
  private final Map<Node, List<ScriptCall>> starts = new HashMap<>();

  Click(Script script, ScriptFacts facts, Modules modules) {
    this.script = script;
    this.facts = facts;
    this.modules = modules;
  }

  void read() {
    for (ScriptCall call : script.calls()) {
      Node started = call.receiver().filter(it -> call.isNamed("main")).orElse(call.callee());
      starts.computeIfAbsent(script.value(started), key -> new ArrayList<>()).add(call);
      if (call.sets("standalone_mode", "false")) {
        facts.add(new Fact.Parse(facts.site(call.at()), true));
      }
    }
    if (script.nodes("keyword_argument", "pair").stream()
        .anyMatch(entry -> ScriptNodes.key(entry).equals("auto_envvar_prefix"))) {
      facts.add(new Fact.VariableRead(facts.site(script.nodes().get(0)), "*"));
    }
    if (!modules.has("click")) {
      return;
    }
    Decorated.all(script).forEach(this::readFunction);
    for (ScriptCall call : script.calls()) {
      if (call.matches(OPTION)) {
        readOption(call);
      } else if (call.isNamed("add_command") && call.receiver().isPresent()) {
        call.arg(0)
            .ifPresent(
                added ->
                    facts.add(
                        new Fact.Includes(
                            facts.site(call.at()),
                            key(call.receiver().orElseThrow()),
                            key(added),
                            true)));
      }
    }
  }

  /** What other files can name: a group, a shared decorator or a list of options. */
  private static String sharedKey(String name) {
    return "click:" + name;
  }

  private String key(Node command) {
    return keys.getOrDefault(script.value(command), sharedKey(ScriptNodes.lastName(command)));
  }

  private void readFunction(Decorated function) {
    Optional<Node> marker = function.decorator("command", "group");
    if (marker.isEmpty() || script.path(marker.get()).startsWith("typer.")) {
      return;
    }
    Node callee = Decorated.callee(marker.get());
    boolean isGroup = ScriptNodes.lastName(callee).equals("group");
    String key = isGroup ? sharedKey(function.name()) : facts.localKey(function.function());
    keys.put(function.function(), key);
    boolean standsAlone = script.path(callee).startsWith("click.");
    List<ScriptCall> calls = starts.getOrDefault(function.function(), List.of());
    boolean top =
        standsAlone
            && (!calls.isEmpty()
                || function.name().matches("cli|main|app|entry_?point")
                || isStartedByTheManifest());
    Fact.Command command = function.command(marker.get(), key, top, script, facts);
    facts.add(command);
    if (top) {
      readTop(command.site(), calls);
    } else if (!standsAlone) {
      callee
          .field("object")
          .ifPresent(group -> facts.add(new Fact.Includes(command.site(), key(group), key, true)));
    }
    for (Node decorator : function.decorators()) {
      keys.put(decorator, key);
      if (!decorator.equals(marker.get()) && !script.path(decorator).startsWith("click.")) {
        Script.shallow(decorator)
            .filter(ScriptNodes::isName)
            .forEach(
                name ->
                    facts.add(
                        new Fact.Includes(command.site(), key, sharedKey(name.text()), false)));
      }
    }
  }

  /** In an entry file, the one command that stands alone is what the console script names. */
  private boolean isStartedByTheManifest() {
    return facts.isEntry()
        && script.calls().stream()
                .filter(call -> call.is("click.command", "click.group"))
                .limit(2)
                .count()
            == 1;
  }

  /** Click answers a completion variable unasked. With no call here, a console script starts it. */
  private void readTop(Site site, List<ScriptCall> calls) {
    facts.add(new Fact.EntryPoint(site));
    facts.add(new Fact.Completions(site));
    if (calls.isEmpty()) {
      facts.add(new Fact.Parse(site, false));
    }
    calls.forEach(
        call ->
            facts.add(
                new Fact.Parse(facts.site(call.at()), call.sets("standalone_mode", "false"))));
  }

  private void readOption(ScriptCall call) {
    List<String> names =
        call.isNamed("Option")
            ? call.arg(0).map(script::members).orElse(List.of())
            : Parameters.names(call, script);
    if (names.isEmpty() && call.name().endsWith("_option")) {
      names = List.of(call.isNamed("password_option") ? "--password" : "--yes");
    }
    boolean isSwitch =
        call.isNamed("confirmation_option")
            || call.sets("is_flag", "true")
            || call.sets("count", "true")
            || call.keyword("flag_value").isPresent()
            || script.string(call, 0).filter(name -> name.contains("/")).isPresent();
    Optional<Node> type = call.keyword("type").map(script::value);
    Optional<Node> choices =
        type.flatMap(script::call)
            .filter(made -> made.isNamed("Choice"))
            .flatMap(made -> made.arg(0));
    facts.add(
        new Fact.Option(
            facts.site(call.at()),
            owner(call.node()),
            names,
            !isSwitch,
            script.text(call.keyword("help")),
            choices.map(script::members).orElse(List.of()),
            choices
                .or(() -> type.map(Decorated::callee))
                .map(it -> Parameters.typeName(it, script))
                .orElse(""),
            Parameters.hasVariable(call, script),
            false));
    if (call.name().endsWith("_option")
        || call.keyword("prompt").filter(it -> !it.is("false")).isPresent()) {
      facts.add(new Fact.Prompt(facts.site(call.at(), Guard.PROMPT_OPTION)));
    }
  }

  /** The decorated command, or else the top-level function or variable that holds the option. */
  private String owner(Node option) {
    String command = keys.get(option);
    if (command != null) {
      return command;
    }
    return option
        .ancestors()
        .filter(outer -> outer.is("function_definition", "assignment"))
        .reduce((inner, outer) -> outer)
        .flatMap(ScriptNodes::target)
        .map(name -> sharedKey(ScriptNodes.lastName(name)))
        .orElse("");
  }
}
