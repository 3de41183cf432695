package dev.anc.scorecard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.text.Json;
import dev.anc.text.Spelling;
import java.util.List;
import org.junit.jupiter.api.Test;

class BreaksTest {

  private static List<String> between(String before, String now) {
    return Breaks.between(read(before), read(now)).stream()
        .map(each -> Spelling.kebab(each.kind()) + " " + each.name())
        .toList();
  }

  private static ToolInterface read(String commands) {
    String json = "{'commands': [" + commands + "]}";
    return InterfaceJson.read(Json.parse(json.replace('\'', '"')).orElseThrow());
  }

  private static String command(String path, String more) {
    return "{'command': '"
        + path
        + "', 'help_read': true"
        + (more.isEmpty() ? "" : ", " + more)
        + "}";
  }

  @Test
  void aGroupThatIsGoneIsOneBreakAndAnAliasKeepsAName() {
    String top = command("", "") + ",";
    assertThat(between(top + command("pin", "") + "," + command("pin rm", ""), command("", "")))
        .containsExactly("command-gone pin");
    assertThat(between(top + command("rm", ""), top + command("remove", "'aliases': ['rm']")))
        .isEmpty();
    assertThat(between(top + command("remove", "'aliases': ['rm']"), top + command("remove", "")))
        .containsExactly("command-gone rm");
  }

  @Test
  void anOptionMayMoveUpAndAPageMayGoUnread() {
    String json = "'options': [{'names': ['-j', '--json']}]";
    String before = command("", "") + "," + command("ls", json);
    assertThat(between(before, command("", json) + "," + command("ls", ""))).isEmpty();
    assertThat(between(before, command("", "") + ", {'command': 'ls'}")).isEmpty();
    assertThat(between(before, before.replace("'-j', ", ""))).containsExactly("option-gone -j");
  }

  @Test
  void aShapeThatWasNotSeenHasNotChanged() {
    String full =
        command(
            "", "'json': {'$': 'array', '$[]': 'object', '$[].a': 'object', '$[].a.b': 'string'}");
    assertThat(between(full, command("", "'json': {'$': 'array'}"))).isEmpty();
    assertThat(between(full, command("", ""))).isEmpty();
    assertThat(between(full, full.replace("'string'", "'null'"))).isEmpty();
    assertThat(between(full, full.replace(".a", ".c"))).containsExactly("json-path-gone $[].a");
  }

  @Test
  void aFailureThatNoLongerExitsZeroIsMendedAndNotBroken() {
    String zero = command("", "'exit_codes': {'missing-input': 0}");
    assertThat(between(zero, zero.replace('0', '1'))).isEmpty();
    assertThat(between(zero.replace('0', '1'), zero))
        .containsExactly("exit-code-changed missing-input");
  }

  @Test
  void choicesThatShareNothingWereOnlyReadOtherwise() {
    String sort = command("", "'options': [{'names': ['--sort'], 'choices': ['path', 'size']}]");
    assertThat(between(sort, sort.replace("'path', 'size'", "'up', 'down'"))).isEmpty();
    assertThat(between(sort, sort.replace("size", "age")))
        .containsExactly("choice-gone --sort=size");
  }
}
