package dev.anc.source.scripting;

import dev.anc.source.Fact;
import dev.anc.source.Wording;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.Optional;
import java.util.regex.Pattern;

/** The environment variables that Python or JavaScript code reads. */
record EnvironmentReads(Script script, ScriptFacts facts) {

  private static final Pattern ENVIRONMENT = Pattern.compile("(?:.*\\.)?(?:env|environ)");
  private static final Pattern READS_VARIABLE =
      Pattern.compile("(?!.*\\b(?:set|unset|put|del)(?:env)?\\b).*\\b(?:getenv|env)\\b.*");

  void read(Node node) {
    variable(node)
        .filter(Wording::isVariable)
        .filter(name -> !isAssignedTo(node))
        .ifPresent(name -> facts.add(new Fact.VariableRead(facts.site(node), name)));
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
      return node.first()
          .filter(this::isEnvironment)
          .flatMap(it -> node.last())
          .flatMap(script::string);
    }
    if (node.is("comparison_operator", "binary_expression")
        && ScriptNodes.operator(node).matches("(?:not )?in")) {
      return node.last()
          .filter(this::isEnvironment)
          .flatMap(it -> node.first())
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
}
