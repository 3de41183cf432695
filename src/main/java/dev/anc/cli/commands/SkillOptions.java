package dev.anc.cli.commands;

import dev.anc.cli.options.Converters;
import dev.anc.cli.options.Invocation;
import dev.anc.skill.Installer;
import java.time.Duration;
import picocli.CommandLine.Option;

/** What installing and updating a skill have in common. */
final class SkillOptions {
  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "Time for the whole clone of a git source. Default: 60s.")
  Duration timeout = Duration.ofSeconds(60);

  @Option(
      names = "--force",
      description = "Also replace edited files, and those anc did not write.")
  boolean force;

  @Option(names = "--dry-run", description = "Say what would happen, and write nothing.")
  boolean dryRun;

  Installer installer(Invocation invocation) {
    return new Installer(invocation.console().env(), new Installer.Options(dryRun, force, timeout));
  }
}
