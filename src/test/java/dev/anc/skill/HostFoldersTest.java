package dev.anc.skill;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.cli.Anc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostFoldersTest {
  @TempDir Path home;

  @ParameterizedTest
  @CsvSource({
    "CLAUDE_CODE,CLAUDE_CONFIG_DIR,moved",
    "CODEX,CODEX_HOME,moved",
    "OPENCODE,XDG_CONFIG_HOME,moved/opencode",
    "CURSOR,XDG_CONFIG_HOME,.cursor"
  })
  void aVariableMovesItsHostsFolder(Host host, String variable, String folder) {
    Map<String, String> env =
        Map.of("HOME", home.toString(), variable, home.resolve("moved").toString());
    assertThat(Anc.with(env, "skill", "install", host.key()).exitCode()).isZero();
    assertThat(home.resolve(folder).resolve("skills/agent-native-cli/SKILL.md")).exists();
  }

  @ParameterizedTest
  @CsvSource({
    ".codex .gemini, CODEX GEMINI",
    ".codex .gemini .agents .kiro, KIRO AGENTS",
    ".claude .cursor .config/opencode, CLAUDE_CODE",
    ".claude .agents .config/opencode .codex, CLAUDE_CODE CODEX"
  })
  void eachHostFindsTheSkillOnce(String folders, String hosts) throws IOException {
    for (String folder : folders.split(" ", -1)) {
      Files.createDirectories(home.resolve(folder));
    }
    assertThat(new HostFolders(home, Map.of()).covering(List.of()))
        .map(Host::name)
        .containsExactly(hosts.split(" ", -1));
  }
}
