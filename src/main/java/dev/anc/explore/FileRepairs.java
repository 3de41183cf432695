package dev.anc.explore;

import dev.anc.diagnose.MadeUp;
import dev.anc.diagnose.Need;
import dev.anc.evidence.Call;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Progress;
import dev.anc.material.MadeUpFiles;
import dev.anc.material.Snippet;
import dev.anc.target.walk.FileNames;
import dev.anc.text.Content;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Repairs that give a call a file: one that it looked for, or a sample for one that was made up.
 */
record FileRepairs(FileContents contents) {
  private static final int MAX_LOOKED_FOR = 6;

  static final List<String> PROJECT =
      List.of("README.md", "example.py", "index.js", "requirements.txt");

  /**
   * A file that it names, or looked for, and that the project shows. Its sample project comes
   * first.
   */
  Stream<Draft> shown(Draft draft, Call call) {
    return wanted(draft, call)
        .flatMap(
            path ->
                Stream.concat(
                    contents.material().samples().projectsWith(path).stream()
                        .limit(2)
                        .flatMap(files -> inAProject(draft, files)),
                    contents.shown(path).limit(2).map(content -> with(draft, path, content))));
  }

  /** What earlier steps have made may clash with it, so it is also tried by itself. */
  private static Stream<Draft> inAProject(Draft draft, Map<String, Content> files) {
    return Stream.of(draft.context(), draft.context().emptied())
        .distinct()
        .map(context -> draft.in(context.withFiles(files)));
  }

  /** A file that its message names. */
  Stream<Draft> named(Draft draft, Call call) {
    return fresh(call, namedBy(call))
        .limit(1)
        .map(FileRepairs::withAName)
        .flatMap(path -> Stream.concat(inItsFormat(draft, path), guessed(draft, call, path)));
  }

  /** A mere word of the call that it takes for a file tells no format, but its help may. */
  private Stream<Draft> inItsFormat(Draft draft, String path) {
    String name = MadeUpFiles.name(contents.format(draft.command(), ""));
    return draft
        .values()
        .filter(
            value ->
                value.word().equals(path)
                    && MadeUpFiles.ending(path).isEmpty()
                    && !name.endsWith(".txt"))
        .limit(1)
        .map(word -> draft.replacing(word, Value.file(name, contents.best(name))));
  }

  /** As in "no .proto files found". */
  private static String withAName(String path) {
    return path.startsWith(".")
            && !path.equals(".env")
            && MadeUpFiles.knows(Guess.WORD + path)
            && path.lastIndexOf('.') == 0
        ? Guess.WORD + path
        : path;
  }

  /** A settings file that it only looked for. */
  Stream<Draft> lookedFor(Draft draft, Call call) {
    return fresh(call, call.diagnosis().lookedFor().stream())
        .filter(
            path ->
                FileFormats.SETTINGS.contains(MadeUpFiles.ending(path))
                    || call.diagnosis().mentions(FileNames.name(path)))
        .limit(2)
        .flatMap(path -> guessed(draft, call, path));
  }

  /** Where nothing names the config, a file of the documents that has the tool's name may be it. */
  Stream<Draft> documented(Draft draft, Call call) {
    String tool = Words.kebab(call.run().executable().name());
    Stream<String> names =
        contents.material().documents().snippets().stream()
            .map(Snippet::name)
            .filter(name -> Words.kebab(name).contains(tool) && mayLackAConfig(call));
    return fresh(call, names)
        .limit(2)
        .flatMap(path -> contents.shown(path).limit(1).map(content -> with(draft, path, content)));
  }

  /**
   * Something to find, for a command that looks through its folder: a file in its format, and a few
   * of the kinds that most projects have. A search is first given the file alone.
   */
  Stream<Draft> haystack(Draft draft, Call call) {
    boolean mayHelp =
        call.passedTheParser()
            && call.run().ownRequests().isEmpty()
            && call.diagnosis().question().isEmpty()
            && !draft.missesWhatItNames(call)
            && draft.values().noneMatch(Value::isAFile);
    if (!mayHelp) {
      return Stream.empty();
    }
    Optional<Value> folder =
        draft.operands().stream().filter(value -> !value.files().isEmpty()).findFirst();
    if (folder.isPresent()) {
      return Stream.of(draft.replacing(folder.get(), withASmallProject(folder.get())));
    }
    String path = MadeUpFiles.name(contents.format(draft.command(), ""));
    Draft withOne = draft.in(draft.context().withFiles(Map.of(path, contents.best(path))));
    return Intent.answersByExitCode(draft.command()) && !draft.operands().isEmpty()
        ? Stream.of(withOne, inASmallProject(withOne))
        : Stream.of(inASmallProject(withOne));
  }

  private static Value withASmallProject(Value folder) {
    Map<String, Content> files = new HashMap<>(folder.files());
    PROJECT.forEach(
        name ->
            files.putIfAbsent(
                Parts.withoutSuffix(folder.word(), "/") + "/" + name, MadeUpFiles.at(name)));
    return new Value(folder.word(), files, folder.names());
  }

  static Draft inASmallProject(Draft draft) {
    return draft.in(
        draft
            .context()
            .withFiles(PROJECT.stream().collect(Collectors.toMap(path -> path, MadeUpFiles::at))));
  }

  private Stream<Draft> guessed(Draft draft, Call call, String path) {
    if (path.endsWith("/")) {
      return Stream.of(with(draft, path, Content.of("")));
    }
    if (isLikeAFolder(path) || isCalledAFolder(call, path)) {
      return Stream.concat(
          Stream.of(with(draft, path + "/", Content.of(""))),
          Stream.of(with(draft, path, Content.of("")))
              .filter(file -> call.diagnosis().has(Need.Config.class)));
    }
    Content madeUp = MadeUpFiles.at(path);
    return Stream.concat(Stream.of(madeUp), contents.nameless(path))
        .map(content -> with(draft, path, content));
  }

  private static boolean isCalledAFolder(Call call, String path) {
    List<String> said = call.diagnosis().ownWords();
    return FileNames.name(path).lastIndexOf('.') <= 0
        && !said.contains("file")
        && (said.contains("directory") || said.contains("folder"));
  }

  /**
   * As {@code ~/.cache/tool} and {@code ~/Music} are, and {@code ~/.toolrc} and {@code Toolfile}
   * are not.
   */
  private static boolean isLikeAFolder(String path) {
    String name = FileNames.name(path).toLowerCase(Locale.ROOT);
    return path.startsWith("~/")
        && name.indexOf('.') < 0
        && Stream.of("rc", "file", "config", "credentials", "key", "token", "settings")
            .noneMatch(name::endsWith);
  }

  /** A file that the call itself names is its input, and no state that other commands may share. */
  private static Draft with(Draft draft, String path, Content content) {
    return draft
        .values()
        .filter(value -> value.word().equals(path))
        .findFirst()
        .map(value -> draft.replacing(value, Value.file(path, content)))
        .orElseGet(() -> draft.in(draft.context().withFiles(Map.of(path, content))));
  }

  private static Stream<String> wanted(Draft draft, Call call) {
    return fresh(
        call,
        Stream.concat(
            namedBy(call),
            call.diagnosis().lookedFor().stream()
                .limit(draft.missesWhatItNames(call) ? 0 : MAX_LOOKED_FOR)));
  }

  private static Stream<String> namedBy(Call call) {
    return call.diagnosis().needs(Need.MissingFile.class).map(Need.MissingFile::path);
  }

  private static Stream<String> fresh(Call call, Stream<String> paths) {
    return paths
        .filter(path -> !path.isEmpty() && !path.contains(MadeUp.WORD) && !path.equals(".git"))
        .filter(path -> !call.probe().surroundings().files().containsKey(path))
        .distinct();
  }

  private static boolean mayLackAConfig(Call call) {
    return call.progress() == Progress.FAILED
        && (call.diagnosis().wantsSetUp()
            || call.diagnosis().needs().stream().allMatch(Need.MissingFile.class::isInstance));
  }
}
