package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Framework;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import dev.anc.source.Site;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

final class HandlesParserErrors extends SourceCheck {
  HandlesParserErrors() {
    super(
        Rule.should("p4-try-parse", "The program handles its parser's errors")
            .covers("p4-must-try-parse")
            .why("A parser that prints and exits by itself can never give a usage error as JSON.")
            .how(
                "Finds where the arguments are parsed, and whether the program's own code gets the error.")
            .blindSpot("What that code then prints.")
            .fix(
                "Take the parser's error yourself, print it through the same function as other errors, and exit 2. The parser then prints no usage, so end the message with a next step, such as `Run 'todo --help'.`")
            .fix(
                Framework.PICOCLI,
                "Call `setParameterExceptionHandler` before `execute`, or catch `ParameterException` around `parseArgs`.")
            .fix(Framework.CLAP, "Use `try_parse` or `try_get_matches`.")
            .fix(Framework.ARGPARSE, "Subclass `ArgumentParser` and override `error`.")
            .fix(
                Framework.CLICK,
                "Call the command with `standalone_mode=False`, and catch `click.ClickException`.")
            .fix(Framework.COBRA, "Set `SilenceErrors`, and handle the error of `Execute`.")
            .fix(Framework.COMMANDER, "Call `exitOverride()` and catch `CommanderError`."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<Fact.Parse> parses = sources.all(Fact.Parse.class);
    if (parses.isEmpty()) {
      return sources.all(Fact.ParserLibrary.class).stream()
          .findFirst()
          .map(
              library ->
                  Outcome.unverified(
                      "it uses "
                          + library.name()
                          + ", and the call that parses the arguments was not found"))
          .orElse(
              Outcome.unverified(
                  "no call of a known argument parser in "
                      + extent(sources)
                      + "; see p2-json-errors"));
    }
    List<Fact.Parse> handled = parses.stream().filter(Fact.Parse::handled).toList();
    // A top command that its own file never starts is presumed to parse where it is declared.
    // A real start that handles the errors outranks that.
    Set<Site> presumed =
        handled.isEmpty()
            ? Set.of()
            : sources.all(Fact.Command.class).stream().map(Fact::site).collect(Collectors.toSet());
    List<Fact.Parse> left =
        parses.stream()
            .filter(parse -> !parse.handled() && !presumed.contains(parse.site()))
            .toList();
    return left.isEmpty()
        ? Outcome.declared("usage errors are handled at " + at(handled.get(0)))
        : missedAt("the parser reports usage errors by itself", left);
  }
}
