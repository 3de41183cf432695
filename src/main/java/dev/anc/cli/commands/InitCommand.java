package dev.anc.cli.commands;

import dev.anc.audit.Probing;
import dev.anc.audit.Sequences;
import dev.anc.cli.options.Action;
import dev.anc.cli.options.Invocation;
import dev.anc.cli.options.ProbeOptions;
import dev.anc.cli.options.Progress;
import dev.anc.cli.options.TargetOptions;
import dev.anc.cli.options.Trace;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Proposal;
import dev.anc.evidence.Secrets;
import dev.anc.target.Config;
import dev.anc.target.Executable;
import dev.anc.target.Target;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import dev.anc.text.ShellWords;
import dev.anc.text.TextFile;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "init",
    description = "Write a commented .anc.toml, with the calls that work as scenarios.",
    customSynopsis = "anc init [OPTIONS] [PATH | --command NAME]",
    footer = {"  anc init --command git --dry-run", "  anc init --command git --dry-run --json"})
public final class InitCommand implements Action {
  @Mixin TargetOptions target = new TargetOptions();
  @Mixin ProbeOptions probes = new ProbeOptions();

  @Option(names = "--force", description = "Replace the file if it exists.")
  boolean force;

  @Option(
      names = "--no-explore",
      description = "Call no command, and propose scenarios from the help alone.")
  boolean noExplore;

  @Option(names = "--dry-run", description = "Print the file, and write nothing.")
  boolean dryRun;

  @Override
  public int run(Invocation invocation) {
    Target resolved = target.resolve(invocation, Config.NONE);
    Path file = target.configFile().orElse(Path.of(Config.FILE_NAME));
    if (!force && !dryRun && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          InputException.Kind.FILE,
          file + " already exists",
          "Add --force to replace it, or --dry-run to see what would be written.");
    }
    String text = draft(resolved, file, invocation);
    if (!dryRun) {
      TextFile.write(file, text);
    }
    if (invocation.output().format().isMachine()) {
      invocation.printJson(
          Json.object()
              .put("action", "init")
              .put("dry_run", dryRun)
              .put("file", file.toString())
              .put("content", text));
    } else if (dryRun) {
      invocation.console().print(text);
    } else {
      String next =
          String.valueOf(file.getFileName()).equals(Config.FILE_NAME)
              ? ""
              : " --config " + ShellWords.quote(file.toString());
      invocation.note(
          "wrote "
              + file
              + "; read its scenarios, then run: anc "
              + ShellWords.quote(Objects.toString(file.getParent(), "."))
              + next);
    }
    return 0;
  }

  private String draft(Target resolved, Path file, Invocation invocation) {
    Executable executable = resolved.executable();
    if (executable == null) {
      invocation.note("no scenarios are proposed: " + resolved.whyNoExecutable());
      return ConfigDraft.text(List.of(), List.of(), List.of(), List.of());
    }
    List<String> command =
        resolved.kind() == Target.Kind.PROJECT ? List.of() : commandFrom(file, executable);
    try (Trace trace = new Trace(probes.trace);
        Progress progress = new Progress(invocation, !probes.noProgress, resolved.name())) {
      Probing probing =
          probes.probing(
              probes.settings(invocation, trace.and(progress)),
              new Config.Explore(!noExplore, List.of(), List.of()),
              progress);
      return draft(command, probing, resolved);
    } catch (MissingEvidence e) {
      invocation.note("no scenarios are proposed: " + e.getMessage());
      return ConfigDraft.text(command, List.of(), List.of(), List.of());
    }
  }

  /** Without exploring, only help is run, and what it suggests is proposed untried. */
  private static String draft(List<String> command, Probing probing, Target resolved) {
    try (Evidence quick = probing.open(Evidence.withoutRunning(resolved, false))) {
      Optional<Behavior> exploring = probing.exploring(quick).map(Evidence::behavior);
      CommandTree commands = quick.behavior().commands();
      return ConfigDraft.text(
          command,
          commands.all().flatMap(each -> Secrets.variables(each).stream()).distinct().toList(),
          exploring.map(tool -> new Sequences(tool).scenarios()).orElse(List.of()),
          exploring.isPresent() ? List.of() : Proposal.from(commands));
    }
  }

  /** The executable's words, with each path made relative to the config file. */
  private static List<String> commandFrom(Path file, Executable executable) {
    Path folder = file.toAbsolutePath().normalize().resolveSibling("");
    return IntStream.range(0, executable.typed().size())
        .mapToObj(
            i ->
                executable.typed().get(i).startsWith("./")
                    ? "./" + folder.relativize(Path.of(executable.command().get(i)))
                    : executable.typed().get(i))
        .toList();
  }
}
