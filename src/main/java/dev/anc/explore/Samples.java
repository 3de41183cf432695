package dev.anc.explore;

import dev.anc.evidence.Command;
import dev.anc.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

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
          Map.entry("rst", "Example\n=======\n\nAn example.\n"),
          Map.entry("css", "p { color: red; }\n"),
          Map.entry(
              "svg",
              "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"8\" height=\"8\"><path d=\"M0 0h8v8z\"/></svg>\n"),
          Map.entry(
              "geojson",
              "{\"type\": \"FeatureCollection\", \"features\": [{\"type\": \"Feature\", \"properties\": {\"name\": \"example\"}, \"geometry\": {\"type\": \"Point\", \"coordinates\": [1, 2]}}]}\n"),
          Map.entry(
              "ipynb",
              "{\"cells\": [{\"id\": \"a\", \"cell_type\": \"markdown\", \"metadata\": {}, \"source\": [\"example\"]}], \"metadata\": {}, \"nbformat\": 4, \"nbformat_minor\": 5}\n"),
          Map.entry("proto", "syntax = \"proto3\";\n\nmessage Example {\n  string name = 1;\n}\n"),
          Map.entry("graphql", "type Query {\n  name: String\n}\n"),
          Map.entry("srt", "1\n00:00:01,000 --> 00:00:02,000\nexample\n\n"),
          Map.entry("fasta", ">example\nACGTACGTAC\n"),
          Map.entry("pdf", emptyPage()),
          Map.entry("txt", "example\n"));

  /** Files that their ecosystems give a fixed shape. */
  private static final Map<String, String> MANIFESTS =
      Map.of(
          "package.json", "{\"name\": \"example\", \"version\": \"1.0.0\"}\n",
          "pyproject.toml", "[project]\nname = \"example\"\nversion = \"1.0.0\"\n",
          "go.mod", "module example.test/example\n");

  /** Words for a format, other than the ending itself. */
  private static final Map<String, String> ENDINGS =
      Map.of(
          "markdown",
          "md",
          "python",
          "py",
          "notebook",
          "ipynb",
          "notebooks",
          "ipynb",
          "protobuf",
          "proto",
          "subtitles",
          "srt");

  /** Endings that name their format in prose, and nothing else. */
  private static final Set<String> NAMED =
      Words.set("json yaml toml csv tsv xml html sql css svg geojson ipynb graphql srt fasta pdf");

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
        .filter(word -> NAMED.contains(word) || ENDINGS.containsKey(word))
        .findFirst()
        .map(word -> ENDINGS.getOrDefault(word, word));
  }

  /** A PDF file, which ends in a table of where each of its objects begins. */
  private static String emptyPage() {
    List<String> objects =
        List.of(
            "/Type/Catalog/Pages 2 0 R",
            "/Type/Pages/Kids[3 0 R]/Count 1",
            "/Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Resources<<>>");
    StringBuilder body = new StringBuilder("%PDF-1.4\n");
    StringBuilder table = new StringBuilder("xref\n0 4\n0000000000 65535 f \n");
    for (int i = 0; i < objects.size(); i++) {
      table.append(String.format(Locale.ROOT, "%010d 00000 n \n", body.length()));
      body.append(i + 1).append(" 0 obj\n<<").append(objects.get(i)).append(">>\nendobj\n");
    }
    return body
        + table.toString()
        + "trailer\n<</Size 4/Root 1 0 R>>\nstartxref\n"
        + body.length()
        + "\n%%EOF\n";
  }
}
