package dev.anc.check.p5;

import dev.anc.check.ExploringCheck;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Exploration;

final class FilesAreKept extends ExploringCheck {
  FilesAreKept() {
    super(
        Rule.should("p5-files-are-kept", "Files are not lost by being written")
            .why(
                "A settings file holds more than the tool's own keys, and an agent will name one file as input and output. What is overwritten then is gone.")
            .how(
                "Adds a key to a JSON, TOML or YAML file that a command wrote. If the key survives the command, it adds a syntax error too: the command must fail, or leave the key in some file. A command with an output option also gets its input file as the output, and a longer file in the output's place.")
            .blindSpot(
                "Other formats, lock files and caches. Output that is added to a file, or refused, is fine.")
            .fix(
                "Tell a file that is absent from one that does not parse. For the second, fail with its name and line, or save a copy first."));
  }

  @Override
  protected Outcome judge(Behavior tool, Exploration explored) {
    return Survey.of(
            tool,
            explored.working().filter(DamagedSettings::isWorthATry),
            call -> new DamagedSettings(tool, call).judge())
        .and(
            Survey.sampling(
                tool,
                explored.working().filter(call -> OutputFile.of(tool, call).isPresent()),
                call -> OutputFile.of(tool, call).map(OutputFile::judge).orElse(Judgement.NOTHING)))
        .outcome(
            "no file is lost by",
            () ->
                noControl(
                    explored,
                    explored
                        .working()
                        .anyMatch(
                            call ->
                                DamagedSettings.isWorthATry(call)
                                    || OutputFile.of(tool, call).isPresent()),
                    "settings file or output option",
                    "no command kept an added key in its file, or wrote to a named output"));
  }
}
