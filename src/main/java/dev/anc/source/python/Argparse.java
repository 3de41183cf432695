package dev.anc.source.python;

import dev.anc.source.Fact;
import dev.anc.source.Site;
import dev.anc.source.scripting.Binding;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptCall;
import dev.anc.source.scripting.ScriptFacts;
import dev.anc.source.scripting.ScriptNodes;
import dev.anc.source.syntax.Memo;
import dev.anc.source.syntax.Node;
import dev.anc.text.Lazy;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The parsers of argparse and optparse. */
final class Argparse {
  private static final int MAX_NESTING = 12;
  private static final Pattern PARSER =
      Pattern.compile("(?:(?:config)?argparse\\.Arg(?:ument)?Parser|optparse\\.OptionParser)");
  private static final Pattern SWITCH =
      Pattern.compile(
          "store_(?:true|false|const)|append_const|count|help|version|BooleanOptionalAction");

  private final Script script;
  private final ScriptFacts facts;
  private final Memo<Node, Optional<Node>> parsers = new Memo<>(Optional.empty());

  /** What a parser that cannot be traced is taken to be. */
  private final Optional<ScriptCall> lastMade;

  private final Lazy<Boolean> assignsError;

  Argparse(Script script, ScriptFacts facts) {
    this.script = script;
    this.facts = facts;
    this.lastMade =
        script.calls().stream().filter(Argparse::makesParser).reduce((before, next) -> next);
    this.assignsError = new Lazy<>(() -> assignsError(script));
  }

  void read() {
    Set<Node> parsing = new HashSet<>();
    Set<Node> groups = new HashSet<>();
    for (ScriptCall call : script.calls()) {
      Optional<Node> parser = call.receiver().flatMap(this::parser);
      if (call.isNamed("add_argument", "add_option")) {
        readOption(call, parser);
      } else if (call.isNamed("add_parser")) {
        readSubcommand(call, parser);
      } else if (call.isNamed("add_subparsers")) {
        parser.ifPresent(groups::add);
      } else if (call.name().matches("parse_(?:known_|intermixed_)?args")
          && call.receiver().isPresent()) {
        parser.ifPresent(parsing::add);
        readParse(call, parser);
      } else {
        readHandedOn(call);
      }
    }
    for (ScriptCall call : script.calls()) {
      if (makesParser(call)) {
        boolean isShared =
            call.sets("add_help", "false")
                && !parsing.contains(call.node())
                && !groups.contains(call.node());
        if (!isShared) {
          readTop(call);
        }
        readParents(call);
      }
    }
  }

  /** A parser that is not started in its own file is started in another. */
  private void readTop(ScriptCall made) {
    Site site = facts.site(made.at());
    facts.add(new Fact.Command(site, key(made.node()), "", "", true));
    if (!script.hasName("parse_args", "parse_known_args", "parse_intermixed_args")) {
      facts.add(new Fact.Parse(site, reportsItself(made)));
    }
  }

  private static boolean makesParser(ScriptCall call) {
    return call.matches(PARSER) || call.name().matches("[A-Z]\\w*Arg(?:ument)?Parser");
  }

  /** The call that made the parser behind an expression, or the parameter that brought it. */
  private Optional<Node> parser(Node expression) {
    return parsers.get(script.value(expression), this::findParser);
  }

  private Optional<Node> findParser(Node node) {
    Optional<ScriptCall> made = script.call(node);
    if (made.isEmpty()) {
      return parameter(node).map(it -> node);
    }
    ScriptCall call = made.get();
    if (makesParser(call) || call.isNamed("add_parser")) {
      return Optional.of(node);
    }
    if (call.name().matches("add_(?:subparsers|argument_group|mutually_exclusive_group)")) {
      return call.receiver().flatMap(this::parser);
    }
    return (call.isNamed("OptionGroup") ? call.arg(0) : script.result(node)).flatMap(this::parser);
  }

  private Optional<Binding.Parameter> parameter(Node node) {
    return script
        .binding(node)
        .filter(Binding.Parameter.class::isInstance)
        .map(Binding.Parameter.class::cast);
  }

  private String key(Node parser) {
    return parameter(parser)
        .map(given -> parameterKey(given.function().textOf("name"), given.index()))
        .orElseGet(() -> facts.localKey(parser));
  }

  private static String parameterKey(String function, int index) {
    return "argparse:" + function + "#" + index;
  }

  /** What a function adds to a parser is a part of it; what it takes from one has another key. */
  private void readHandedOn(ScriptCall call) {
    for (int i = 0; i < call.args().size(); i++) {
      Node argument = call.args().get(i);
      Optional<Node> parser =
          parser(argument)
              .filter(
                  it -> parameter(it).isEmpty() || it.text().matches("p|.*(?:pars|group|sub).*"));
      if (parser.isPresent()) {
        Site site = facts.site(argument);
        String inside = parameterKey(call.name(), i);
        facts.add(new Fact.Includes(site, key(parser.get()), inside, false));
        if (script.call(parser.get()).map(made -> made.sets("add_help", "false")).orElse(true)) {
          facts.add(new Fact.Includes(site, inside + ":given", parentKey(parser.get()), false));
        }
      }
    }
  }

  private String parentKey(Node parser) {
    return key(parser) + (parameter(parser).isPresent() ? ":given" : "");
  }

  private void readParents(ScriptCall call) {
    call.keyword("parents").map(script::value).filter(ScriptNodes::isList).stream()
        .flatMap(list -> list.children().stream())
        .flatMap(parent -> parser(parent).stream())
        .forEach(
            parent ->
                facts.add(
                    new Fact.Includes(
                        facts.site(call.at()), key(call.node()), parentKey(parent), false)));
  }

  private void readSubcommand(ScriptCall call, Optional<Node> parser) {
    Site site = facts.site(call.at());
    String name = script.text(call.arg(0).or(() -> call.keyword("name")));
    String summary = script.text(call.keyword("help").or(() -> call.keyword("description")));
    facts.add(new Fact.Command(site, key(call.node()), name, summary, false));
    parser.ifPresent(
        owner -> facts.add(new Fact.Includes(site, key(owner), key(call.node()), true)));
    readParents(call);
  }

  private void readOption(ScriptCall call, Optional<Node> parser) {
    List<String> names = Parameters.names(call, script);
    // Browser drivers have an add_argument too.
    boolean isParser =
        parser.isPresent() || call.keyword("help").or(() -> call.keyword("action")).isPresent();
    if (isParser
        && call.arg(0)
            .filter(first -> script.string(first).filter(name -> !name.contains("{")).isEmpty())
            .isPresent()) {
      facts.add(call.at(), Fact.ComputedOptions::new);
    }
    if (names.isEmpty() || !isParser) {
      return;
    }
    String action =
        call.keyword("action")
            .map(it -> script.string(it).orElse(ScriptNodes.lastName(it)))
            .orElse("");
    Optional<Node> choices = call.keyword("choices");
    facts.add(
        new Fact.Option(
            facts.site(call.at()),
            parser.map(this::key).orElse(""),
            names,
            !SWITCH.matcher(action).matches(),
            script.text(call.keyword("help")),
            choices.map(script::members).orElse(List.of()),
            choices
                .or(() -> call.keyword("type"))
                .map(it -> Parameters.typeName(it, script))
                .orElse(""),
            Parameters.hasVariable(call, script),
            false));
  }

  private void readParse(ScriptCall call, Optional<Node> parser) {
    Optional<ScriptCall> made = parser.flatMap(script::call).or(() -> lastMade);
    boolean isCaught = isUsageErrorCaught(call.node());
    if (made.isPresent() || isCaught) {
      facts.add(
          new Fact.Parse(
              facts.site(call.at()), isCaught || made.filter(this::reportsItself).isPresent()));
      facts.add(call.at(), Fact.EntryPoint::new);
    }
  }

  private static boolean isUsageErrorCaught(Node parse) {
    return parse
        .ancestors()
        .limit(MAX_NESTING)
        .filter(outer -> outer.isField("body"))
        .flatMap(body -> body.parent().stream())
        .flatMap(attempt -> attempt.children().stream())
        .filter(clause -> clause.is("except_clause") && clause.children().size() > 1)
        .flatMap(clause -> Script.shallow(clause.children().get(0)))
        .anyMatch(type -> ScriptNodes.lastName(type).matches("SystemExit|ArgumentError"));
  }

  /** A subclass from another file is taken to be there for this purpose. */
  private boolean reportsItself(ScriptCall made) {
    return made.sets("exit_on_error", "false")
        || !made.matches(PARSER)
        || assignsError.get()
        || overridesError(script.value(made.callee()));
  }

  private static boolean overridesError(Node type) {
    return type.field("body").stream()
        .flatMap(body -> body.children().stream())
        .map(member -> member.field("definition").orElse(member))
        .anyMatch(method -> method.textOf("name").matches("error|exit"));
  }

  private static boolean assignsError(Script script) {
    return script.hasName("error")
        && script.nodes("assignment").stream()
            .flatMap(assignment -> assignment.field("left").stream())
            .anyMatch(target -> script.path(target).endsWith("Parser().error"));
  }
}
