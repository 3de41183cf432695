package dev.anc.source.go;

import dev.anc.source.Fact;
import dev.anc.source.compiled.Comparisons;
import dev.anc.source.compiled.CompiledFacts;
import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The entry point, error types, variables in struct tags, and switches over arguments. */
record GoItems(Outline outline, CompiledFacts facts) {
  private static final Pattern VARIABLE_TAG = Pattern.compile("\\benv(?:config)?:\"(\\w+)");

  void read() {
    boolean isMain =
        outline.nodes("package_clause").stream()
            .flatMap(clause -> clause.children().stream())
            .anyMatch(name -> name.text().equals("main"));
    Comparisons comparisons = new Comparisons(outline, facts);
    comparisons.readEqualities();
    for (Node node : outline.nodes()) {
      if (isMain && node.is("function_declaration") && node.textOf("name").equals("main")) {
        facts.add(node, Fact.EntryPoint::new);
      } else if (node.is("method_declaration")
          && node.textOf("name").equals("Error")
          && node.textOf("result").equals("string")) {
        node.field("receiver")
            .flatMap(Node::first)
            .ifPresent(
                receiver ->
                    facts.add(
                        new Fact.ErrorType(
                            facts.site(node), receiver.textOf("type").replace("*", ""))));
      } else if (node.is("var_spec") && isSentinel(node)) {
        facts.add(new Fact.ErrorType(facts.site(node), node.textOf("name")));
      } else if (node.is("field_declaration")) {
        VARIABLE_TAG
            .matcher(node.textOf("tag"))
            .results()
            .forEach(tag -> facts.add(new Fact.VariableRead(facts.site(node), tag.group(1))));
      } else if (node.is("expression_switch_statement")) {
        readSwitch(node, comparisons);
      }
    }
  }

  /** A package-level error value is Go's way to name a kind of error that carries no data. */
  private boolean isSentinel(Node variable) {
    return outline.functionAround(variable).isEmpty()
        && variable
            .field("value")
            .flatMap(outline::call)
            .filter(call -> call.is("errors.New", "pkg/errors.New", "fmt.Errorf"))
            .isPresent();
  }

  private void readSwitch(Node statement, Comparisons comparisons) {
    List<String> seen = new ArrayList<>();
    for (Node branch : statement.children()) {
      if (branch.is("expression_case")) {
        List<String> labels =
            branch.field("value").map(Node::children).orElse(List.of()).stream()
                .flatMap(label -> outline.string(label).stream())
                .toList();
        seen.addAll(labels);
        comparisons.option(
            branch,
            labels,
            labels.stream().anyMatch(label -> label.startsWith("-"))
                && branch.walk().stream().anyMatch(node -> node.is("index_expression")));
      }
    }
    statement.children().stream()
        .filter(branch -> branch.is("default_case"))
        .forEach(
            branch ->
                statement
                    .field("value")
                    .filter(subject -> !isCheckedByCobra(subject))
                    .ifPresent(subject -> comparisons.fallback(subject, seen, branch)));
  }

  /** The parser has refused any other operand before the command runs. */
  private boolean isCheckedByCobra(Node subject) {
    return outline.hasName("OnlyValidArgs", "ExactValidArgs")
        && outline.value(subject).textOf("operand").equals("args");
  }
}
