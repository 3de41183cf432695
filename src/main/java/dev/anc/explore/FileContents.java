package dev.anc.explore;

import dev.anc.evidence.Command;
import dev.anc.material.MadeUpFiles;
import dev.anc.material.Material;
import dev.anc.material.Snippet;
import dev.anc.target.walk.FileNames;
import dev.anc.text.Content;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What to put into a file of some name: from the documents, from the samples, or made up. */
record FileContents(Material material) {
  private static final int MAX_SNIPPETS = 2;

  Content best(String path) {
    return Stream.concat(
            shown(path), ofItsKind(path).filter(any -> MadeUpFiles.shapedLike(path).isEmpty()))
        .findFirst()
        .orElseGet(() -> MadeUpFiles.at(path));
  }

  /** Those that the project has under this very name. */
  Stream<Content> shown(String path) {
    String name = FileNames.name(path);
    return Stream.concat(
        snippets(
            snippet ->
                snippet.name().equals(path)
                    || (!name.isEmpty() && FileNames.name(snippet.name()).equals(name))),
        material.samples().named(name).stream());
  }

  /** The samples with its ending. */
  Stream<Content> ofItsKind(String path) {
    String ending = MadeUpFiles.ending(path);
    return ending.isEmpty() || ending.equals("txt")
        ? Stream.empty()
        : material.samples().ending("." + ending).stream();
  }

  /** The samples with this ending, first one whose path has words of the topic. */
  Stream<Content> about(String topic, String ending) {
    List<String> words =
        Words.of(topic).stream().filter(word -> word.length() > 3).map(Resource::singular).toList();
    return ofItsKind("example." + ending).findAny().isEmpty()
        ? Stream.empty()
        : Stream.concat(
                material.samples().about(words, "." + ending).stream().limit(1),
                ofItsKind("example." + ending))
            .distinct();
  }

  /**
   * The ending of the files that these words or the command's help speak of, if some sample has it,
   * or else {@link FileFormats#of}.
   */
  String format(Command command, String description) {
    return Stream.concat(Stream.of(description), command.lineage().map(FileFormats::prose))
        .flatMap(FileFormats::spokenOf)
        .filter(ending -> ofItsKind("example." + ending).findAny().isPresent())
        .findFirst()
        .orElseGet(() -> FileFormats.of(command));
  }

  /**
   * A folder also gets some samples: in the {@link #format} of its place, or else the usual ones. A
   * file of no format becomes a sample of the kind that its description names. Any other value
   * stays as it is.
   */
  Value furnished(Value value, Command command, String description) {
    if (value.isOfNoFormat()) {
      return FileFormats.spokenOf(description)
          .map(MadeUpFiles::name)
          .flatMap(name -> ofItsKind(name).limit(1).map(sample -> Value.file(name, sample)))
          .findFirst()
          .orElse(value);
    }
    if (value.isAFile() || value.files().isEmpty()) {
      return value;
    }
    Map<String, Content> files = new HashMap<>(value.files());
    String folder = Parts.withoutSuffix(value.word(), "/") + "/";
    String ending = format(command, description);
    Map<String, Content> samples = material.samples().typical(ending.equals("txt") ? "" : ending);
    samples.forEach((name, content) -> files.put(folder + name, content));
    return new Value(value.word(), files, value.names());
  }

  /** The blocks in its language that the documents show with no name. */
  Stream<Content> nameless(String path) {
    String language = MadeUpFiles.ending(path).replace("yml", "yaml");
    return snippets(
        snippet ->
            snippet.name().isEmpty()
                && !language.isEmpty()
                && snippet.language().replace("yml", "yaml").equals(language));
  }

  private Stream<Content> snippets(Predicate<Snippet> fits) {
    return material.documents().snippets().stream()
        .filter(fits)
        .limit(MAX_SNIPPETS)
        .map(snippet -> Content.of(text(snippet)).from(snippet.place().shown()));
  }

  private static String text(Snippet snippet) {
    return snippet.name().isEmpty() || SettingRepair.isSettings(snippet.name())
        ? Blanks.filled(snippet.text())
        : snippet.text();
  }
}
