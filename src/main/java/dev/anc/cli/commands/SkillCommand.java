package dev.anc.cli.commands;

import picocli.CommandLine.Command;

@Command(
    name = "skill",
    description = "Manage the skill bundle that teaches an agent to use anc.",
    customSynopsis = "anc skill [OPTIONS] COMMAND",
    subcommands = {SkillInstallCommand.class, SkillUpdateCommand.class},
    footer = {
      "  anc skill install claude_code --dry-run",
      "  anc skill install claude_code --dry-run --json"
    })
public final class SkillCommand {}
