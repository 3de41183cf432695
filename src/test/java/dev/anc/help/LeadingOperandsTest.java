package dev.anc.help;

import static dev.anc.help.Pages.page;
import static dev.anc.help.Pages.spelled;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LeadingOperandsTest {
  private static final String TABLE = "\n\nCommands:\n  list  Show all\n  add   Add one\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "usage: tool FILE {list,add} ...",
        "usage: tool [-h] FILE {list,add} ...\n\npositional arguments:\n  FILE  the store\n  {list,add}\n    list  Show\n    add   Add",
        "Usage: tool [OPTIONS] FILE COMMAND [ARGS]..." + TABLE,
        "Usage: tool [-hV] <FILE> [COMMAND]" + TABLE,
        "Usage: tool FILE list\n       tool FILE add ITEM\n       tool --help"
      })
  void operandsBeforeTheSubcommandAreRequired(String text) {
    HelpPage page = page(text);
    assertThat(page.commands()).extracting(HelpCommand::name).containsExactly("list", "add");
    assertThat(spelled(page.operands())).isEqualTo("FILE");
    assertThat(page.commands()).extracting(each -> spelled(each.leading())).containsOnly("FILE");
  }

  @Test
  void theyMayBeSeveralAndInSmallLetters() {
    assertThat(spelled(page("usage: tool [-h] store shelf {list,add} ...").operands()))
        .isEqualTo("store shelf");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Usage: tool [OPTIONS] COMMAND FILE" + TABLE,
        "Usage: tool [FILE] COMMAND" + TABLE,
        "Usage: tool <global-args> COMMAND" + TABLE,
        "Usage: tool COMMAND\n       tool FILE COMMAND" + TABLE,
        "Usage: tool GROUP | COMMAND" + TABLE,
        "usage: tool suite [-h] {list,add} ...",
        "usage: tool -f FILE {list,add} ...",
        "Usage: tool <group> <command>\n\nCommands:\n  peers  Peers\n  keys   Keys"
      })
  void nearMissesHaveNone(String text) {
    HelpPage page = page(text);
    assertThat(page.commands()).isNotEmpty().allMatch(each -> each.leading().isEmpty());
    assertThat(page.operands()).isEmpty();
  }

  @Test
  void aWordBetweenOperandsIsNoCommand() {
    assertThat(page("Usage: tool SRC to DEST\n       tool SRC onto DEST").commands()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          tool FILE list [-h] => list => ''
          tool store list [-h] item => list => item
          tool <db> <table> list [OPTIONS] [NAME] => list => NAME?
          tool FILE peer NAME list [-h] => peer list => ''
          tool list FILE => list => FILE
          tool FILE list FILE => list => FILE
          """)
  void aSubcommandsPageHasOnlyItsOwnOperands(String usage, String path, String operands) {
    assertThat(spelled(page("usage: " + usage, path.split(" ")).operands())).isEqualTo(operands);
  }

  @Test
  void aTableThatRepeatsALeadingOperandDoesNotAddIt() {
    assertThat(page("Usage: tool FILE list\n\nArguments:\n  FILE  The store", "list").operands())
        .isEmpty();
  }

  @Test
  void aGroupBehindAnOperandKeepsItsCommands() {
    HelpPage page = page("usage: tool FILE peer [-h] {list,add} ...", "peer");
    assertThat(page.commands()).hasSize(2).allMatch(each -> each.leading().isEmpty());
    assertThat(page.operands()).isEmpty();
  }
}
