package dev.anc.check.p5;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Intent;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Repro;
import dev.anc.probe.Probe;
import dev.anc.sequence.Disk;
import dev.anc.sequence.Marks;
import dev.anc.sequence.Step;
import dev.anc.text.Json;
import dev.anc.text.ShellWords;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Puts a key of the user's and a syntax error into a file that the command writes. */
record DamagedSettings(Behavior tool, Call call) {
  private static final String KEY = "anc_key";
  private static final int MAX_FILES = 2;
  private static final Set<String> REPLACEABLE =
      Words.set("lock cache index manifest sum checksums");

  static boolean isWorthATry(Call call) {
    return !CommandRole.DESTRUCTIVE.isPlayedBy(call.command())
        && !Intent.runsAProgram(call.command())
        && call.command()
            .offer(OptionRole.FORCE)
            .filter(force -> force.isSetIn(call.probe().args()))
            .isEmpty()
        && files(call).findAny().isPresent();
  }

  private static Stream<String> files(Call call) {
    return Disk.writtenBy(call.run())
        .filter(
            path ->
                (path.startsWith("~/") || !call.probe().args().contains(path))
                    && Collections.disjoint(Words.of(path), REPLACEABLE))
        .filter(path -> Stream.of(".json", ".toml", ".yaml", ".yml", "rc").anyMatch(path::endsWith))
        .limit(MAX_FILES);
  }

  Judgement judge() {
    return Judgement.worst(files(call).map(this::judge));
  }

  private Judgement judge(String path) {
    Disk disk = new Disk(tool);
    Optional<Probe> again =
        disk.before(call.probe(), path).isPresent()
            ? Optional.of(call.probe())
            : Step.of(tool, call.probe()).map(first -> first.then(call.probe()));
    Optional<Edits> edits =
        again.flatMap(probe -> disk.before(probe, path)).flatMap(text -> edits(path, text));
    if (edits.isEmpty()) {
      return Judgement.NOTHING;
    }
    String file = ShellWords.path(path);
    String adding = "sed -i " + ShellWords.quote(edits.get().adding()) + " " + file;
    boolean keepsIt =
        disk.prepared(again.get(), adding)
            .flatMap(probe -> Step.of(tool, probe))
            .filter(step -> disk.holds(step, Marks.FIRST))
            .isPresent();
    Optional<Probe> damaged =
        keepsIt
            ? disk.prepared(
                again.get(), "sed -i " + ShellWords.quote(edits.get().damaging()) + " " + file)
            : Optional.empty();
    if (damaged.isEmpty()) {
      return Judgement.NOTHING;
    }
    Optional<Step> after = Step.of(tool, damaged.get());
    return after.isEmpty() || disk.holds(after.get(), Marks.FIRST)
        ? Judgement.held(call.run())
        : Fault.breaks(
            "wipes-settings",
            after.get().run(),
            "exits 0 and overwrites "
                + path
                + " if that has a syntax error; a key that it otherwise keeps is then in no file",
            Repro.Show.FILES);
  }

  /**
   * Two scripts for sed: one adds the key, and the other adds it with a slip that a person might
   * make.
   */
  private record Edits(String adding, String damaging) {}

  private static Optional<Edits> edits(String path, String text) {
    String value = '"' + Marks.FIRST + '"';
    Optional<JsonNode> json = Json.parse(text).filter(JsonNode::isObject);
    if (json.isPresent()) {
      String first = "0,/{/s//{\"" + KEY + "\": " + value;
      return Optional.of(new Edits(first + (json.get().isEmpty() ? "/" : ",/"), first + ",,/"));
    }
    if (path.endsWith(".toml")) {
      return Optional.of(new Edits("1i " + KEY + " = " + value, "1i " + KEY + " = [" + value));
    }
    boolean isAMapping =
        path.endsWith("ml") && !text.isEmpty() && Character.isLetter(text.charAt(0));
    return Optional.of(new Edits("1i " + KEY + ": " + value, "1i " + KEY + ": [" + value))
        .filter(edits -> isAMapping);
  }
}
