package dev.anc.explore;

import dev.anc.diagnose.Need;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Run;
import dev.anc.material.MadeUpFiles;
import dev.anc.text.Content;
import dev.anc.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Saves what a command such as {@code sample-config} prints where a call looked for its config. */
record PrintedConfig(Behavior tool, Values values) implements Repair {
  private static final int MIN_LINES = 3;
  private static final Set<String> MODELS =
      Words.set("gen generate sample example default template");

  @Override
  public Stream<Draft> of(Draft draft, Call call) {
    List<String> paths =
        Stream.concat(
                call.diagnosis().needs(Need.MissingFile.class).map(Need.MissingFile::path),
                call.diagnosis().lookedFor().stream())
            .filter(path -> FileFormats.SETTINGS.contains(MadeUpFiles.ending(path)))
            .filter(path -> !call.probe().surroundings().files().containsKey(path))
            .distinct()
            .limit(2)
            .toList();
    return paths.isEmpty() || !call.run().failed()
        ? Stream.empty()
        : printed().stream()
            .flatMap(
                text ->
                    paths.stream()
                        .map(
                            path ->
                                draft.in(
                                    draft.context().withFiles(Map.of(path, Content.of(text))))));
  }

  private Optional<String> printed() {
    try {
      return tool.commands()
          .subcommands()
          .filter(command -> printsAModel(command) && tool.scope().allows(command.path()))
          .limit(2)
          .map(command -> tool.run(unasked(command).probe()))
          .filter(run -> run.succeeded() && run.outAsText().lines().count() >= MIN_LINES)
          .map(Run::out)
          .findFirst();
    } catch (MissingEvidence cutOff) {
      return Optional.empty();
    }
  }

  private Draft unasked(Command command) {
    Draft draft = values.draft(command, Context.EMPTY);
    return command
        .offer(OptionRole.NO_PROMPT)
        .map(offer -> draft.with(offer, Draft.NO_VALUE))
        .orElse(draft);
  }

  private static boolean printsAModel(Command command) {
    List<String> said = Words.of(command.words() + " " + command.summary());
    return command.isLeaf()
        && Stream.of("config", "cfg").anyMatch(command.words()::contains)
        && (command.name().startsWith("gen") || said.stream().anyMatch(MODELS::contains));
  }
}
