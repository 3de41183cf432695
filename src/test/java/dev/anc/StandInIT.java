package dev.anc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.probe.Isolation;
import dev.anc.text.ShellWords;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The jar leaves out parts of its libraries, so the stand-in server is also tried from there. */
class StandInIT {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"SANDBOX", "LANDLOCK"})
  void itAnswersOverHttps(Isolation level) {
    Machine.need(level);
    Path tool =
        Scripts.write(
            folder,
            """
        [ "$1" = --help ] && { echo 'Usage: tool NAME'; exit; }
        python3 -c 'import urllib.request as u; u.urlopen("https://api.example.test/", b"x")'""");

    assertThat(
            Shell.run(
                    folder,
                    Map.of(),
                    ShellWords.join(
                        List.of(
                            Path.of("bin/anc").toAbsolutePath().toString(),
                            "interface",
                            "--isolation",
                            level.name().toLowerCase(Locale.ROOT),
                            tool.toString())))
                .out())
        .contains("# the server acts like a service");
  }
}
