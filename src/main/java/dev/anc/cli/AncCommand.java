package dev.anc.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

@Command(
    name = "anc",
    description = {
      "Score a command-line tool on how well an AI agent can use it.",
      "With no command, `check` is meant."
    },
    customSynopsis = {"anc [OPTIONS] [PATH]", "       anc [OPTIONS] COMMAND [ARGS]"},
    optionListHeading = "%nOptions:%n",
    commandListHeading = "%nCommands:%n",
    sortOptions = false,
    subcommands = {
      CheckCommand.class,
      InitCommand.class,
      SchemaCommand.class,
      SkillCommand.class,
      CompletionsCommand.class
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Every judged check passed",
      "1:Warnings, and no failure",
      "2:Failures, errors or bad usage"
    },
    footerHeading = "%nExamples:%n",
    footer = {"  anc --command git", "  anc --command git --json", "  anc . --quiet"})
final class AncCommand {
  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Print this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Print the version.")
  boolean version;
}
