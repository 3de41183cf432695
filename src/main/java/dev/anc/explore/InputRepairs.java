package dev.anc.explore;

import dev.anc.diagnose.Need;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Progress;
import dev.anc.material.MadeUpFiles;
import dev.anc.probe.FileChange;
import dev.anc.probe.Surroundings;
import dev.anc.target.walk.FileNames;
import dev.anc.text.Content;
import dev.anc.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Repairs that put another input in the place of a made-up file. */
record InputRepairs(Behavior tool, Values values) {
  private static final int MAX_SAMPLES = 5;
  private static final int MAX_ENDINGS = 3;

  /** The sample that another command has worked with, or one in the format that its help names. */
  Stream<Draft> likeliest(Draft draft, Call call) {
    return madeUp(draft, call)
        .filter(
            old -> old.isOfNoFormat() && call.passedTheParser() && !call.diagnosis().wantsSetUp())
        .flatMap(
            old ->
                Stream.concat(
                        values.memory().sample().stream()
                            .filter(any -> draft.operands().contains(old)),
                        values.contents().about(topic(old, draft), format(old, draft)).limit(1))
                    .map(content -> with(draft, old, content)));
  }

  /** A real file: first one of each likely kind, and then a second one. */
  Stream<Draft> sample(Draft draft, Call call) {
    return madeUp(draft, call)
        .flatMap(
            old -> {
              List<List<Content>> kinds =
                  endingsFor(old, draft, call)
                      .map(ending -> values.contents().about(topic(old, draft), ending).toList())
                      .filter(some -> !some.isEmpty())
                      .limit(MAX_ENDINGS)
                      .toList();
              return IntStream.range(0, MAX_SAMPLES)
                  .boxed()
                  .flatMap(
                      turn -> kinds.stream().flatMap(some -> some.stream().skip(turn).limit(1)))
                  .limit(MAX_SAMPLES)
                  .map(content -> with(draft, old, content));
            });
  }

  /** A folder, where the help only speaks of a path or of sources. */
  Stream<Draft> folder(Draft draft, Call call) {
    FileContents contents = values.contents();
    return draft
        .values()
        .filter(
            value ->
                (value.isOfNoFormat() || (value.isAMadeUpFile() && call.completed()))
                    && call.run().ownRequests().isEmpty())
        .filter(value -> draft.slotOf(value).filter(Guess::mayBeAFolder).isPresent())
        .limit(1)
        .map(
            old ->
                draft.replacing(
                    old,
                    contents.furnished(
                        Value.folder("examples", FileFormats.of(draft.command())),
                        draft.command(),
                        description(old, draft))));
  }

  /** JSON, which is YAML too, for a file whose format nothing tells. */
  Stream<Draft> structured(Draft draft, Call call) {
    return draft
        .values()
        .filter(
            value ->
                value.isOfNoFormat()
                    && call.progress() == Progress.FAILED
                    && !call.diagnosis().wantsSetUp())
        .limit(1)
        .map(old -> draft.replacing(old, Guess.of(Need.Type.JSON)));
  }

  /**
   * A file in the tool's own format cannot be made up, but an earlier step may have written one.
   */
  Stream<Draft> writtenBefore(Draft draft, Call call) {
    return written(draft, call, (old, path) -> true);
  }

  /** The same, if it has the ending of the made-up one. */
  Stream<Draft> writtenAlike(Draft draft, Call call) {
    return written(
        draft,
        call,
        (old, path) -> MadeUpFiles.ending(path).equals(MadeUpFiles.ending(old.word())));
  }

  private Stream<Draft> written(Draft draft, Call call, BiPredicate<Value, String> suits) {
    return madeUp(draft, call)
        .filter(old -> call.progress() == Progress.FAILED)
        .flatMap(
            old ->
                tool.calls().before(call.probe()).stream()
                    .filter(step -> !step.probe().has(Surroundings.Trait.SHELL_LINE))
                    .flatMap(step -> Effects.lasting(step).stream())
                    .filter(made -> isANewFileInView(made) && suits.test(old, made.path()))
                    .limit(2)
                    .map(made -> draft.replacing(old, Value.naming(made.path()))));
  }

  private static boolean isANewFileInView(FileChange change) {
    return change.kind() == FileChange.Kind.CREATED
        && change.area() == FileChange.Area.WORK
        && !change.isFolder()
        && Character.isLetterOrDigit(change.path().charAt(0));
  }

  /** The one that it blames, or else its first. */
  private static Stream<Value> madeUp(Draft draft, Call call) {
    return draft
        .values()
        .filter(Value::isAMadeUpFile)
        .sorted(Comparator.comparing(value -> !call.diagnosis().mentions(value.word())))
        .limit(call.run().ownRequests().isEmpty() ? 1 : 0);
  }

  /** An output whose format nothing told gets that of the input, since its name may choose one. */
  private static Draft with(Draft draft, Value old, Content sample) {
    Value fresh = Value.file(FileNames.name(sample.origin()), sample);
    return draft
        .replacing(old, fresh)
        .replacing(Value.of("out.txt"), Value.of("out." + MadeUpFiles.ending(fresh.word())));
  }

  /**
   * Those that the failure, the help or the tool's name speak of, the file's own, and the usual
   * ones.
   */
  private Stream<String> endingsFor(Value file, Draft draft, Call call) {
    List<String> endings = values.contents().material().samples().endings();
    List<String> said = call.run().failed() ? Words.of(call.diagnosis().message()) : List.of();

    return Stream.of(
            endings.stream().filter(said::contains).limit(1),
            Stream.of(format(file, draft), MadeUpFiles.ending(file.word())),
            endings.stream().filter(ending -> ending.length() > 2 && tool.name().contains(ending)),
            endings.stream())
        .flatMap(some -> some)
        .distinct();
  }

  private String format(Value file, Draft draft) {
    return values.contents().format(draft.command(), description(file, draft));
  }

  private static String description(Value file, Draft draft) {
    return draft.slotOf(file).map(Slot::description).orElse("");
  }

  /** The name of its option, if it has one, and that of the command. */
  private static String topic(Value file, Draft draft) {
    return draft.slotOf(file).filter(slot -> slot.position() < 0).map(Slot::name).orElse("")
        + " "
        + draft.command().words();
  }
}
