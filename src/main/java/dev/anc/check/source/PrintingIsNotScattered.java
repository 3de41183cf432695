package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.JsonSwitch;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

final class PrintingIsNotScattered extends SourceCheck {
  PrintingIsNotScattered() {
    super(
        Rule.should("p7-naked-println", "Printing is not scattered")
            .why(
                "A print deep in the logic ignores `--quiet` and `--json`, and lands in the middle of an agent's data.")
            .how(
                "In a tool that has a JSON or quiet option, finds direct prints to stdout outside the entry point, the commands and their actions, and code that is named for output. A print behind a debug option is left alone, and so is a function that asks a question or prints a report of several lines.")
            .blindSpot("Output code under an unusual name.")
            .fix("Return the value and let the command print it, or hand the function a writer."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<Fact.Print> scattered = Printing.stray(sources);
    if (!scattered.isEmpty()
        && sources.commands().options().stream()
            .noneMatch(option -> option.selectsOutput() || option.plays(OptionRole.QUIET))) {
      return Outcome.notApplicable("no JSON or quiet option that a print could ignore is declared");
    }
    return scattered.isEmpty()
        ? Outcome.declared(
            "no print to stdout outside the output code and the commands, in " + extent(sources))
        : missedAt(
                Quote.count(scattered.size(), "print")
                    + " to stdout outside the output code and the commands",
                scattered)
            .inferred();
  }

  @Override
  protected Optional<Predicate<CommandTree>> subjectInHelp() {
    return Optional.of(
        help -> help.offer(OptionRole.QUIET).isPresent() || JsonSwitch.anywhere(help).isPresent());
  }
}
