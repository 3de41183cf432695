package dev.anc.cli;

import dev.anc.cli.batch.BatchCommand;
import dev.anc.cli.commands.AgentsCommand;
import dev.anc.cli.commands.BadgeCommand;
import dev.anc.cli.commands.CheckCommand;
import dev.anc.cli.commands.CompletionsCommand;
import dev.anc.cli.commands.DiffCommand;
import dev.anc.cli.commands.EmitCommand;
import dev.anc.cli.commands.ExamplesCommand;
import dev.anc.cli.commands.ExplainCommand;
import dev.anc.cli.commands.InitCommand;
import dev.anc.cli.commands.InterfaceCommand;
import dev.anc.cli.commands.ListCommand;
import dev.anc.cli.commands.RenderCommand;
import dev.anc.cli.commands.ReplayCommand;
import dev.anc.cli.commands.SchemaCommand;
import dev.anc.cli.commands.SkillCommand;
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
      SchemaCommand.class,
      EmitCommand.class,
      SkillCommand.class,
      CompletionsCommand.class
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Every judged check passed",
      "1:Warnings, and no failure",
      "2:Failures, errors or bad usage",
      "3:With --standard 0.6: a check broke, none applied, or time ran out"
    },
    footer = {"  anc --command git", "  anc --command git --json", "  anc . --quiet"})
final class AncCommand extends RootOptions {}
