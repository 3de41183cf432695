package dev.anc.scorecard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.target.Config;
import dev.anc.target.ConfigReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The config that a report proposes is one that anc reads. */
class CommandNeedTest {
  @TempDir Path folder;

  private Config pasted(CommandNeed need, String command, String name) throws IOException {
    Files.createDirectories(folder.resolve("FOLDER"));
    Path file = Files.writeString(folder.resolve(".anc.toml"), need.config(command, name).get());
    return ConfigReader.read(file, List.of());
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"VARIABLE", "CREDENTIAL", "SERVER_ANSWER", "PROGRAM", "MACHINE", "TIME", "END"})
  void aScenarioCallsTheCommand(CommandNeed need) throws IOException {
    assertThat(pasted(need, "note show", "init").scenarios().get(0).args())
        .startsWith("note", "show");
    assertThat(pasted(need, "", "init").scenarios().get(0).args()).isSubsetOf("ARGUMENT");
  }

  @ParameterizedTest
  @CsvSource({
    "notes.toml, notes.toml",
    "~/.config/notes/a b.ini, ~/.config/notes/a b.ini",
    "say \"hi\".txt, say \"hi\".txt",
    "drafts/, drafts/FILE"
  })
  void aMissingFileIsWritten(String name, String written) throws IOException {
    assertThat(pasted(CommandNeed.FILE, "show", name).scenarios().toString()).contains(written);
  }

  @Test
  void aVariableIsSet() throws IOException {
    assertThat(pasted(CommandNeed.VARIABLE, "show", "NOTES_ZONE").env())
        .containsOnlyKeys("NOTES_ZONE");
    assertThat(pasted(CommandNeed.CREDENTIAL, "show", "").env()).containsValue("dummy");
  }
}
