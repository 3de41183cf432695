package dev.anc.cli.commands;

import dev.anc.cli.options.Choices;
import dev.anc.skill.Host;
import java.util.List;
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
public final class SkillCommand {
  static final class Hosts extends Choices<Host> {
    Hosts() {
      super(List.of(Host.values()));
    }

    @Override
    protected String spelling(Host value) {
      return value.key();
    }
  }
}
