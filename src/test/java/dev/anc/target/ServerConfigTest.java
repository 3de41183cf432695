package dev.anc.target;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.anc.ProjectTexts;
import dev.anc.text.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys that tell what the stand-in server answers. */
class ServerConfigTest {
  @TempDir Path folder;

  @Test
  void theConfigOfAReleaseOpensWhole() {
    Path file = Path.of("src/test/resources/dev/anc/released/1.2.0/anc.toml");
    Path description = file.toAbsolutePath().resolveSibling("openapi.yaml");

    Server server = ConfigReader.read(file, List.of()).server();

    assertThat(server.openApi())
        .contains(List.of(new Server.Named("openapi.yaml", description, 27)));
    assertThat(server.recordings()).contains(List.of());
    assertThat(server.routes())
        .containsExactly(
            new Server.Route(
                "GET",
                "/v1/books/{id}?full=1",
                203,
                Map.of("x-shelf", "top"),
                "{\"id\": 1}",
                null,
                30),
            new Server.Route(
                null,
                "/openapi.yaml",
                200,
                Map.of(),
                "",
                new Server.Named("openapi.yaml", description, 39),
                37));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '^',
      value = {
        "[[route]];method = 'GET' # 1 # lacks `path` # Add `path = ...`",
        "[route];path = '/' # 1 # wrong type # [[route]]",
        "[[route]];path = 'https://a.test/b' # 2 # `route.path` cannot be # has no host",
        "[[route]];path = '/';method = 'GET, PUT' # 3 # `route.method` cannot be # one method",
        "[[route]];path = '/';status = 99 # 3 # cannot be 99 # from 200 to 599",
        "[[route]];path = '/';status = '200' # 3 # wrong type # without quotes",
        "[[route]];path = '/';body = { id = 1 } # 3 # wrong type # in single quotes",
        "[[route]];path = '/';bodyfile = 'a' # 3 # unknown key # Did you mean `body_file`?",
        "[[route]];path = '/';body_file = 'a.json' # 3 # a.json, which does not exist # relative",
        "[[route]];path = '/';body = '';body_file = 'anc.toml' # 4 # has both # Remove one",
        "[[route]];path = '/';headers = { 'a b' = 'c' } # 3 # no name for a header # hyphens",
        "[[route]];path = '/';headers = { a = \"b\\n\" } # 3 # `route.headers.a` cannot be # one line",
        "[[route]];path = '/';headers = { a = 1 } # 3 # wrong type # in quotes",
        "[server];openapi = 'https://a.test/b.json' # 2 # does not exist # fetches nothing",
        "[server];recordings = ['a.har'] # 2 # `recordings` names a.har # relative",
        "[server];openapi = true # 2 # wrong type # openapi = ["
      })
  void aBadValueIsToldWithItsLineAndTheNextStep(String text, int line, String cause, String hint) {
    ProjectTexts.write(folder, "anc.toml", text.replace(';', '\n'));

    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> ConfigReader.read(folder.resolve("anc.toml"), List.of()))
        .withMessageContainingAll("anc.toml:" + line + ": ", cause)
        .satisfies(error -> assertThat(error.hint()).contains(hint));
  }
}
