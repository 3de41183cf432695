package dev.anc.cli.commands;

import dev.anc.audit.Audit;
import dev.anc.audit.Probing;
import dev.anc.audit.Settings;
import dev.anc.check.Catalogue;
import dev.anc.check.Layer;
import dev.anc.cli.options.Action;
import dev.anc.cli.options.Console;
import dev.anc.cli.options.Invocation;
import dev.anc.cli.options.ProbeOptions;
import dev.anc.cli.options.Progress;
import dev.anc.cli.options.Saved;
import dev.anc.cli.options.TargetOptions;
import dev.anc.cli.options.Trace;
import dev.anc.cli.options.Version;
import dev.anc.report.Format;
import dev.anc.report.InterfaceReport;
import dev.anc.report.SkillReport;
import dev.anc.scorecard.InterfaceJson;
import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.ToolInterface;
import dev.anc.spec.Standard;
import dev.anc.target.Target;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import dev.anc.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "interface",
    description = {
      "Print a tool's commands, options, exit codes and JSON, with a call that worked for each.",
      "PATH may also be a saved scorecard, and then nothing is run."
    },
    customSynopsis = "anc interface [OPTIONS] [PATH | --command NAME]",
    footer = {
      "  anc interface --command git",
      "  anc interface --command git --json",
      "  anc interface scorecard.json",
      "  anc interface scorecard.json --output skill"
    })
public final class InterfaceCommand implements Action {
  @Mixin TargetOptions target = new TargetOptions();
  @Mixin ProbeOptions probes = new ProbeOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "With --output skill, write the skill's folder into this one, with a file for each group of a large tool.")
  @Nullable Path out;

  @Override
  public int run(Invocation invocation) {
    if (out != null && !wantsASkill(invocation)) {
      throw invocation.badUsage("--out needs --output skill");
    }
    Scorecard card =
        isSaved(target.path)
            ? Saved.scorecard(String.valueOf(target.path), invocation.console())
            : explored(invocation);
    ToolInterface recorded = card.toolInterface();
    if (recorded == null) {
      throw isSaved(target.path)
          ? new InputException(
              InputException.Kind.FILE,
              target.path + " records no interface",
              "Save a scorecard of the whole tool in format 1.1: anc . --json > scorecard.json")
          : new InputException(
              InputException.Kind.TARGET,
              "no help of " + card.tool().name() + " could be read",
              "Build the tool, and make `--help` print its usage.");
    }
    if (card.run().cutShort()) {
      invocation.warn(
          "the time limit cut the run short, so some calls are missing; raise --timeout");
    }
    if (wantsASkill(invocation)) {
      deliver(SkillReport.of(card), invocation.console());
      return 0;
    }
    invocation.answer(
        InterfaceReport.text(card.tool().name(), recorded),
        Json.object()
            .put("tool", card.tool().name())
            .put("cut_short", card.run().cutShort())
            .setAll(InterfaceJson.write(recorded, false)));
    return 0;
  }

  private static boolean wantsASkill(Invocation invocation) {
    return invocation.output().format() == Format.SKILL;
  }

  private void deliver(SkillReport skill, Console console) {
    if (out == null) {
      console.print(skill.alone());
      return;
    }
    Path folder = out.resolve(skill.name());
    skill
        .files()
        .forEach(
            (path, text) -> {
              Path file = folder.resolve(path);
              try {
                Files.createDirectories(file.resolveSibling(""));
              } catch (IOException e) {
                throw TextFile.unwritable(file, e);
              }
              TextFile.write(file, text);
              console.print("wrote " + Printable.line(file.toString()) + "\n");
            });
  }

  /** Stdin, a git REV:PATH, or a file that is no program. */
  private static boolean isSaved(@Nullable Path path) {
    if (path == null) {
      return false;
    }
    String name = path.toString();
    return Files.exists(path)
        ? !Files.isDirectory(path)
            && !name.endsWith(".jar")
            && (name.matches(".*\\.jsonl?") || !Files.isExecutable(path))
        : name.equals("-") || name.indexOf(':') > 0;
  }

  private Scorecard explored(Invocation invocation) {
    Target resolved = target.resolve(invocation);
    try (Trace trace = new Trace(probes.trace);
        Progress progress = new Progress(invocation, !probes.noProgress, resolved.name())) {
      Probing probing =
          probes.probing(
              probes.settings(invocation, trace.and(progress)),
              resolved.config().explore(),
              progress);
      return new Audit(
              resolved,
              new Settings(
                  Version.number(),
                  invocation.typed(),
                  target.words(),
                  // The traps of a skill come from findings.
                  wantsASkill(invocation)
                      ? Catalogue.ofPrinciples(false, Standard.V0_4).stream()
                          .filter(check -> check.layer() == Layer.BEHAVIORAL)
                          .toList()
                      : List.of(),
                  evidence -> List.of(),
                  false,
                  null,
                  false,
                  probing,
                  null))
          .run();
    }
  }
}
