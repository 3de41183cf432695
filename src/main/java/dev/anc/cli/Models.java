package dev.anc.cli;

import dev.anc.cli.commands.CheckCommand;
import dev.anc.cli.options.DefaultCommand;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;

/** picocli's models of the command line. Each command takes milliseconds of reflection to build. */
final class Models {

  private Models() {}

  static CommandLine whole() {
    return configured(new CommandLine(new AncCommand()));
  }

  /** The model of the default command alone. */
  static CommandLine auditOnly() {
    return configured(new CommandLine(new RootOptions()).addSubcommand(new CheckCommand()));
  }

  /** Whether these arguments are sure to need no more than {@link #auditOnly}. */
  static boolean isAudit(List<String> args) {
    Set<String> others = new HashSet<>(DefaultCommand.COMMANDS);
    others.remove(DefaultCommand.NAME);
    others.addAll(DefaultCommand.ABOUT_ANC);
    return !args.isEmpty() && Collections.disjoint(others, args);
  }

  private static CommandLine configured(CommandLine model) {
    return model
        .setHelpFactory(HelpLayout::new)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(28);
  }
}
