package dev.anc.explore;

import dev.anc.material.MadeUpFiles;
import dev.anc.material.Material;
import dev.anc.material.Snippet;
import dev.anc.target.walk.FileNames;
import dev.anc.text.Content;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What to put into a file of some name: from the documents, from the samples, or made up. */
record FileContents(Material material) {
  private static final int MAX_SNIPPETS = 2;

  Content best(String path) {
    return Stream.concat(shown(path), ofItsKind(path))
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
        .map(snippet -> Content.of(snippet.text()).from(snippet.place().shown()));
  }
}
