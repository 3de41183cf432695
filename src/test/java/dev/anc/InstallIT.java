package dev.anc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive and {@code bin/install}. */
class InstallIT {
  private static final Map<String, String> CLONE =
      Map.of("CLONE", Path.of("").toAbsolutePath().toString(), "ANC_CLASS_ARCHIVE", "off");

  @TempDir Path folder;

  @Test
  void theArchiveAndTheInstallerGiveTheSameFilesWhichScoreATool() {
    Machine.needProgram("tar");
    Shell made =
        run(
            "tar xzf \"$CLONE/target/$(\"$CLONE/bin/anc\" --version | tr ' ' -).tar.gz\" && mv anc-* 'the archive'"
                + " && \"$CLONE/bin/install\" 'my prefix' && diff -r 'the archive' 'my prefix'");
    assertThat(made.exitCode()).as(made.both()).isZero();
    assertThat(made.out()).contains("my prefix/bin to your PATH");
    assertThat(folder.resolve("my prefix/share/man/man1/anc-check.1")).isNotEmptyFile();
    for (String prefix : List.of("the archive", "my prefix")) {
      Shell scored = run("'" + prefix + "/bin/anc' --command git --check p3-version --json");
      assertThat(scored.row("p3-version").path("status").asText()).isEqualTo("pass");
    }
  }

  @Test
  void installingReplacesItselfButNoOtherProgram() throws IOException {
    assertThat(run("\"$CLONE/bin/install\" . && \"$CLONE/bin/install\" .").exitCode()).isZero();
    Files.writeString(folder.resolve("bin/anc"), "another");
    Shell refused = run("\"$CLONE/bin/install\" .");
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("is another program", "Remove it");
    assertThat(folder.resolve("bin/anc")).hasContent("another");
  }

  @Test
  void aPrefixThatCannotBeMadeIsNamed() {
    assertThat(run("touch file; \"$CLONE/bin/install\" file/prefix").err())
        .startsWith("install: error: cannot write to file/prefix");
  }

  @Test
  void aCopiedLauncherSaysWhatIsMissing() {
    assertThat(run("mkdir bin; cp \"$CLONE/bin/anc\" bin; bin/anc --version").err())
        .contains("lib/anc/anc.jar is missing", "link to bin/anc");
  }

  private Shell run(String line) {
    return Shell.run(folder, CLONE, line);
  }
}
