package dev.anc.check.p5;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Client;
import dev.anc.check.Judging;
import dev.anc.check.Kept;
import dev.anc.check.Rank;
import dev.anc.check.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesComeBackTest extends Judging {
  private static final String ID = "p5-round-trip";

  private Verdict adding(String code) {
    return keeping("add TITLE", code, "list", Kept.LIST).judge(ID);
  }

  private static String through(String filter) {
    return "set -- \"$(printf '%s' \"$1\" | " + filter + ")\"; " + Kept.ADD;
  }

  @Test
  void passesAStoreThatKeepsEverything() {
    adding(Kept.ADD).passes("tool add", "held in 1 of 2 commands");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      value = {"tr -s '\\\\'|ancl\\ancr", "tr -d '\"'|anclancr", "sed 's/[$]1//'|anclancr"})
  void missesAValueThatComesBackChanged(String filter, String shown) {
    Verdict verdict =
        adding(through(filter)).misses("tool list", "shows \"" + shown).finds("add:changed");
    assertThat(verdict.row().findings().get(0).steps()).hasSize(2);
    assertThat(verdict.row().findings().get(0).rank().harm()).isEqualTo(Rank.Harm.LOSES_DATA);
  }

  @Test
  void asksAReadForTheKeyThatWasWritten() {
    keeping(
            "put KEY VALUE\nExample: tool put size 1.5",
            "printf '%s\\n' \"$2\" | tr -d '\"' >\"$1.txt\"",
            "set KEY",
            "echo x >\"$1.txt\"",
            "get KEY",
            "cat \"$1.txt\" 2>/dev/null || fail \"no $1\"")
        .judge(ID)
        .finds("put:changed");
  }

  @Test
  void takesACommandWithoutItsOperandAsItsOwnRead() {
    keeping("tag [NAME]", "[ $# = 0 ] && { " + Kept.LIST + "; exit; }; " + through("tr -d '\"'"))
        .judge(ID)
        .finds("tag:changed");
  }

  @Test
  void missesATextThatIsCutAtItsComma() {
    adding(through("cut -d, -f1")).misses("behind the comma").finds("add:changed");
  }

  @Test
  void aFirstLineIsEnoughForAListAndNotForAShow() {
    String add = through("head -n 1");
    keeping("add TITLE", add, "list", Kept.LIST).judge(ID).passes();
    keeping("add TITLE", add, "list", Kept.LIST, "show ID", Kept.NEEDS_IT + "cat notes/$1")
        .judge(ID)
        .misses("behind the line break");
  }

  private Verdict inLines(String write, String record) {
    String python =
        "import json, os; print(json.dumps(["
            + record
            + " for line in (open(\"notes\") if os.path.exists(\"notes\") else []) for line in [line[:-1]]]))";
    return keeping("add TITLE", write, "list", "python3 -c '" + python + "'").judge(ID);
  }

  @Test
  void missesHalfOfATextInAnotherFieldOrRecord() {
    inLines(
            "printf '%s,open\\n' \"$1\" >>notes",
            "dict(zip([\"title\", \"state\"], line.split(\",\")))")
        .misses("in another field");
    inLines("printf '%s\\n' \"$1\" >>notes", "{\"title\": line}").misses("as another record");
  }

  @Test
  void passesAListThatIsSplitAtCommasAndALineThatIsFolded() {
    inLines("{ printf %s \"$1\" | tr '\\n' ' '; echo; } >>notes", "{\"tags\": line.split(\",\")}")
        .passes();
  }

  @Test
  void passesAToolThatFoldsNames() {
    adding(through("tr -cd 'a-z'")).passes();
  }

  @Test
  void passesACleanRefusal() {
    adding("case $1 in *[!a-z]*) fail 'use letters';; esac; " + Kept.ADD).passes();
  }

  @Test
  void passesATextThatQuotesWhatItShows() {
    keeping("add TITLE", Kept.ADD, "list", Kept.LIST + " | sed 's/[\"\\\\]/\\\\&/g'")
        .judge(ID)
        .passes();
  }

  @Test
  void missesAValueThatSpoilsLaterRecords() {
    keeping(
            "add TITLE",
            "printf '%s\\n' \"$1\" >>notes",
            "list",
            "! grep -q '^ancr' notes 2>/dev/null || fail 'bad line'; cat notes 2>/dev/null; :")
        .judge(ID)
        .finds("add:changed", "add:spoils-others");
  }

  private Verdict with(String usage, String code) {
    return keeping("add TITLE", Kept.ADD, "list", Kept.LIST, usage, Kept.NEEDS_IT + code).judge(ID);
  }

  @Test
  void missesADeleteThatLeavesTheRecord() {
    with("remove ID", "echo \"removed $1\"")
        .misses("prints the record as before")
        .finds("remove:not-deleted");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rm notes/$1", "echo '(in the bin)' >>notes/$1"})
  void passesADeleteThatShows(String code) {
    with("remove ID", code).passes("tool remove");
  }

  @Test
  void missesAnUpdateThatIsNotStored() {
    with("edit ID\n--title TITLE  The new title", "echo \"changed $1\"").finds("edit:not-updated");
  }

  @Test
  void passesAnUpdateThatIsStored() {
    with(
            "edit ID\n--title TITLE  The new title",
            "[ -z \"$title\" ] || printf '%s\\n' \"$title\" >notes/$1")
        .passes("tool edit");
  }

  @Test
  void missesAClientThatChangesWhatItSends() {
    keeping(
            "create NAME",
            Client.of("print('made', get('/pots', {'name': sys.argv[1].replace('\"', '')})['id'])"),
            "list",
            Client.of("print(json.dumps(get('/pots')))"))
        .judge(ID)
        .finds("create:changed");
  }

  @Test
  void isUnverifiedWhereNoReadShowsTheWrite() {
    keeping("add TITLE", Kept.ADD, "list", "ls notes 2>/dev/null; :")
        .judge(ID)
        .isUnverified("no read showed");
  }

  @Test
  void doesNotApplyToAToolThatKeepsNothing() {
    keeping("status", "echo fine").judge(ID).isNotApplicable();
  }
}
