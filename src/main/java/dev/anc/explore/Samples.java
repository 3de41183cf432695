package dev.anc.explore;

import dev.anc.evidence.Command;
import dev.anc.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Small valid files, by the ending of their names. */
final class Samples {
  private static final Map<String, String> TEXTS =
      Map.ofEntries(
          Map.entry("json", "{\"id\": 1, \"name\": \"example\"}\n"),
          Map.entry("jsonl", "{\"id\": 1, \"name\": \"example\"}\n"),
          Map.entry("yaml", "name: example\n"),
          Map.entry("yml", "name: example\n"),
          Map.entry("toml", "name = \"example\"\n"),
          Map.entry("ini", "[example]\nname = example\n"),
          Map.entry("cfg", "[example]\nname = example\n"),
          Map.entry("env", "example=example\n"),
          Map.entry("csv", "id,name\n1,example\n"),
          Map.entry("tsv", "id\tname\n1\texample\n"),
          Map.entry("md", "# Example\n\nAn example.\n"),
          Map.entry("xml", "<example>1</example>\n"),
          Map.entry("html", "<!doctype html>\n<title>Example</title>\n"),
          Map.entry("sql", "select 1;\n"),
          Map.entry("py", "example = 1\n"),
          Map.entry("js", "const example = 1;\n"),
          Map.entry("ts", "const example = 1;\n"),
          Map.entry("sh", "#!/bin/sh\ntrue\n"),
          Map.entry("txt", "example\n"));

  /** Files that their ecosystems give a fixed shape. */
  private static final Map<String, String> MANIFESTS =
      Map.of(
          "package.json", "{\"name\": \"example\", \"version\": \"1.0.0\"}\n",
          "pyproject.toml", "[project]\nname = \"example\"\nversion = \"1.0.0\"\n",
          "go.mod", "module example.test/example\n");

  /** Formats that help may name, the telling ones first. */
  private static final List<String> NAMED =
      List.of("json", "yaml", "toml", "csv", "markdown", "xml", "html", "sql", "python");

  private Samples() {}

  /** A file of an unknown kind is empty, which more formats accept than any text. */
  static String text(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return MANIFESTS.getOrDefault(
        name, TEXTS.getOrDefault(name.substring(name.lastIndexOf('.') + 1), ""));
  }

  static boolean isFileName(String word) {
    return word.matches("(?:\\./)?[\\w/-][\\w./-]*\\.\\w+")
        && TEXTS.containsKey(word.substring(word.lastIndexOf('.') + 1));
  }

  /**
   * The ending for the format that a command's help speaks of, or else that of its tool. A tool may
   * just be written in Python.
   */
  static String endingFor(Command command) {
    return command
        .lineage()
        .flatMap(
            each ->
                endingFor(Words.of(each.summary() + " " + each.page().description()))
                    .filter(ending -> each.equals(command) || !ending.equals("py"))
                    .stream())
        .findFirst()
        .orElse("txt");
  }

  /** The ending for the first format that these words name. */
  static Optional<String> endingFor(List<String> words) {
    return words.stream()
        .filter(NAMED::contains)
        .findFirst()
        .map(format -> format.equals("markdown") ? "md" : format.equals("python") ? "py" : format);
  }
}
