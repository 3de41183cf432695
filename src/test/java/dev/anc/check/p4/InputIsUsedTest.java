package dev.anc.check.p4;

import dev.anc.check.Judging;
import dev.anc.check.Kept;
import dev.anc.check.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputIsUsedTest extends Judging {
  private static final String ID = "p4-input-is-used";

  private Verdict editing(String row, String code) {
    return keeping(
            "add TITLE", Kept.ADD, "list", Kept.LIST, "edit ID\n" + row, Kept.NEEDS_IT + code)
        .judge(ID);
  }

  @Test
  void missesAnAddingOptionThatKeepsOneValue() {
    editing("--add-tag TAG  Add a tag", "echo $add_tag >>notes/$1").finds("edit:drops-a-value");
  }

  @Test
  void passesOneThatKeepsBoth() {
    editing("--add-tag TAG  Add a tag", "echo $all >>notes/$1").passes("--add-tag");
  }

  @Test
  void letsTheLastOfASingleValueWin() {
    editing("--title TITLE  The new title", "echo ${title:-none} >notes/$1").isNotApplicable();
  }

  private Verdict listing(String row, String code) {
    return keeping(
            "add TITLE\n--owner NAME  Who has it",
            "set -- \"$1 $owner open\"; " + Kept.ADD,
            "list\n" + row,
            code)
        .judge(ID);
  }

  @Test
  void missesAFilterWithNoEffect() {
    listing("--owner NAME  Only theirs", Kept.LIST).finds("list:filter-ignored");
  }

  @Test
  void passesAFilterThatWorks() {
    listing("--owner NAME  Only theirs", Kept.LIST + " | grep -e \"$owner\"; :").passes("--owner");
  }

  @Test
  void missesAValueOutsideTheChoices() {
    listing("--state {open,done}  Only those", Kept.LIST + " | grep -e \"$state\"; :")
        .misses("open, done")
        .finds("list:any-value");
  }

  @Test
  void passesAValueThatIsRefused() {
    listing(
            "--state {open,done}  Only those",
            "case $state in ''|open|done) ;; *) fail \"bad state $state\";; esac; " + Kept.LIST)
        .passes();
  }

  @Test
  void takesExamplesForNoClosedSet() {
    listing(
            "--state STATE  Only those in a state, e.g. open, done",
            Kept.LIST + " | grep -e \"$state\"; :")
        .isNotApplicable();
  }

  private Verdict removing(String code) {
    return keeping("add TITLE", Kept.ADD, "list", Kept.LIST, "remove ID", Kept.NEEDS_IT + code)
        .judge(ID);
  }

  @Test
  void missesASecondRecordThatIsNotDeleted() {
    removing("rm notes/$1").finds("remove:extra-operand");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cd notes; rm \"$@\"", "[ $# = 1 ] || fail 'give one id'; rm notes/$1"})
  void passesADeleteOfBothOrARefusal(String code) {
    removing(code).passes("tool remove");
  }
}
