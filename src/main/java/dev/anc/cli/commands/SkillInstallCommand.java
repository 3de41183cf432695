package dev.anc.cli.commands;

import dev.anc.cli.options.Action;
import dev.anc.cli.options.Choices;
import dev.anc.cli.options.Invocation;
import dev.anc.skill.Host;
import dev.anc.skill.Installer;
import dev.anc.skill.Source;
import dev.anc.text.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "install",
    description = "Install the skill bundle into an agent host's skills folder.",
    customSynopsis = "anc skill install [OPTIONS] (HOST | --all)",
    footer = {
      "  anc skill install claude_code --dry-run",
      "  anc skill install claude_code --dry-run --json"
    })
final class SkillInstallCommand implements Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "HOST",
      converter = Hosts.class,
      completionCandidates = Hosts.class,
      description = "The agent host, one of: ${COMPLETION-CANDIDATES}.")
  @Nullable Host host;

  @Option(
      names = "--all",
      description =
          "Install for every host whose own folder, such as ~/.claude, exists; once for each.")
  boolean all;

  @Option(
      names = "--from",
      paramLabel = "GIT_URL",
      description = "Clone the bundle from this URL or folder. Default: the bundle inside anc.")
  @Nullable String from;

  @Mixin SkillOptions options = new SkillOptions();

  @Override
  public int run(Invocation invocation) {
    String hosts = String.join(", ", new Hosts());
    if (host == null && !all) {
      throw invocation.badUsage("Missing HOST: give --all or one of " + hosts);
    }
    // A typed host overrules the variable of --all.
    if (host != null && invocation.args().contains("--all")) {
      throw invocation.badUsage("Give either HOST or --all, not both");
    }
    Source source = from == null ? Source.BUILT_IN : Source.git(from);
    Installer installer = options.installer(invocation);
    SkillPrinter printer = new SkillPrinter(invocation, "install", options.dryRun);
    if (host != null) {
      return printer.one(installer.install(host, source));
    }
    List<Host> present = installer.hostsToServe();
    installer.presentHosts().stream()
        .filter(each -> !present.contains(each) && each != Host.AGENTS)
        .forEach(
            each ->
                invocation.note(
                    each.key() + " gets no copy of its own, since it reads another host's folder"));
    int code = printer.many(present.stream().map(each -> installer.install(each, source)).toList());
    if (present.isEmpty()) {
      throw new InputException(
          InputException.Kind.ENVIRONMENT,
          "no agent host has a folder, such as .claude, in HOME",
          "Name the host in place of --all: one of " + hosts + ".");
    }
    return code;
  }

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
