package dev.anc.source.syntax;

import dev.anc.source.Fact;
import dev.anc.text.Words;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Facts that read alike in Python and JavaScript. */
public final class ScriptBasics {
  /** A colour or style, not a bare reset and not a cursor movement. */
  private static final Pattern COLOUR_CODE =
      Pattern.compile(
          "(?:\\\\(?:x1[bB]|0?33|u001[bB]|u\\{0*1[bB]\\}|N\\{ESC\\w*\\})|\\x1b)\\[(?!0*m)(?:[\\d;]|%[ds]|\\$?\\{[\\w.]*\\}){1,40}m");

  private static final Pattern VARIABLE = Pattern.compile("[A-Z][A-Z0-9_]+");
  private static final Pattern ENVIRONMENT = Pattern.compile("(?:.*\\.)?(?:env|environ)");
  private static final Pattern READS_VARIABLE =
      Pattern.compile("(?!.*\\b(?:set|unset|put|del)(?:env)?\\b).*\\b(?:getenv|env)\\b.*");
  private static final Pattern DEVICE_FLOW =
      Pattern.compile("(?:.*-)?device-(?:code|flow|auth|authorization)(?:-.*)?");
  private static final Pattern PASTE =
      Words.prose("\\b(?:paste|enter)\\b.{0,40}\\b(?:code|token)\\b|device[_/]code$");
  private static final Pattern SEARCHES =
      Words.prose(
          "includes|(?:starts|ends)with|replace(?:all)?|index(?:of)?|find|split|compile|sub|regexp");
  private static final Pattern SHORT_LIVED =
      Pattern.compile(
          "\\b(?:o?auth2?|log-?in|sign-?in|(?:free|available|unused|check|find|get|is)-port)\\b");
  private static final Pattern ERROR_NAME = Pattern.compile("(?s).*(?:Error|Exception)");

  private final Script script;
  private final ScriptFacts facts;

  public ScriptBasics(Script script, ScriptFacts facts) {
    this.script = script;
    this.facts = facts;
  }

  public void read() {
    for (Node node : script.nodes()) {
      if (ScriptNodes.isWrapper(node)) {
        continue;
      }
      if (node.is("string", "template_string")) {
        readString(node);
      } else if (ScriptNodes.isClass(node)) {
        readClass(node);
      } else if (ScriptNodes.isAssignment(node)) {
        readConstant(node);
      } else if (ScriptNodes.isName(node) && isDeviceFlow(node.text())) {
        facts.add(node, Fact.DeviceFlow::new);
      }
      if (TerminalTests.isTest(node, script)) {
        facts.add(new Fact.TerminalTest(facts.site(node), TerminalTests.isOfStdin(node, script)));
      }
      variable(node)
          .filter(VARIABLE.asMatchPredicate())
          .filter(name -> !isAssignedTo(node))
          .ifPresent(name -> facts.add(new Fact.VariableRead(facts.site(node), name)));
    }
  }

  private static boolean isDeviceFlow(String name) {
    return name.contains("evice") && DEVICE_FLOW.matcher(Words.kebab(name)).matches();
  }

  private static boolean isAssignedTo(Node node) {
    Node holder = ScriptNodes.holder(node);
    return (node.isField("left") && ScriptNodes.isAssignment(holder))
        || holder.is("delete_statement")
        || (holder.is("unary_expression") && ScriptNodes.operator(holder).equals("delete"));
  }

  /** The name of the environment variable that the node reads. */
  private Optional<String> variable(Node node) {
    if (script.binding(node).orElse(null) instanceof Binding.Member member) {
      return Optional.of(member.name()).filter(name -> isEnvironment(member.of()));
    }
    if (node.is("member_expression")) {
      return node.field("object").filter(this::isEnvironment).map(it -> ScriptNodes.lastName(node));
    }
    if (node.is("subscript", "subscript_expression")) {
      return Outline.first(node)
          .filter(this::isEnvironment)
          .flatMap(it -> Outline.last(node))
          .flatMap(script::string);
    }
    if (node.is("comparison_operator", "binary_expression")
        && ScriptNodes.operator(node).matches("(?:not )?in")) {
      return Outline.last(node)
          .filter(this::isEnvironment)
          .flatMap(it -> Outline.first(node))
          .flatMap(script::string);
    }
    return script
        .call(node)
        .filter(
            call ->
                (call.isNamed("get", "has")
                        && call.receiver().filter(this::isEnvironment).isPresent())
                    || call.is("os.getenv")
                    || READS_VARIABLE.matcher(Words.kebab(call.name())).matches())
        .flatMap(call -> script.string(call, 0));
  }

  private boolean isEnvironment(Node node) {
    return ENVIRONMENT.matcher(script.path(node)).matches()
        || ENVIRONMENT.matcher(ScriptNodes.lastName(node)).matches();
  }

  private void readString(Node literal) {
    if (literal.parent().filter(parent -> parent.is("expression_statement")).isPresent()) {
      return;
    }
    String text = ScriptNodes.unquote(literal);
    boolean isRaw = literal.tokens().get(0).text().matches("(?i)[a-z]?r.*");
    if (!isRaw && COLOUR_CODE.matcher(text).find() && !isSearchedFor(literal)) {
      facts.add(new Fact.Colour(facts.site(literal), false, false));
    }
    if (PASTE.matcher(text).find()) {
      facts.add(literal, Fact.DeviceFlow::new);
    }
    // A loop or another file reads the variable through this list or constant.
    Node holder = ScriptNodes.holder(literal);
    if (text.equals("NO_COLOR")
        && script.hasName("env", "environ", "getenv")
        && ScriptNodes.isList(holder)) {
      facts.add(new Fact.VariableRead(facts.site(literal), text));
    }
  }

  private boolean isSearchedFor(Node literal) {
    Node holder = ScriptNodes.holder(literal);
    return ScriptNodes.operator(holder).matches("[=!]==?|(?:not )?in")
        || holder
            .parent()
            .flatMap(script::call)
            .filter(call -> SEARCHES.matcher(call.name()).matches())
            .flatMap(call -> call.arg(0))
            .filter(literal::equals)
            .isPresent();
  }

  private void readClass(Node type) {
    boolean isError =
        script.dialect().bases(type).stream()
            .flatMap(base -> Stream.of(script.path(base), ScriptNodes.lastName(base)))
            .anyMatch(ERROR_NAME.asMatchPredicate());
    if (isError) {
      type.field("name")
          .ifPresent(name -> facts.add(new Fact.ErrorType(facts.site(name), name.text())));
    }
  }

  private void readConstant(Node assignment) {
    String name = ScriptNodes.target(assignment).map(ScriptNodes::lastName).orElse("");
    if (!name.isEmpty() && script.scopeAround(assignment).parent().isEmpty()) {
      Outline.last(assignment)
          .map(script::members)
          .filter(values -> values.size() > 1)
          .ifPresent(
              values -> facts.add(new Fact.Enumeration(facts.site(assignment), name, values)));
    }
  }

  /** One that waits for a sign-in's redirect, or only tries a port, does not stay. */
  public void readServer(ScriptCall start) {
    String file = facts.path().substring(facts.path().lastIndexOf('/') + 1);
    if (!SHORT_LIVED.matcher(Words.kebab(file + " " + script.functionName(start.node()))).find()) {
      facts.add(start.at(), Fact.Server::new);
    }
  }

  /** Reads a call that starts a program, which may be a pager or a browser. */
  public void readProgram(ScriptCall start) {
    Optional<Node> program =
        start
            .arg(0)
            .map(given -> ScriptNodes.isList(script.value(given)) ? script.value(given) : given)
            .flatMap(
                given -> ScriptNodes.isList(given) ? Outline.first(given) : Optional.of(given));
    if (program.isEmpty()) {
      return;
    }
    String fixed = script.text(program).replaceFirst("^\\S*/", "");
    if (fixed.matches("(?s)(?:.*\\| ?)?(?:less|more|most)(?: .*)?")
        || Script.mentions(program.get(), "pager")
        || script.strings(program.get()).contains("PAGER")) {
      facts.add(new Fact.Pager(facts.site(start.at()), false));
    }
    if (fixed.matches("(?:xdg-open|open|sensible-browser|wslview)(?: .*)?")
        && Script.mentions(start.node(), "url", "uri")) {
      facts.add(start.at(), Fact.Browser::new);
    }
  }
}
