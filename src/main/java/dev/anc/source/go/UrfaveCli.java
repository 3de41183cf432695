package dev.anc.source.go;

import dev.anc.source.Fact;
import dev.anc.source.Site;
import dev.anc.source.compiled.CompiledCall;
import dev.anc.source.compiled.CompiledFacts;
import dev.anc.source.compiled.ExitCodes;
import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The commands and flags of urfave/cli, versions 1 to 3. */
record UrfaveCli(Outline outline, CompiledFacts facts, Packages packages, Owners owners) {
  void read(List<StructLiteral> literals) {
    if (!packages.has("urfave/cli")) {
      return;
    }
    Set<String> run = readCalls();
    Set<Node> leaves =
        literals.stream()
            .filter(
                literal ->
                    literal.type().equals("urfave/cli.Command")
                        && literal.field("Commands").isEmpty()
                        && !run.contains(owners.key(literal.node())))
            .map(StructLiteral::node)
            .collect(Collectors.toSet());
    for (StructLiteral literal : literals) {
      if (literal.type().matches("urfave/cli\\.(?:App|Command)")) {
        readCommand(literal, run);
      } else if (literal.type().matches("urfave/cli\\.\\w+Flag")) {
        readFlag(literal, leaves);
      }
    }
    outline.nodes("assignment_statement").forEach(this::readAssignment);
    outline.nodes("composite_literal").forEach(this::readList);
  }

  /** Gives the keys of the commands that are run. */
  private Set<String> readCalls() {
    Set<String> run = new HashSet<>();
    for (CompiledCall call : outline.calls()) {
      if (call.isMethod("Run", "RunContext")
          && call.args().stream().anyMatch(argument -> outline.mentions(argument, "args"))) {
        run.add(owners.key(call.node()));
        facts.add(new Fact.Parse(facts.site(call.at()), !Flags.isDropped(call)));
      } else if (call.is("urfave/cli.NewApp")) {
        facts.add(new Fact.Command(facts.site(call.at()), owners.key(call.node()), "", "", true));
      } else if (call.is("urfave/cli.Exit", "urfave/cli.NewExitError")) {
        ExitCodes.read(call, 1, false, outline, facts);
      }
    }
    return run;
  }

  /** As in {@code app.Flags = flags}. */
  private void readAssignment(Node assignment) {
    Node target = assignment.field("left").map(Outline::bare).orElse(assignment);
    Optional<Node> command = target.field("operand");
    Optional<Node> value = assignment.field("right");
    if (command.isPresent() && value.isPresent()) {
      readField(command.get(), target.textOf("field"), value.get());
    }
  }

  /** A slice of flags or commands is an owner of its own, which a command includes. */
  private void readList(Node list) {
    String type = list.textOf("type");
    if (!type.matches("\\[]\\*?\\w+\\.(?:Flag|Command)")) {
      return;
    }
    for (Node part : list.field("body").map(Node::children).orElse(List.of())) {
      facts.add(
          new Fact.Includes(
              facts.site(part), owners.key(list), owners.key(part), type.endsWith("Command")));
    }
  }

  private void readCommand(StructLiteral literal, Set<String> run) {
    String key = owners.key(literal.node());
    boolean top =
        literal.type().endsWith("App") || run.contains(key) || literal.field("Version").isPresent();
    facts.add(
        new Fact.Command(
            facts.site(literal.node()),
            key,
            top ? "" : literal.text(outline, "Name"),
            literal.text(outline, "Usage"),
            top));
    literal.fields().forEach((name, value) -> readField(literal.node(), name, value));
  }

  private void readField(Node command, String name, Node value) {
    if (name.matches("Flags|Commands|Subcommands")) {
      outline
          .call(value)
          .filter(call -> call.isNamed("append"))
          .map(CompiledCall::args)
          .orElse(List.of(value))
          .forEach(
              part ->
                  facts.add(
                      new Fact.Includes(
                          facts.site(part), owners.key(command), owners.key(part), false)));
    } else if (name.matches("Enable(?:Bash|Shell)Completion") && value.text().equals("true")) {
      facts.add(value, Fact.Completions::new);
    }
  }

  private void readFlag(StructLiteral flag, Set<Node> leaves) {
    List<String> names =
        Stream.of(
                (flag.text(outline, "Name") + " " + flag.text(outline, "Aliases"))
                    .split("[, ]+", -1))
            .filter(name -> !name.isEmpty())
            .map(name -> (name.length() > 1 ? "--" : "-") + name)
            .toList();
    if (names.isEmpty()) {
      return;
    }
    Site site = facts.site(flag.node());
    Optional<Node> variables = flag.field("EnvVars", "EnvVar", "Sources");
    // Only in version 3 do flags reach subcommands, unless they are local.
    boolean inherited =
        packages.find("urfave/cli").filter(spec -> spec.text().contains("/v3")).isPresent()
            && flag.node().ancestors().noneMatch(leaves::contains)
            && flag.field("Local").filter(local -> local.text().equals("true")).isEmpty();
    facts.add(
        new Fact.Option(
            site,
            owners.key(flag.node()),
            names,
            !flag.type().contains(".Bool"),
            flag.text(outline, "Usage"),
            List.of(),
            "",
            variables.isPresent(),
            inherited));
    variables
        .map(outline::strings)
        .orElse(List.of())
        .forEach(name -> facts.add(new Fact.VariableRead(site, name)));
  }
}
