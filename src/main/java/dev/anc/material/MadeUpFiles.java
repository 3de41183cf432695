package dev.anc.material;

import dev.anc.target.walk.FileNames;
import dev.anc.text.Content;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Small valid files that anc makes up, by their names. */
public final class MadeUpFiles {
  private static final String CATALOGUE =
      "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n\nmsgid \"example\"\nmsgstr \"example\"\n";
  private static final Map<String, String> TEXTS =
      Map.ofEntries(
          Map.entry("json", "{\"id\": 1, \"name\": \"example\"}\n"),
          Map.entry("jsonl", "{\"id\": 1, \"name\": \"example\"}\n"),
          Map.entry("ndjson", "{\"id\": 1, \"name\": \"example\"}\n"),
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
          Map.entry("py", "\"\"\"An example.\"\"\"\n\n__version__ = \"1.0.0\"\nexample = 1\n"),
          Map.entry("po", CATALOGUE),
          Map.entry("pot", CATALOGUE),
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
          Map.entry(
              "ics",
              "BEGIN:VCALENDAR\nVERSION:2.0\nPRODID:example\nBEGIN:VEVENT\nUID:example\nDTSTART:20240115T120000Z\nSUMMARY:example\nEND:VEVENT\nEND:VCALENDAR\n"),
          Map.entry(
              "bib",
              "@book{example,\n  title = {Example},\n  author = {Example},\n  year = {2024}\n}\n"),
          Map.entry("pdf", emptyPage()),
          Map.entry("txt", "example\n"));

  /** Files that their ecosystems give a fixed shape. */
  private static final Map<String, String> MANIFESTS =
      Map.of(
          "package.json", "{\"name\": \"example\", \"version\": \"1.0.0\"}\n",
          "pyproject.toml", "[project]\nname = \"example\"\nversion = \"1.0.0\"\n",
          "go.mod", "module example.test/example\n");

  /** In JSON, which is YAML too. */
  private static final String OPENAPI =
      """
      {"openapi": "3.0.3", "info": {"title": "Example", "version": "1.0.0"},
       "paths": {"/examples": {"get": {"operationId": "list", "responses": {"200": {"description": "All of them"}}}}}}
      """;

  private MadeUpFiles() {}

  /** The text of a file whose name tells more of its shape than its ending does. */
  public static Optional<String> shapedLike(String path) {
    String name = FileNames.name(path);
    boolean describesAnApi =
        Set.of("json", "yaml", "yml").contains(ending(name))
            && (name.contains("openapi") || name.contains("swagger"));
    return describesAnApi ? Optional.of(OPENAPI) : Optional.ofNullable(MANIFESTS.get(name));
  }

  /** A file of an unknown kind is empty, which more formats accept than any text. */
  public static Content at(String path) {
    String name = FileNames.name(path);
    return BinaryFiles.named(name, inner -> at(inner.contains(".") ? inner : "example.txt").bytes())
        .map(Content::of)
        .orElseGet(() -> Content.of(shapedLike(name).orElse(TEXTS.getOrDefault(ending(name), ""))));
  }

  /** Whether the word is the name of a file in a format that can be made up. */
  public static boolean knows(String word) {
    return word.matches("(?:\\./)?[\\w/-][\\w./-]*\\.\\w+") && !at(word).data().isEmpty();
  }

  /** The usual name for a file with this ending. That of a wheel has to tell its version. */
  public static String name(String ending) {
    return ending.equals("whl") ? "example-1.0.0-py3-none-any.whl" : "example." + ending;
  }

  /** What stands behind the last dot of a name; empty if there is none. */
  public static String ending(String path) {
    String name = FileNames.name(path);
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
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
