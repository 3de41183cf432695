package dev.anc.material;

import dev.anc.target.walk.FileNames;
import dev.anc.text.Content;
import dev.anc.text.Resources;
import dev.anc.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Small valid files that anc makes up, by their names. */
public final class MadeUpFiles {
  /** Each has a text among the resources, as have the manifests. */
  private static final Set<String> ENDINGS =
      Words.set(
          "json jsonl yaml toml ini env csv tsv md xml xsd html sql py po js rs lua tf sh rst css svg geojson gpx kml ipynb proto graphql srt vtt fasta fastq ics vcf bib ttl sarif xlf txt");

  private static final Map<String, String> LIKE =
      Map.of(
          "ndjson", "jsonl", "yml", "yaml", "cfg", "ini", "pot", "po", "ts", "js", "xliff", "xlf");

  /** Files that their ecosystems give a fixed shape. */
  private static final Set<String> MANIFESTS =
      Words.set(
          "package.json pyproject.toml go.mod Cargo.toml requirements.txt Dockerfile CHANGELOG.md");

  private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();

  private MadeUpFiles() {}

  /** The text of a file whose name tells more of its shape than its ending does. */
  public static Optional<String> shapedLike(String path) {
    String name = FileNames.name(path);
    boolean describesAnApi =
        Set.of("json", "yaml", "yml").contains(ending(name))
            && (name.contains("openapi") || name.contains("swagger"));
    String shape = describesAnApi ? "openapi" : name.endsWith("junit.xml") ? "junit" : name;
    return Optional.of(shape)
        .filter(each -> !each.equals(name) || MANIFESTS.contains(name))
        .map(MadeUpFiles::text);
  }

  private static String text(String kind) {
    return TEXTS.computeIfAbsent(kind, any -> Resources.read("made-up/" + kind + ".txt"));
  }

  private static String ofItsEnding(String name) {
    String ending = LIKE.getOrDefault(ending(name), ending(name));
    return ending.equals("pdf") ? emptyPage() : ENDINGS.contains(ending) ? text(ending) : "";
  }

  /** A file of an unknown kind is empty, which more formats accept than any text. */
  public static Content at(String path) {
    String name = FileNames.name(path);
    return BinaryFiles.named(name, inner -> at(inner.contains(".") ? inner : "example.txt").bytes())
        .map(Content::of)
        .orElseGet(() -> Content.of(shapedLike(name).orElseGet(() -> ofItsEnding(name))));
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
