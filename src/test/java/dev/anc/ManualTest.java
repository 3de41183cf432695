package dev.anc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Catalogue;
import dev.anc.target.ConfigReader;
import dev.anc.text.TextFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a reader of the manual may follow or copy. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
  private static final Pattern CONFIG = Pattern.compile("(?s)```toml\n(.*?)```");

  @TempDir Path folder;

  static Stream<Path> pages() {
    return Stream.concat(
        Stream.of(Path.of("README.md")),
        Stream.of(new File("docs").listFiles())
            .map(File::toPath)
            .filter(page -> page.toString().endsWith(".md"))
            .sorted());
  }

  static Stream<String> configs() {
    return pages()
        .flatMap(page -> CONFIG.matcher(TextFile.read(page)).results())
        .map(block -> block.group(1));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachLinkLeadsSomewhere(Path page) {
    for (MatchResult link : LINK.matcher(TextFile.read(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as(link.group()).contains(link.group(2));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("configs")
  void eachConfigIsAccepted(String text) throws IOException {
    Files.createDirectories(folder.resolve("tests/sample"));
    Files.createDirectories(folder.resolve("tests/cassettes"));
    Files.createFile(Files.createDirectories(folder.resolve("api")).resolve("openapi.yaml"));
    Files.createFile(folder.resolve("login.har"));
    Path file = Files.writeString(folder.resolve(".anc.toml"), text);
    assertThat(ConfigReader.read(file, Catalogue.ids()).scenarios())
        .hasSize((int) text.lines().filter("[[scenario]]"::equals).count());
  }

  private static List<String> anchors(Path page) {
    return TextFile.read(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .toList();
  }
}
