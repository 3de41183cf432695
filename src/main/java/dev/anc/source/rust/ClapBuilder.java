package dev.anc.source.rust;

import dev.anc.source.Fact;
import dev.anc.source.compiled.CompiledCall;
import dev.anc.source.compiled.CompiledFacts;
import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import dev.anc.text.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Commands and options that are put together with clap's builder. */
record ClapBuilder(Outline outline, CompiledFacts facts, Uses uses) {
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?:structopt::)?clap::(?:builder::)?(?:(?:Command|App|SubCommand)::(?:new|with_name)|command!|app_from_crate!)");
  private static final Pattern ARGUMENT =
      Pattern.compile("clap::(?:builder::)?(?:Arg::(?:new|with_name|from_usage)|arg!)");
  private static final Pattern USAGE_NAME = Pattern.compile("(?<![\\w-])(--?)\"?([a-zA-Z][\\w-]*)");

  void read() {
    boolean usesClap = uses.has("clap");
    for (CompiledCall call : outline.calls()) {
      if (call.matches(COMMAND) || call.is("command!")) {
        readCommand(call);
      } else if (call.matches(ARGUMENT) || call.is("arg!", "Arg::new")) {
        readArgument(call);
      } else if (usesClap && call.isMethod("arg", "args", "subcommand", "subcommands")) {
        readParts(call);
      } else if (call.paths().isEmpty()
          && call.name().matches("(?:try_)?get_matches(?:_from)?(?:_mut|_safe)?")) {
        facts.add(
            new Fact.Parse(
                facts.site(call.at()),
                call.name().startsWith("try_") || call.name().endsWith("_safe")));
      }
    }
  }

  private void readCommand(CompiledCall start) {
    List<CompiledCall> chain = outline.chain(start.node());
    Optional<String> name = outline.string(start, 0);
    boolean top =
        taker(start).isEmpty()
            && (name.isEmpty()
                || outline.functionName(start.at()).equals("main")
                || chain.stream()
                    .anyMatch(
                        call ->
                            call.isNamed("version", "author", "subcommand", "subcommands")
                                || call.name().contains("get_matches")));
    facts.add(
        new Fact.Command(
            facts.site(start.at()),
            key(start.node()),
            top ? "" : name.orElse(""),
            text(chain, "about").orElse(""),
            top));
  }

  private void readParts(CompiledCall call) {
    for (Node part : call.arg(0).map(ClapBuilder::elements).orElse(List.of())) {
      if (outline.root(part).is("identifier", "call_expression", "macro_invocation")) {
        facts.add(
            new Fact.Includes(
                facts.site(part),
                key(call.node()),
                key(part),
                call.name().startsWith("subcommand")));
      }
    }
  }

  private static List<Node> elements(Node argument) {
    Node list = Outline.bare(argument);
    return list.is("array_expression") ? list.children() : List.of(list);
  }

  private void readArgument(CompiledCall start) {
    List<CompiledCall> chain = outline.chain(start.node());
    boolean fromUsage = start.isNamed("arg!", "from_usage");
    String usage =
        start.isNamed("arg!")
            ? start.node().text().replaceFirst("(?s)(?<!-)\"[^\"]*\"\\s*,?\\s*\\)$", "")
            : Parts.before(outline.string(start, 0).orElse(""), "'");
    List<String> names = new ArrayList<>();
    if (fromUsage) {
      USAGE_NAME.matcher(usage).results().forEach(name -> names.add(name.group(1) + name.group(2)));
    }
    for (CompiledCall call : chain) {
      if (call.name().matches("long|short|(?:visible_)?alias(?:es)?")) {
        call.arg(0)
            .map(outline::strings)
            .orElse(List.of())
            .forEach(name -> names.add((call.isNamed("short") ? "-" : "--") + name));
      }
    }
    if (names.isEmpty()) {
      return;
    }
    Optional<Node> parser = argument(chain, "value_parser", "possible_values");
    String help =
        text(chain, "help", "about", "long_help")
            .orElseGet(() -> fromUsage ? String.join(" ", outline.strings(start.node())) : "");
    boolean takesValue = fromUsage ? usage.matches("(?s).*\\s[<\\[].*") : takesValue(start, chain);
    facts.add(
        new Fact.Option(
            facts.site(start.at()),
            taker(start).map(call -> key(call.node())).orElseGet(() -> key(start.node())),
            names,
            takesValue,
            help,
            parser.map(outline::strings).orElse(List.of()),
            parser.map(ClapBuilder::typeName).orElse(""),
            argument(chain, "env").isPresent(),
            isOn(chain, "global")));
    text(chain, "env")
        .ifPresent(name -> facts.add(new Fact.VariableRead(facts.site(start.at()), name)));
  }

  private static boolean takesValue(CompiledCall start, List<CompiledCall> chain) {
    if (start.isNamed("with_name")) {
      return isOn(chain, "takes_value")
          || argument(chain, "value_name", "default_value", "possible_values").isPresent();
    }
    return argument(chain, "action")
        .filter(action -> !action.text().matches(".*\\b(?:Set|Append)"))
        .isEmpty();
  }

  private static String typeName(Node parser) {
    return parser.walk().stream()
        .filter(Outline::isName)
        .map(Node::text)
        .filter(name -> name.matches("[A-Z]\\w*") && !name.endsWith("Parser"))
        .findFirst()
        .orElse("");
  }

  private static Optional<Node> argument(List<CompiledCall> chain, String... methods) {
    return chain.stream()
        .filter(call -> call.isNamed(methods))
        .findFirst()
        .flatMap(call -> call.arg(0));
  }

  private static boolean isOn(List<CompiledCall> chain, String method) {
    return argument(chain, method).filter(value -> !value.text().equals("false")).isPresent();
  }

  private Optional<String> text(List<CompiledCall> chain, String... methods) {
    return argument(chain, methods)
        .map(value -> String.join(" ", outline.strings(value)))
        .filter(text -> !text.isEmpty());
  }

  /** What the whole chain that starts at this node is a part of. */
  private Node holder(Node start) {
    List<CompiledCall> chain = outline.chain(start);
    Node holder = Outline.holder(chain.isEmpty() ? start : chain.get(chain.size() - 1).node());
    return holder.is("array_expression") ? Outline.holder(holder) : holder;
  }

  /** The call of a command's builder to which this chain is handed. */
  private Optional<CompiledCall> taker(CompiledCall start) {
    return holder(start.node())
        .parent()
        .flatMap(outline::call)
        .filter(call -> call.isMethod("arg", "args", "subcommand", "subcommands"));
  }

  /** A builder goes by the function that returns it, else by its variable, else by its place. */
  private String key(Node expression) {
    Node root = outline.root(expression);
    Node origin = outline.origin(root);
    Optional<CompiledCall> call = outline.call(origin);
    boolean isBuiltHere =
        call.filter(
                made ->
                    made.matches(COMMAND)
                        || made.matches(ARGUMENT)
                        || made.isNamed("command!", "arg!"))
            .isPresent();
    if (call.isPresent()
        && !isBuiltHere
        && !call.get().isNamed("vec!")
        && !call.get().paths().isEmpty()) {
      String path = call.get().paths().get(0);
      return uses.key(
          call.get().isNamed("command") && path.matches("(?:.*::)?[A-Z]\\w*::command")
              ? Parts.withoutSuffix(path, "::command")
              : path);
    }
    boolean isReturned =
        outline
            .functionAround(root)
            .flatMap(Outline::result)
            .map(outline::origin)
            .filter(origin::equals)
            .isPresent();
    if (isReturned && !outline.functionName(root).equals("main")) {
      return uses.key(outline.functionName(root));
    }
    return facts.path() + "@" + origin.start();
  }
}
