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
    subcommands = {
      CheckCommand.class,
      InitCommand.class,
      ExplainCommand.class,
      ListCommand.class,
      RenderCommand.class,
      DiffCommand.class,
      BadgeCommand.class,
      BatchCommand.class,
      ExamplesCommand.class,
      AgentsCommand.class,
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

  @SuppressWarnings("deprecation") // Nothing else lets a command be described without its operands.
  @Option(
      names = "--emit-spec",
      help = true,
      scope = ScopeType.INHERIT,
      description = "Print the command's input and output as JSON Schemas.")
  boolean emitSpec;
}
