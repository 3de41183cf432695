package dev.anc.check.p2;

import dev.anc.check.Judging;
import dev.anc.check.Kept;
import dev.anc.check.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonKeepsItsShapeTest extends Judging {
  private static final String ID = "p2-stable-shape";
  private static final String JSON = "\n--json  Print JSON";
  private static final String RECORD =
      "printf '{\"id\": \"%s\", \"title\": \"%s\", \"rank\": 1}' \"${f#*/}\" \"$(cat $f)\"";

  private static String list(String full, String empty) {
    return "[ -d notes ] || { echo '"
        + empty
        + "'; exit; }; items=$(for f in notes/*; do printf ,; "
        + RECORD
        + "; done); printf '"
        + full
        + "\\n' \"${items#,}\"";
  }

  private Verdict listing(String full, String empty) {
    return keeping("add TITLE", Kept.ADD, "list" + JSON, list(full, empty)).judge(ID);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[%s]|null|$ as null",
        "[%s]|{}|$ as object",
        "{\"items\": [%s]}|{\"items\": null}|$.items as null"
      })
  void missesAnotherTypeWhenThereIsNoData(String full, String empty, String said) {
    listing(full, empty).misses(said).finds("list:type-changes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[%s]|[]",
        "{\"items\": [%s], \"next\": \"a\"}|{\"items\": [], \"next\": null}",
        "{\"items\": [%s]}|{}"
      })
  void passesAnEmptyListAndFieldsThatAreNullOrAbsent(String full, String empty) {
    listing(full, empty).passes("tool list");
  }

  private Verdict showing(String code) {
    return keeping(
            "add TITLE",
            Kept.ADD,
            "list" + JSON,
            list("[%s]", "[]"),
            "show ID" + JSON,
            Kept.NEEDS_IT + "f=notes/$1; " + code)
        .judge(ID);
  }

  @Test
  void missesAFieldThatListAndShowTypeDifferently() {
    showing(RECORD + " | sed 's/: 1/: \"1\"/'")
        .misses("$.rank as string")
        .finds("show:differs-from-list");
  }

  @Test
  void passesAShowWithMoreFields() {
    showing(RECORD + " | sed 's/: 1/: 1, \"body\": []/'").passes("tool show");
  }

  @Test
  void isUnverifiedWhereAReadNeverHasData() {
    keeping("list" + JSON, "echo '[]'").judge(ID).isUnverified();
  }
}
