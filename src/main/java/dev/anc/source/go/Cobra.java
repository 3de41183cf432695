package dev.anc.source.go;

import dev.anc.source.Fact;
import dev.anc.source.Site;
import dev.anc.source.compiled.CompiledCall;
import dev.anc.source.compiled.CompiledFacts;
import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cobra's commands, and the variables that viper reads for them. */
record Cobra(Outline outline, CompiledFacts facts, Packages packages, Owners owners) {
  private static final Pattern ROOT =
      Pattern.compile(
          "(?i).*\\.(?:new|get|create|build|make)?(?:cmd|command)?root(?:cmd|command)?");

  void read(List<StructLiteral> literals) {
    Set<String> executed = new HashSet<>();
    boolean usesCobra = packages.has("spf13/cobra");
    for (CompiledCall call : outline.calls()) {
      if (call.isMethod("AddCommand")) {
        call.args()
            .forEach(
                part ->
                    facts.add(
                        new Fact.Includes(
                            facts.site(part), owners.key(call.node()), owners.key(part), true)));
      } else if (isExecution(call, usesCobra)) {
        executed.add(owners.key(call.node()));
        facts.add(new Fact.Parse(facts.site(call.at()), !Flags.isDropped(call)));
      } else if (call.name().matches("Gen(?:Bash|Zsh|Fish|PowerShell)Completion\\w*")) {
        facts.add(call.at(), Fact.Completions::new);
      } else if (call.isNamed("AutomaticEnv")) {
        readAutomaticVariables(call);
      } else if (call.isNamed("BindEnv", "MustBindEnv")) {
        call.args().stream()
            .flatMap(name -> outline.string(name).stream())
            .forEach(
                name -> facts.add(new Fact.VariableRead(facts.site(call.at()), variableFor(name))));
      }
    }
    literals.stream()
        .filter(literal -> literal.type().equals("spf13/cobra.Command"))
        .forEach(literal -> readCommand(literal, executed));
  }

  /**
   * Viper cannot bind the flags of urfave/cli, so there it reads only the keys that it is asked
   * for.
   */
  private void readAutomaticVariables(CompiledCall automatic) {
    Stream<String> names =
        packages.has("urfave/cli")
            ? outline.calls().stream()
                .filter(
                    call ->
                        call.paths().stream().anyMatch(path -> path.startsWith("spf13/viper.Get")))
                .flatMap(call -> outline.string(call, 0).stream())
                .map(Cobra::variableFor)
            : Stream.of("*");
    names.forEach(name -> facts.add(new Fact.VariableRead(facts.site(automatic.at()), name)));
  }

  private static String variableFor(String key) {
    return key.toUpperCase(Locale.ROOT).replace('-', '_');
  }

  /** Templates have an Execute too, but theirs takes arguments. */
  private boolean isExecution(CompiledCall call, boolean usesCobra) {
    return ((call.isMethod("Execute", "ExecuteC") && call.args().isEmpty())
            || call.isMethod("ExecuteContext", "ExecuteContextC"))
        && call.receiver()
            .filter(
                command ->
                    outline.mentions(command, "root")
                        || (usesCobra && outline.mentions(command, "cmd", "command")))
            .isPresent();
  }

  private void readCommand(StructLiteral literal, Set<String> executed) {
    String key = owners.key(literal.node());
    Site site = facts.site(literal.node());
    boolean top =
        executed.contains(key)
            || ROOT.matcher(key).matches()
            || ROOT.matcher("." + variableOf(literal)).matches()
            || literal.field("Version").isPresent();
    String name = literal.text(outline, "Use").strip().replaceFirst("(?s)\\s.*", "");
    facts.add(new Fact.Command(site, key, top ? "" : name, literal.text(outline, "Short"), top));
    if (top) {
      facts.add(new Fact.EntryPoint(site));
    }
    if (top && !outline.hasName("DisableDefaultCmd")) {
      facts.add(new Fact.CompletionsSince(site, "github.com/spf13/cobra", 1, 2));
    }
  }

  private static String variableOf(StructLiteral literal) {
    Node holder = Outline.holder(literal.node());
    return holder.textOf(holder.is("var_spec") ? "name" : "left");
  }
}
