package dev.anc.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.source.SourceCheck;
import dev.anc.spec.Registry;
import dev.anc.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogueTest {
  static Stream<Check> checks() {
    return Catalogue.all().stream();
  }

  @Test
  void idsAreUnique() {
    assertThat(Catalogue.ids()).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @MethodSource("checks")
  void eachCheckExplainsItself(Check check) {
    Rule rule = check.rule();
    assertThat(List.of(rule.label(), rule.why(), rule.how(), rule.blindSpot(), rule.fix()))
        .as(rule.id())
        .noneMatch(String::isBlank);
    assertThat(rule.requirements())
        .as(rule.id())
        .allMatch(id -> Registry.get().requirement(id).isPresent());
  }

  @ParameterizedTest
  @MethodSource("checks")
  void eachCheckIsNamedInATest(Check check) throws IOException {
    String own = check.getClass().getPackageName().replace('.', '/');
    // Source facts are tested language by language.
    try (Stream<Path> tests =
        Files.walk(
            Path.of("src/test/java", check instanceof SourceCheck ? "dev/anc/source" : own))) {
      assertThat(tests.filter(Files::isRegularFile).map(TextFile::read))
          .as(check.rule().id())
          .anyMatch(test -> test.contains('"' + check.rule().id() + '"'));
    }
  }
}
