package dev.anc.cli;

import picocli.CommandLine.Command;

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
      ReplayCommand.class,
      InterfaceCommand.class,
      ExplainCommand.class,
      ListCommand.class,
      RenderCommand.class,
      DiffCommand.class,
      BadgeCommand.class,
      BatchCommand.class,
      ExamplesCommand.class,
      AgentsCommand.class,
      SchemaCommand.class, EmitCommand.class,
      SkillCommand.class,
      CompletionsCommand.class
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Every judged check passed",
      "1:Warnings, and no failure",
      "2:Failures, errors or bad usage", "3:With --standard 0.6: a check broke, none applied, or time ran out"
    },
    footer = {"  anc --command git", "  anc --command git --json", "  anc . --quiet"})
final class AncCommand extends RootOptions {}
