package dev.anc.check.p5;

import dev.anc.check.Judging;
import dev.anc.check.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesAreKeptTest extends Judging {
  private static final String ID = "p5-files-are-kept";

  private Verdict settingUp(String ifDamaged) {
    return keeping(
            "init",
            "if grep -qs ,, ~/settings.json; then "
                + ifDamaged
                + "; fi; [ -f ~/settings.json ] || echo '{\"tool\": true}' >~/settings.json")
        .judge(ID);
  }

  @Test
  void missesSettingsThatAreWiped() {
    settingUp("rm ~/settings.json").misses("~/settings.json").finds("init:wipes-settings");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fail 'bad JSON'", "mv ~/settings.json ~/settings.bak"})
  void passesARefusalOrACopy(String code) {
    settingUp(code).passes("tool init");
  }

  @Test
  void isUnverifiedWhereTheFileIsAlwaysWrittenAnew() {
    keeping("init", "echo '{\"tool\": true}' >~/settings.json")
        .judge(ID)
        .isUnverified("kept an added key");
  }

  private Verdict converting(String code) {
    return keeping(
            "shout FILE\n--output FILE  Where to write",
            "[ -f \"$1\" ] || fail \"no file $1\"; [ -n \"$output\" ] || exec tr a-z A-Z <\"$1\"; "
                + code)
        .judge(ID);
  }

  @Test
  void missesAnInputThatIsEmptied() {
    converting("tr a-z A-Z >\"$output\" <\"$1\"")
        .misses("leaves 0 characters")
        .finds("shout:loses-input");
  }

  @Test
  void missesAnOldTail() {
    converting("text=$(tr a-z A-Z <\"$1\"); echo \"$text\" 1<>\"$output\"").finds("shout:old-tail");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tr a-z A-Z <\"$1\" >draft; mv draft \"$output\"",
        "[ ! -e \"$output\" ] || fail 'it exists'; tr a-z A-Z <\"$1\" >\"$output\"",
        "text=$(tr a-z A-Z <\"$1\"); echo \"$text\" >>\"$output\""
      })
  void passesAToolThatReplacesRefusesOrAppends(String code) {
    converting(code).passes("tool shout");
  }
}
