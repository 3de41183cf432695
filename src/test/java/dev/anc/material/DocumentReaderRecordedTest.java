package dev.anc.material;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.target.Executable;
import dev.anc.target.Project;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentReaderRecordedTest {
  @TempDir private Path folder;

  private Path write(String path, byte[] bytes) throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  private Path write(String path, String text) throws IOException {
    return write(path, text.getBytes(StandardCharsets.UTF_8));
  }

  private Documents ofProject() {
    return DocumentReader.read(
        tool(folder.resolve("absent")), Optional.of(new Project(folder.resolve("p"))));
  }

  private Executable tool(Path file) {
    return new Executable("tool", List.of(file.toString()), List.of("tool"), folder);
  }

  private static List<String> paths(Documents documents) {
    return documents.calls().stream().map(call -> call.place().path()).toList();
  }

  @Test
  void readsTheReadmeFirstAndNothingThatIsIgnoredOrTestData() throws IOException {
    for (String path :
        List.of(
            "AGENTS.md",
            "CHANGELOG.md",
            "README.md",
            "docs/a.md",
            "docs/mine.md",
            "tests/README.md",
            "src/a.md")) {
      write("p/" + path, "`tool " + path + "`");
    }
    write("p/.gitignore", "mine.md");

    assertThat(paths(ofProject()))
        .containsExactly("README.md", "AGENTS.md", "docs/a.md", "CHANGELOG.md");
  }

  @Test
  void followsNoLinkOutOfTheProject() throws IOException {
    write(".git/HEAD", "ref: refs/heads/main\n");
    write("p/docs/a.md", "`tool a`");
    Files.createSymbolicLink(folder.resolve("p/README.md"), write("outside/a.md", "`tool b`"));
    Files.createSymbolicLink(folder.resolve("p/doc"), folder.resolve("outside"));

    assertThat(paths(ofProject())).containsExactly("docs/a.md");
  }

  @Test
  void followsNoLinkToAFileThatGitIgnores() throws IOException {
    write("p/.gitignore", "private.md");
    Files.createSymbolicLink(folder.resolve("p/README.md"), write("p/private.md", "`tool a`"));

    assertThat(ofProject().calls()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1"})
  void readsAnyEncoding(String charset) throws IOException {
    write("p/README.md", "Use:\r\n\r\n    tool café\r\n".getBytes(charset));

    assertThat(ofProject().calls())
        .extracting(ShownCall::place)
        .containsExactly(new Place("README.md", 3, "    tool café"));
  }

  @Test
  void passesOverWhatIsHugeOrBinary() throws IOException {
    write("p/docs/a.md", "`tool a` ".repeat(200_000));
    write("p/docs/b.md", new byte[] {'P', 'K', 3, 4, 0, 0});
    write("p/docs/tool.1.gz", "not packed");

    assertThat(ofProject().notes())
        .hasSize(3)
        .startsWith(
            "docs/a.md was passed over: it is larger than 1 mebibyte",
            "docs/b.md was passed over: it is not text");
  }

  @Test
  void stopsAtItsLimitAndSaysSo() throws IOException {
    for (int i = 0; i < 402; i++) {
      write("p/docs/" + i + ".md", "`tool " + i + "`");
    }

    assertThat(ofProject().notes()).singleElement().asString().contains("2 more documents");
  }

  @Test
  void readsWhatAPrefixCarries() throws IOException {
    write(
        "lib/python3.11/site-packages/kit-1.dist-info/entry_points.txt",
        "[console_scripts]\ntool = kit:main\n");
    write(
        "lib/python3.11/site-packages/kit-1.dist-info/METADATA", "Name: kit\n\n```\ntool a\n```\n");
    write("lib/python3.11/site-packages/else-1.dist-info/METADATA", "```\ntool b\n```\n");
    write("share/doc/tool/README.md", "`tool c`");
    write("share/man/man1/toolbox.1", ".nf\ntool d\n.fi\n");
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("share/man/man1/tool.1.gz")))) {
      out.write(".nf\ntool e\n.fi\n".getBytes(StandardCharsets.UTF_8));
    }

    assertThat(paths(DocumentReader.read(tool(write("bin/tool", "")), Optional.empty())))
        .containsExactly("kit-1.dist-info/METADATA", "man1/tool.1.gz", "tool/README.md");
  }

  @Test
  void readsTheReadmeOfANodePackage() throws IOException {
    write("node_modules/@me/kit/README.md", "`tool a`");
    Path link =
        Files.createSymbolicLink(
            folder.resolve("tool"), write("node_modules/@me/kit/dist/cli.js", ""));

    assertThat(paths(DocumentReader.read(tool(link), Optional.empty())))
        .containsExactly("kit/README.md");
  }
}
