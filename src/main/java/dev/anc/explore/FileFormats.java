package dev.anc.explore;

import dev.anc.evidence.Command;
import dev.anc.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The format of the files that a command works on, as the ending of their names. */
final class FileFormats {
  /** Words for a format, other than the ending itself. */
  private static final Map<String, String> ENDINGS =
      Map.ofEntries(
          Map.entry("markdown", "md"),
          Map.entry("python", "py"),
          Map.entry("notebook", "ipynb"),
          Map.entry("notebooks", "ipynb"),
          Map.entry("protobuf", "proto"),
          Map.entry("openapi", "openapi.yaml"),
          Map.entry("subtitles", "srt"),
          Map.entry("bibtex", "bib"),
          Map.entry("icalendar", "ics"),
          Map.entry("wheel", "whl"),
          Map.entry("wheels", "whl"),
          Map.entry("distribution", "whl"),
          Map.entry("tarball", "tgz"),
          Map.entry("gzip", "gz"),
          Map.entry("gzipped", "gz"),
          Map.entry("archive", "zip"),
          Map.entry("archives", "zip"),
          Map.entry("image", "png"),
          Map.entry("images", "png"),
          Map.entry("sqlite", "db"));

  /** Endings that name their format in prose, and nothing else. */
  private static final Set<String> NAMED =
      Words.set(
          "json yaml toml csv tsv xml html sql css svg geojson ipynb graphql srt fasta ics po pot pdf ndjson jsonl zip tar tgz png");

  static final Set<String> SETTINGS = Words.set("json yaml yml toml ini cfg conf");

  private FileFormats() {}

  /**
   * The one that its help speaks of, or else that of its tool. A tool may just be written in
   * Python.
   */
  static String of(Command command) {
    return command
        .lineage()
        .flatMap(
            each ->
                namedIn(Words.of(each.summary() + " " + each.page().description()))
                    .filter(ending -> each.equals(command) || !ending.equals("py"))
                    .stream())
        .findFirst()
        .orElse("txt");
  }

  /** A tool that works on archives does not keep its settings in one. */
  static String ofSettings(Command command) {
    String usual = of(command);
    return SETTINGS.contains(usual) ? usual : "txt";
  }

  /** The first that these words name. */
  static Optional<String> namedIn(List<String> words) {
    return words.stream()
        .filter(word -> NAMED.contains(word) || ENDINGS.containsKey(word))
        .findFirst()
        .map(word -> ENDINGS.getOrDefault(word, word));
  }
}
