package dev.anc.check.p2;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.text.Words;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

final class UsageHasItsOwnExitCode extends BehavioralCheck {
  private static final Set<Integer> USUAL = Set.of(2, 64);
  private static final Pattern MEANS_USAGE =
      Words.prose(
          "\\b(?:usage|arguments?|options?|flags?|syntax|command[ -]line|invalid input|parameters?)\\b");

  UsageHasItsOwnExitCode() {
    super(
        Rule.must("p2-structured-exit-codes", "Bad usage has its own exit code")
            .covers("p2-must-exit-codes")
            .why(
                "The exit code tells an agent whether to correct its call or to look for another cause.")
            .how(
                "Gives a made-up option. The code must be 2 or 64, or one that help documents for that purpose.")
            .blindSpot(
                "Codes that only a manual documents, and the codes of other kinds of failure.")
            .fix(
                "Exit 2 on bad usage and 1 on other failures, or list your own codes under an `Exit codes:` heading in `--help`.")
            .fix(
                Framework.PICOCLI,
                "Use `System.exit(new CommandLine(app).execute(args))`, which gives 2; list codes with `exitCodeList`.")
            .fix(Framework.CLAP, "Leave through `Error::exit`, which gives 2.")
            .fix(
                Framework.COBRA,
                "Mark usage errors in `rootCmd.SetFlagErrorFunc`, and `os.Exit(2)` for them in `main`.")
            .fix(
                Framework.COMMANDER,
                "Add `program.exitOverride(e => process.exit(e.exitCode === 0 ? 0 : 2))`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Run run = tool.badOption();
    int code = run.exitCode();
    if (USUAL.contains(code)) {
      return Outcome.observed(run.command() + " exits " + code);
    }
    if (!run.failed()) {
      return Outcome.fault(
          run, run.ending() + ", so bad usage has no code at all", Repro.Show.EXIT_CODE);
    }
    String meaning = tool.asHelp(tool.topPageRun(), List.of()).exitCodes().get(code);
    if (meaning != null && (code != 1 || MEANS_USAGE.matcher(meaning).find())) {
      return Outcome.observed(
          run.command() + " exits " + code + ", which help documents as " + Quote.of(meaning));
    }
    String why = code == 1 ? "the code of any other failure" : "a code that help does not document";
    return Outcome.fault(run, "exits " + code + ", " + why, Repro.Show.EXIT_CODE);
  }
}
