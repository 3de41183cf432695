package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import dev.anc.Scripts;
import dev.anc.probe.Isolation;
import dev.anc.text.TextFile;
import java.nio.file.Path;

/** The sample tool with state, with some of its text replaced. */
final class Shelf {
  private Shelf() {}

  static Path write(Path folder, String old, String changed) {
    Machine.need(Isolation.SANDBOX);
    String text = TextFile.read(Path.of("src/test/resources/dev/anc/cli/shelf.py"));
    assertThat(text).contains(old);
    return Scripts.write(folder, text.replace(old, changed.replace("\\n", "\n")));
  }
}
