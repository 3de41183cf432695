package dev.anc.source.javascript;

import dev.anc.source.Fact;
import dev.anc.source.Site;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptCall;
import dev.anc.source.scripting.ScriptFacts;
import dev.anc.source.scripting.ScriptNodes;
import dev.anc.source.syntax.Node;
import dev.anc.text.Parts;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The commands of oclif, which are classes that their files' places name, and their flags. */
record Oclif(Script script, ScriptFacts facts) {
  static final String LIBRARY = "@oclif/(?:core|command)(?:/[\\w/]+)?";

  private static final Pattern COMMAND_FILE =
      Pattern.compile("(?:.*/)?commands/(?:.*/)??([^/]+?)(?:/index)?\\.\\w+");
  private static final Pattern FLAG =
      Pattern.compile(
          "(?:.*\\.)?[fF]lags\\.(?:boolean|string|integer|option|enum|url|file|directory|custom)");
  private static final Pattern START = Pattern.compile(LIBRARY + "\\.(?:execute|run)");

  void read() {
    script.nodes().stream()
        .filter(ScriptNodes::isClass)
        .filter(type -> type.field("body").isPresent())
        .forEach(this::readClass);
    for (ScriptCall call : script.calls()) {
      if (call.matches(FLAG)) {
        readFlag(call);
      } else if (call.matches(START)) {
        facts.add(new Fact.Command(facts.site(call.at()), "oclif", "", "", true));
        facts.add(call.at(), Fact.EntryPoint::new);
        facts.add(new Fact.Parse(facts.site(call.at()), false));
      }
    }
  }

  /** Most commands extend a class of the project's own, which only its name gives away. */
  private void readClass(Node type) {
    Optional<Node> base = script.dialect().bases(type).stream().findFirst();
    boolean isCommand =
        base.filter(parent -> script.path(parent).matches(LIBRARY + "(?:\\.Command)?")).isPresent()
            || (base.isPresent()
                && (member(type, "flags").isPresent() || member(type, "description").isPresent())
                && member(type, "run").isPresent());
    if (!isCommand) {
      return;
    }
    Site site = facts.site(type);
    Matcher file = COMMAND_FILE.matcher(facts.path());
    if (file.matches() && member(type, "run").isPresent()) {
      String summary = script.text(value(type, "summary").or(() -> value(type, "description")));
      facts.add(
          new Fact.Command(
              site,
              facts.localKey(type),
              file.group(1),
              summary.strip().lines().findFirst().orElse(""),
              false));
    }
    value(type, "enableJsonFlag")
        .filter(value -> value.is("true"))
        .ifPresent(
            at ->
                facts.add(
                    new Fact.Option(
                        facts.site(at),
                        facts.localKey(type),
                        List.of("--json"),
                        false,
                        "",
                        List.of(),
                        "",
                        false,
                        !file.matches())));
    value(type, "flags").stream()
        .flatMap(table -> table.children().stream())
        .filter(entry -> entry.is("pair"))
        .filter(
            entry ->
                entry
                    .field("value")
                    .flatMap(script::call)
                    .filter(made -> made.matches(FLAG))
                    .isEmpty())
        .forEach(
            entry ->
                facts.add(
                    new Fact.Option(
                        facts.site(entry),
                        facts.localKey(type),
                        List.of(OptionTables.dashed(ScriptNodes.key(entry))),
                        true,
                        "",
                        List.of(),
                        "",
                        false,
                        false)));
    member(type, "catch").ifPresent(at -> facts.add(new Fact.Parse(facts.site(at), true)));
  }

  private static Optional<Node> member(Node type, String name) {
    return type.field("body").stream()
        .flatMap(body -> body.children().stream())
        .filter(member -> (member.textOf("name") + member.textOf("property")).equals(name))
        .findFirst();
  }

  private static Optional<Node> value(Node type, String name) {
    return member(type, name).flatMap(member -> member.field("value"));
  }

  /** A flag outside a command's own table may be any command's. */
  private void readFlag(ScriptCall flag) {
    Node made =
        ScriptNodes.holder(flag.node()).is("call_expression")
            ? ScriptNodes.holder(flag.node())
            : flag.node();
    Node entry = ScriptNodes.holder(made);
    String name =
        entry.is("pair")
            ? ScriptNodes.key(entry)
            : Parts.withoutSuffix(
                ScriptNodes.target(entry).map(ScriptNodes::lastName).orElse(""), "Flag");
    if (name.isEmpty()) {
      return;
    }
    Optional<Node> table =
        entry
            .ancestors()
            .limit(3)
            .filter(outer -> outer.type().endsWith("field_definition"))
            .findFirst();
    String tableName =
        table.map(field -> field.textOf("name") + field.textOf("property")).orElse("");
    boolean isOwn = tableName.equals("flags") && COMMAND_FILE.matcher(facts.path()).matches();
    Optional<Node> settings = flag.arg(0);
    Optional<Node> choices = script.property(settings, "options");
    facts.add(
        new Fact.Option(
            facts.site(entry),
            isOwn ? facts.localKey(script.scopeAround(entry)) : "",
            List.of(OptionTables.dashed(name)),
            !flag.isNamed("boolean"),
            script.text(
                script
                    .property(settings, "summary")
                    .or(() -> script.property(settings, "description"))),
            choices.map(script::members).orElse(List.of()),
            OptionTables.typeName(choices, script),
            script.property(settings, "env").isPresent(),
            tableName.matches("baseFlags|globalFlags")));
  }
}
