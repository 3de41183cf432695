package dev.anc.explore;

import dev.anc.evidence.Effects;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Proof;
import dev.anc.material.MadeUpFiles;
import dev.anc.probe.Backend;
import dev.anc.probe.FileChange;
import dev.anc.target.walk.FileNames;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What has made other commands work, and what they have produced, lent to a command that did not
 * work. Commands of one tool mostly want the same project, the same options, the same kind of file
 * and the same input.
 *
 * @param working in the order of the help
 */
record Loans(List<Solution> working) {
  private static final int MAX_OF_A_KIND = 2;
  private static final int MAX_PIPED = 20_000;

  /** Its first call anew, in the surroundings that the most commands have worked in. */
  Stream<Draft> surroundings(Solution failed, Values values) {
    Set<Context> tried =
        failed.steps().stream().map(step -> step.draft().context()).collect(Collectors.toSet());
    return mostUsed(working.stream().map(each -> each.draft().context()))
        .filter(context -> !context.isEmpty() && !tried.contains(context))
        .limit(MAX_OF_A_KIND)
        .map(context -> values.draft(failed.draft().command(), context));
  }

  /**
   * The context that the most of them had, unless this one has had its files, variables and
   * options.
   */
  Optional<Context> signIn(Solution failed) {
    return mostUsed(working.stream().map(each -> each.draft().context().withServer(null)))
        .findFirst()
        .filter(
            context ->
                failed.steps().stream()
                    .noneMatch(step -> step.draft().context().withServer(null).equals(context)))
        .map(context -> context.withServer(Backend.Service.USUAL));
  }

  /** With a file that another command could read, one of each kind. */
  Stream<Draft> files(Draft draft) {
    Set<String> endings = new HashSet<>();
    return mostUsed(working.stream().flatMap(each -> each.draft().values()))
        .filter(file -> file.isAFile() && !file.isOfNoFormat())
        .filter(file -> draft.values().noneMatch(file::equals))
        .filter(file -> endings.add(MadeUpFiles.ending(file.word())))
        .limit(MAX_OF_A_KIND)
        .flatMap(file -> withInputFile(draft, file).stream());
  }

  /** With the values that another command had for the options of both, and with its file. */
  Stream<Draft> options(Draft draft) {
    return mostUsed(
            working.stream()
                .map(Solution::draft)
                .flatMap(
                    other ->
                        Stream.of(withOptionsOf(other, draft))
                            .filter(lent -> !lent.equals(draft))
                            .map(lent -> withFileOf(other, lent))))
        .limit(MAX_OF_A_KIND);
  }

  private static Draft withOptionsOf(Draft other, Draft draft) {
    Draft lent = draft;
    for (Map.Entry<String, Value> option : other.options().entrySet()) {
      if (!option.getValue().equals(Draft.NO_VALUE)
          && draft.command().offer(option.getKey()).isPresent()) {
        lent = lent.with(option.getKey(), option.getValue());
      }
    }
    return lent;
  }

  private static Draft withFileOf(Draft other, Draft draft) {
    boolean lacksAnOperand = draft.operands().isEmpty() && !draft.places().isEmpty();
    return other.operands().stream()
        .filter(Value::isAFile)
        .findFirst()
        .flatMap(
            file -> lacksAnOperand ? Optional.of(draft.plus(file)) : withInputFile(draft, file))
        .orElse(draft);
  }

  /** A filter may take what another one takes, or what a command prints. */
  Stream<Draft> inputs(Solution failed) {
    if (failed.steps().stream().allMatch(step -> step.draft().input().isEmpty())
        || !Intent.speaksOfStdin(failed.draft().command())) {
      return Stream.empty();
    }
    Stream<String> printed =
        working.stream()
            .filter(
                each ->
                    (each.draft().values().anyMatch(Value::isAFile)
                            || !each.draft().input().isEmpty())
                        && each.best().proof() != Proof.CHANGED_FILES)
            .map(each -> firstLines(each.best().run().outAsText()));
    return Stream.of(working.stream().map(each -> each.draft().input()), printed)
        .flatMap(
            texts ->
                mostUsed(texts)
                    .filter(text -> !text.isBlank() && text.length() <= MAX_PIPED)
                    .limit(MAX_OF_A_KIND))
        .map(failed.draft()::withInput);
  }

  private static String firstLines(String text) {
    return text.length() <= MAX_PIPED
        ? text
        : text.substring(0, text.lastIndexOf('\n', MAX_PIPED - 1) + 1);
  }

  /**
   * The calls that wrote a file, each with its name: one that they were given, or one in a format
   * of the tool's own, best with an ending that the failure or the help of this command speaks of.
   */
  Stream<Map.Entry<Solution, Value>> products(Solution failed) {
    List<String> said = new ArrayList<>(failed.best().diagnosis().ownWords());
    said.addAll(Words.of(FileFormats.prose(failed.draft().command())));
    return Stream.concat(
        products(
            (maker, path) -> maker.draft().values().anyMatch(value -> value.word().equals(path))),
        Stream.concat(
                products(
                    (maker, path) ->
                        isInItsOwnFormat(path) && said.contains(MadeUpFiles.ending(path))),
                products(
                    (maker, path) ->
                        isInItsOwnFormat(path) && !path.contains("/") && blamesAFile(failed)))
            .limit(1));
  }

  private static boolean isInItsOwnFormat(String path) {
    return !MadeUpFiles.knows(path) && FileNames.name(path).lastIndexOf('.') > 0;
  }

  private static boolean blamesAFile(Solution failed) {
    return failed
        .draft()
        .values()
        .anyMatch(value -> value.isAFile() && failed.best().diagnosis().mentions(value.word()));
  }

  private Stream<Map.Entry<Solution, Value>> products(BiPredicate<Solution, String> isWanted) {
    return working.stream()
        .flatMap(
            maker ->
                Effects.lasting(maker.best().run()).stream()
                    .filter(
                        change ->
                            change.area() == FileChange.Area.WORK
                                && change.kind() != FileChange.Kind.REMOVED
                                && isWanted.test(maker, change.path()))
                    .map(change -> Map.entry(maker, Value.naming(change.path()))))
        .limit(MAX_OF_A_KIND);
  }

  /** In the place of its first file, or else of an operand that was a mere word. */
  static Optional<Draft> withInputFile(Draft draft, Value file) {
    return Stream.concat(
            draft.values().filter(Value::isAFile),
            draft.operands().stream().filter(Value.naming(Guess.WORD)::equals))
        .findFirst()
        .map(old -> draft.replacing(old, file));
  }

  private static <T> Stream<T> mostUsed(Stream<T> all) {
    return all
        .collect(Collectors.groupingBy(each -> each, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey);
  }
}
