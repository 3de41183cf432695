package dev.anc.explore;

import dev.anc.evidence.Command;
import dev.anc.material.MadeUpFiles;
import dev.anc.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
          Map.entry("xliff", "xlf"),
          Map.entry("vcard", "vcf"),
          Map.entry("webvtt", "vtt"),
          Map.entry("junit", "junit.xml"),
          Map.entry("rdf", "ttl"),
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
          "json yaml toml csv tsv xml html sql css svg geojson ipynb graphql srt fasta fastq ics po pot pdf ndjson jsonl zip tar tgz png sarif xlf gpx kml vtt");

  /**
   * These name a format only before one of the {@link #THINGS}, since a tool may be written in
   * them.
   */
  private static final Map<String, String> LANGUAGES =
      Map.of("typescript", "ts", "javascript", "js", "rust", "rs", "terraform", "tf");

  private static final Set<String> THINGS =
      Words.set("file files document documents package packages code");

  /** Endings that are English words too. */
  private static final Set<String> PLAIN_WORDS =
      Words.set("a in out input output log data config test list new old expected source lock env");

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
                namedIn(prose(each))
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

  static String prose(Command command) {
    return command.summary() + " " + command.page().description();
  }

  /** The first that a text names, and that can be made up. */
  static Optional<String> namedIn(String text) {
    return namedIn(Words.of(text))
        .or(
            () ->
                spokenOf(text)
                    .filter(
                        ending -> !ending.equals("txt") && MadeUpFiles.knows("example." + ending))
                    .findFirst());
  }

  /** The first that these words name. */
  static Optional<String> namedIn(List<String> words) {
    return words.stream()
        .filter(word -> NAMED.contains(word) || ENDINGS.containsKey(word))
        .findFirst()
        .map(word -> ENDINGS.getOrDefault(word, word));
  }

  /**
   * What may be an ending in a text: a word behind a dot, and those in "Rego source files", but for
   * the last.
   */
  static Stream<String> spokenOf(String text) {
    List<String> words = Words.of(text.toLowerCase(Locale.ROOT));
    Stream<String> dotted =
        Stream.of(text.replace("(", " ").replace("*", " ").split(" ", -1))
            .filter(word -> word.startsWith("."))
            .flatMap(word -> Words.of(word).stream().limit(1));
    Stream<String> before =
        IntStream.range(0, words.size())
            .filter(
                at ->
                    words.subList(at + 1, Math.min(words.size(), at + 3)).stream()
                        .anyMatch(THINGS::contains))
            .mapToObj(words::get);
    return Stream.concat(dotted, before)
        .filter(word -> !PLAIN_WORDS.contains(word))
        .map(word -> LANGUAGES.getOrDefault(word, ENDINGS.getOrDefault(word, word)));
  }
}
