package dev.anc.source.javascript;

import dev.anc.source.Fact;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptCall;
import dev.anc.source.scripting.ScriptFacts;
import dev.anc.source.scripting.ScriptNodes;
import dev.anc.source.syntax.Node;
import dev.anc.text.Lazy;
import dev.anc.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Options that are declared as objects: for yargs, util.parseArgs, meow and arg. */
final class OptionTables {
  private final Script script;
  private final ScriptFacts facts;
  private final Set<List<String>> read = new HashSet<>();
  private final Lazy<Boolean> catchesErrors;

  OptionTables(Script script, ScriptFacts facts) {
    this.script = script;
    this.facts = facts;
    this.catchesErrors =
        new Lazy<>(() -> script.hasName("catch") || !script.nodes("catch_clause").isEmpty());
  }

  /** Reads the parsers that take one table and have no subcommands. */
  void read() {
    for (ScriptCall call : script.calls()) {
      if (call.is("util.parseArgs")) {
        facts.add(new Fact.ParserLibrary(facts.site(call.at()), "util.parseArgs"));
        readParser(call, script.property(call.arg(0), "options"), isInsideTry(call.node()));
      } else if (call.is("meow")) {
        // Meow reports a usage error only where it is told to be strict.
        Optional<Node> settings = call.arg(1).or(() -> call.arg(0));
        readTable(script.property(settings, "flags").orElse(call.node()), "", false);
        facts.add(call.at(), Fact.EntryPoint::new);
        if (script
            .property(settings, "allowUnknownFlags")
            .filter(it -> it.is("false"))
            .isPresent()) {
          facts.add(new Fact.Parse(facts.site(call.at()), false));
        }
      } else if (call.is("arg")) {
        call.arg(0).ifPresent(table -> readTable(table, "", false));
      }
    }
  }

  private void readParser(ScriptCall call, Optional<Node> table, boolean isCaught) {
    table.ifPresent(options -> readTable(options, "", false));
    table
        .filter(options -> !script.value(options).is("object"))
        .ifPresent(options -> facts.add(options, Fact.ComputedOptions::new));
    // The error is thrown; inside a function, a caller may catch it.
    boolean mayBeCaught = !script.scopeAround(call.node()).is("program") && catchesErrors.get();
    facts.add(new Fact.Parse(facts.site(call.at()), isCaught || mayBeCaught));
  }

  static boolean isInsideTry(Node node) {
    return node.ancestors()
        .limit(12)
        .anyMatch(
            outer ->
                outer.isField("body") && ScriptNodes.holder(outer).field("handler").isPresent());
  }

  void readTable(Node table, String owner, boolean isGlobal) {
    Node object = script.value(table);
    if (!object.is("object") || !read.add(List.of(owner, facts.localKey(object)))) {
      return;
    }
    for (Node entry : object.children()) {
      if (entry.is("pair", "shorthand_property_identifier")) {
        readOption(
            entry,
            ScriptNodes.key(entry),
            entry.field("value").or(() -> Optional.of(entry)),
            owner,
            isGlobal);
      } else if (entry.is("spread_element")) {
        entry.first().ifPresent(more -> readTable(more, owner, isGlobal));
      }
    }
  }

  void readOption(Node at, String name, Optional<Node> settings, String owner, boolean isGlobal) {
    read.add(List.of(owner, name));
    Stream<String> aliases =
        Stream.of("alias", "aliases", "short", "shortFlag")
            .flatMap(key -> script.property(settings, key).stream())
            .flatMap(alias -> script.strings(alias).stream());
    Optional<Node> summary =
        Stream.of("describe", "description", "desc")
            .flatMap(key -> script.property(settings, key).stream())
            .findFirst();
    Optional<Node> choices = script.property(settings, "choices");
    Optional<Node> preset = script.property(settings, "default");
    boolean takesValue =
        script.text(script.property(settings, "type")).matches("string|number|array")
            || choices.isPresent()
            || preset.filter(value -> value.is("string", "number")).isPresent()
            || settings
                .map(ScriptNodes::lastName)
                .filter(type -> type.matches("String|Number"))
                .isPresent();
    facts.add(
        new Fact.Option(
            facts.site(at),
            owner,
            Stream.concat(Stream.of(name), aliases).map(OptionTables::dashed).toList(),
            takesValue,
            script.text(summary),
            choices.map(script::members).orElse(List.of()),
            typeName(choices, script),
            preset.filter(value -> Script.mentions(value, "env")).isPresent(),
            isGlobal
                && script.property(settings, "global").filter(it -> it.is("false")).isEmpty()));
  }

  boolean hasRead(String owner, String name) {
    return read.contains(List.of(owner, name));
  }

  static String dashed(String name) {
    if (name.startsWith("-")) {
      return name;
    }
    return name.length() == 1 ? "-" + name : "--" + Words.kebab(name);
  }

  /** The name of a list of choices, also out of {@code Object.values(Format)}. */
  static String typeName(Optional<Node> choices, Script script) {
    return choices
        .map(node -> script.call(node).flatMap(call -> call.arg(0)).orElse(node))
        .map(ScriptNodes::lastName)
        .orElse("");
  }
}
