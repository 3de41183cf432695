package dev.anc.check.p3;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.text.Words;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;

final class PrintsVersion extends BehavioralCheck {
  /** Dotted numbers, a date, a labelled or lone number, or a commit. */
  private static final Pattern VERSION =
      Words.prose(
          "\\d\\.\\d|\\d{4}-?\\d\\d-?\\d\\d|\\b(?:version|build|release|rev|v):? ?\\d|\\A\\s*(?:\\S+ )?\\d+\\b|\\b(?=[a-f]*\\d)[0-9a-f]{7,40}\\b");

  PrintsVersion() {
    super(
        Rule.must("p3-version", "--version prints a version")
            .why("An agent needs the version to know which options and documents apply.")
            .how(
                "Runs `--version`. It must exit 0 and print something shaped like a version, other than the help.")
            .blindSpot(
                "A `version` subcommand or `-V` alone: `--version` is the spelling that agents try.")
            .fix("Make `--version` print the name and version, such as `todo 1.4.0`, and exit 0.")
            .fix(
                Framework.PICOCLI,
                "Add `mixinStandardHelpOptions = true, scope = ScopeType.INHERIT, version = \"todo 1.4.0\"` to the top `@Command`, and remove any `--help` or `--version` option of your own, which would clash.")
            .fix(Framework.CLAP, "Add `#[command(version)]`.")
            .fix(
                Framework.ARGPARSE,
                "`parser.add_argument(\"--version\", action=\"version\", version=\"%(prog)s 1.4.0\")`.")
            .fix(Framework.CLICK, "Add `@click.version_option()`.")
            .fix(Framework.COBRA, "Set `Version` on the root command.")
            .fix(Framework.COMMANDER, "Call `program.version(\"1.4.0\")`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Run run = tool.version();
    if (!run.succeeded()) {
      return Outcome.fault(run, run.outcome(), Repro.Show.EXIT_CODE);
    }
    boolean repeatsHelp = run.text().equals(tool.help().text());
    String text = repeatsHelp ? Quote.line(run.text()) : run.text();
    // The version of a runtime may come before the tool's own.
    Optional<String> line =
        text.lines()
            .limit(20)
            .filter(each -> VERSION.matcher(each).find())
            .min(
                Comparator.comparing(
                    each -> !Words.kebab(each).startsWith(Words.kebab(tool.name()))));
    if (line.isEmpty()) {
      return Outcome.fault(
          run,
          text.isBlank() ? "prints nothing" : "prints no version: " + Quote.of(text),
          Repro.Show.OUTPUT);
    }
    return Outcome.observed(run.command() + " prints " + Quote.of(line.get()));
  }
}
