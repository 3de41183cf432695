package dev.anc.cli.commands;

import dev.anc.cli.options.Action;
import dev.anc.cli.options.Invocation;
import dev.anc.skill.Host;
import dev.anc.skill.Installer;
import dev.anc.skill.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "update",
    description = "Update installed skill bundles from where each came, keeping your own files.",
    customSynopsis = "anc skill update [OPTIONS] [HOST]",
    footer = {"  anc skill update --dry-run", "  anc skill update --dry-run --json"})
final class SkillUpdateCommand implements Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "HOST",
      converter = SkillInstallCommand.Hosts.class,
      completionCandidates = SkillInstallCommand.Hosts.class,
      description = "The agent host, one of: ${COMPLETION-CANDIDATES}. Default: all installed.")
  @Nullable Host host;

  @Mixin SkillOptions options = new SkillOptions();

  @Override
  public int run(Invocation invocation) {
    Installer installer = options.installer(invocation);
    SkillPrinter printer = new SkillPrinter(invocation, "update", options.dryRun);
    if (host != null) {
      return printer.one(installer.update(host));
    }
    List<Outcome> outcomes = installer.installedHosts().stream().map(installer::update).toList();
    if (outcomes.isEmpty()) {
      invocation.note("the skill is installed for no host; see 'anc skill install --help'");
    }
    return printer.many(outcomes);
  }
}
