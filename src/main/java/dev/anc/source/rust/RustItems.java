package dev.anc.source.rust;

import dev.anc.source.Fact;
import dev.anc.source.compiled.CompiledFacts;
import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The entry point, error types, closed sets and {@code .unwrap()}. */
record RustItems(Outline outline, CompiledFacts facts, Uses uses, Attributes attributes) {
  void read() {
    Set<String> errorTypes = new HashSet<>();
    for (Node node : outline.nodes()) {
      switch (node.type()) {
        case "function_item" -> readFunction(node);
        case "struct_item", "enum_item" -> readType(node, errorTypes);
        case "impl_item" -> readImplementation(node, errorTypes);
        case "const_item", "static_item" -> readConstant(node);
        default -> {}
      }
    }
    outline.calls().stream()
        .filter(call -> call.isMethod("unwrap") && call.args().isEmpty())
        .forEach(call -> facts.add(call.at(), Fact.Unwrap::new));
  }

  private void readFunction(Node function) {
    if (function.textOf("name").equals("main") && Outline.holder(function).is("source_file")) {
      facts.add(function, Fact.EntryPoint::new);
    }
  }

  private void readType(Node type, Set<String> errorTypes) {
    String name = type.textOf("name");
    if (attributes.derives(type, "Error", "Snafu", "Fail", "Diagnostic")
        || name.endsWith("Error")) {
      errorTypes.add(name);
      facts.add(new Fact.ErrorType(facts.site(type), name));
    }
    // Variants that all carry data are no words that a user could type.
    boolean hasWords =
        DerivedParsers.members(type).stream().anyMatch(member -> member.field("body").isEmpty());
    if (type.is("enum_item") && hasWords && !attributes.derives(type, "Parser", "Subcommand")) {
      List<String> values =
          DerivedParsers.members(type).stream()
              .map(
                  variant ->
                      Attributes.find(attributes.settings(variant, "value", "clap"), "name")
                          .flatMap(Attributes.Setting::string)
                          .orElseGet(() -> Words.kebab(variant.textOf("name"))))
              .toList();
      facts.add(new Fact.Enumeration(facts.site(type), name, values));
    }
  }

  private void readImplementation(Node block, Set<String> errorTypes) {
    List<String> traits =
        block.field("trait").map(name -> uses.resolve(Uses.written(name))).orElse(List.of());
    // Anyhow and its like take any type that can be displayed for an error.
    boolean isError =
        traits.stream()
            .anyMatch(
                trait ->
                    trait.matches("(?:std|core)::error::Error")
                        || (trait.endsWith("fmt::Display")
                            && facts.path().matches("(?:.*/)?errors?(?:/\\w+)?\\.rs")));
    String name = block.field("type").map(Uses::written).orElse("");
    if (isError && errorTypes.add(name)) {
      facts.add(new Fact.ErrorType(facts.site(block), name));
    }
  }

  private void readConstant(Node constant) {
    constant
        .field("value")
        .map(Outline::bare)
        .filter(value -> value.is("array_expression"))
        .map(outline::strings)
        .filter(values -> !values.isEmpty())
        .ifPresent(
            values ->
                facts.add(
                    new Fact.Enumeration(facts.site(constant), constant.textOf("name"), values)));
  }
}
