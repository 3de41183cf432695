package dev.anc.help;

import static dev.anc.help.Pages.options;
import static dev.anc.help.Pages.page;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MentionedOptionsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Makes one. Pass:\n\n  --name\n",
        "Makes one.\n\n  --name Sets what it is called.\n",
        "Makes one.\n\n--name: needed unless there is a default\n",
        "Notes:\n  --name - only small letters\n",
        "Mind:\n  --name: small\n  --zone: near\n  --size: even\n",
        "Makes one.\n\n--name  must be new\n",
        "Notes:\n  --name NAME  is needed\n",
        "Makes one, which you call with the\n\n--name flag\n",
        "Examples:\n  --name foo   call it foo\n",
        "Options:\n  -a, --all   Take all, unless\n    --name is given\n",
        "Options:\n  -a, --all\n      --name\n"
      })
  void theTableWinsWhereverTheProseStands(String prose) {
    for (String row :
        List.of("      --name string   The name\n", "  -n, --name string   The name\n")) {
      String table = "Flags:\n" + row;
      for (String text : List.of(prose + "\n" + table, table + "\n" + prose)) {
        assertThat(page(text).options())
            .as(text)
            .filteredOn(option -> option.names().contains("--name"))
            .extracting(option -> option.valueName() + ": " + option.description())
            .containsExactly("string: The name");
      }
    }
  }

  @Test
  void proseGivesNoValueToASwitch() {
    assertThat(options("Use it with\n\n--all instead\n\nFlags:\n  --all   Take all"))
        .containsExactly("--all");
  }

  @Test
  void whatNoTableHasIsKeptAndOfTwoRowsTheFirstCounts() {
    assertThat(options("Notes:\n  --old - still works\n\nFlags:\n  --new   Use it"))
        .containsExactly("--old", "--new");
    assertThat(options("Flags:\n  --tint   Always\n  --tint=WHEN   Sometimes"))
        .containsExactly("--tint");
    assertThat(options("Output:\n  --tint   Always\n  --tint=WHEN   Sometimes\n  --wide   Wide"))
        .containsExactly("--tint", "--wide");
  }
}
