package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.DeclaredOption;
import dev.anc.evidence.Framework;
import dev.anc.evidence.JsonSwitch;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Sources;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class GlobalOptionsHaveVariables extends SourceCheck {
  private static final Pattern LOG_LEVEL = Pattern.compile("(?:.*_)?(?:LOG_?LEVEL|VERBOSITY)");

  GlobalOptionsHaveVariables() {
    super(
        Rule.must(
                "p1-env-flags-source", "Output, quiet, verbose and timeout options have variables")
            .covers("p1-must-env-var")
            .why(
                "These are the options that an operator wants set for every call that an agent makes.")
            .how(
                "Finds the output, quiet, verbose and timeout options in the source. Each kind must be tied to a variable by the parser, or the code must read a variable that ends in its name. One for the log level stands for a verbose option.")
            .blindSpot("Variables whose names are put together at run time.")
            .fix(
                "Tie each of these options to a variable, such as `TODO_QUIET` for `--quiet`, and name it in the option's description.")
            .fix(
                Framework.PICOCLI,
                "Add to the `@Option`: `defaultValue = \"${env:TODO_QUIET:-false}\", fallbackValue = \"true\", description = \"... [env: TODO_QUIET]\"`. picocli rejects `TODO_QUIET=1` unless you call `registerConverter(boolean.class, v -> !v.matches(\"(?i)|0|false|no\"))`.")
            .fix(Framework.CLAP, "`#[arg(long, env = \"TODO_QUIET\")]`")
            .fix(Framework.ARGPARSE, "`default=os.environ.get(\"TODO_QUIET\")`")
            .fix(Framework.CLICK, "Pass `envvar=`, or `auto_envvar_prefix` for all options.")
            .fix(Framework.COBRA, "Call `viper.AutomaticEnv()` and `viper.BindPFlags`.")
            .fix(Framework.COMMANDER, "`new Option(\"--quiet\").env(\"TODO_QUIET\")`"));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<Predicate<DeclaredOption>> kinds =
        List.of(
            DeclaredOption::selectsOutput,
            option -> option.plays(OptionRole.QUIET),
            option -> option.plays(OptionRole.VERBOSE),
            option -> option.plays(OptionRole.TIMEOUT));
    List<DeclaredOption> all = new ArrayList<>();
    List<DeclaredOption> without = new ArrayList<>();
    for (Predicate<DeclaredOption> kind : kinds) {
      List<DeclaredOption> options = sources.commands().options().stream().filter(kind).toList();
      all.addAll(options);
      if (options.stream().noneMatch(option -> hasVariable(option, sources))) {
        without.addAll(options);
      }
    }
    if (all.isEmpty()) {
      return unlessComputed(
          sources,
          Outcome.notApplicable("no output, quiet, verbose or timeout option is declared"));
    }
    return without.isEmpty()
        ? Outcome.declared("variables stand for " + DeclaredOption.list(all))
        : missedAt(
            "no variable for " + DeclaredOption.list(without),
            without.stream().map(DeclaredOption::fact).toList());
  }

  private static boolean hasVariable(DeclaredOption option, Sources sources) {
    return option.fact().hasVariable()
        || (option.plays(OptionRole.VERBOSE) && sources.readsVariable(LOG_LEVEL.asMatchPredicate()))
        || sources.readsVariable(
            name ->
                name.equals("*")
                    || option.fact().names().stream()
                        .anyMatch(
                            each ->
                                each.length() > 2
                                    && ("-" + Words.kebab(name))
                                        .endsWith("-" + Words.kebab(each))));
  }

  @Override
  protected Optional<Predicate<CommandTree>> subjectInHelp() {
    return Optional.of(
        help ->
            Stream.of(OptionRole.QUIET, OptionRole.VERBOSE, OptionRole.TIMEOUT)
                    .anyMatch(role -> help.offer(role).isPresent())
                || JsonSwitch.anywhere(help).isPresent());
  }
}
