package dev.anc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.probe.Isolation;
import dev.anc.text.TextFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the commands of the guides in {@code docs}, and holds each to the exit code that it shows.
 */
class TutorialIT {
  @TempDir Path folder;

  @Test
  void theTutorialGoesAsItIsWritten() {
    assertThat(follow("docs/tutorial.md"))
        .contains("KeyError", "The fault was not seen", "1 break of the interface");
  }

  @Test
  void theAuthorOfAClientGetsAllCommandsToWork() {
    assertThat(follow("docs/api-clients.md"))
        .containsSubsequence(
            "and 2 worked", "path = \"/v1/tariff\"", "and 3 worked", "p7-complete-lists");
  }

  private String follow(String page) {
    Machine.need(Isolation.SANDBOX);
    String script =
        Pattern.compile("(?s)```sh\n(.*?)```")
            .matcher(TextFile.read(Path.of(page)))
            .results()
            .map(
                block ->
                    block
                        .group(1)
                        .replaceAll(
                            "(?m)^(.*) # exits (\\d)$",
                            "code=0; $1 || code=\\$?; test \\$code = $2"))
            .collect(Collectors.joining());
    Map<String, String> env =
        Map.of(
            "PATH",
            Path.of("bin").toAbsolutePath() + ":" + System.getenv("PATH"),
            "GIT_AUTHOR_NAME",
            "test",
            "GIT_AUTHOR_EMAIL",
            "test@localhost",
            "GIT_COMMITTER_NAME",
            "test",
            "GIT_COMMITTER_EMAIL",
            "test@localhost");
    Shell run = Shell.run(folder, env, "set -e\n" + script);
    assertThat(run.exitCode()).as(run.both()).isZero();
    return run.out();
  }
}
