package dev.anc.check;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The sequences that older checks have beside their single calls. */
class DeeperTriesTest extends Judging {
  private static final String TRACE =
      "printf 'Traceback (most recent call last):\\n  File \"m.py\", line 1, in <module>\\nValueError: bad\\n' >&2; exit 1";

  private Verdict reading(String ifDamaged) {
    return keeping(
            "init",
            "echo 'user = me;' >~/.toolrc",
            "status",
            "[ -f ~/.toolrc ] || fail 'run init'; grep ';' ~/.toolrc || { " + ifDamaged + "; }")
        .judge("p4-no-stack-trace");
  }

  @Test
  void aCrashOnAFileThatWasCutIsNoise() {
    Finding found =
        reading(TRACE)
            .misses("~/.toolrc is cut in half")
            .finds("status:damaged-file")
            .row()
            .findings()
            .get(0);
    assertThat(found.isSerious()).isFalse();
    assertThat(found.newKind()).isTrue();
  }

  @Test
  void anErrorForAFileThatWasCutPasses() {
    reading("fail 'damaged'").passes();
  }

  private Verdict limiting(String row, String code) {
    return keeping("add TITLE", Kept.ADD, "list\n" + row, code).judge("p7-limit");
  }

  @Test
  void aLimitThatIsIgnoredMisses() {
    limiting("--limit N  At most so many", Kept.LIST)
        .misses("3 of the 3")
        .finds("list:limit-ignored");
  }

  @Test
  void aLimitThatWorksPasses() {
    limiting("--limit N  At most so many", Kept.LIST + " | head -n ${limit:-9}")
        .passes("it works in")
        .with(Confidence.HIGH);
  }

  @Test
  void theSizeOfAPageNeedLimitNothing() {
    limiting("--page-size N  So many in a request", Kept.LIST).passes().with(Confidence.MEDIUM);
  }

  private Verdict failing(String usage, String code) {
    return keeping("add TITLE", Kept.ADD, "list", Kept.LIST, usage, code)
        .judge("p4-failure-exit-code");
  }

  @Test
  void aGoodOperandMustNotHideABadOne() {
    failing("finish ID...", "for id; do [ -f notes/$id ] && echo done >>notes/$id; done")
        .finds("finish:partly-failed");
  }

  @Test
  void aBatchThatFailsInPartAndSaysSoPasses() {
    failing(
            "finish ID...",
            "for id; do [ -f notes/$id ] && echo done >>notes/$id || code=1; done; exit ${code:-0}")
        .passes();
  }

  @Test
  void nothingDoneForAnUnknownRecordMissesInAnyLanguage() {
    failing("finish ID", "[ -f notes/$1 ] || { echo 'Ei löytynyt'; exit; }; echo done >>notes/$1")
        .misses("with nothing done")
        .finds("finish:exit-0");
  }

  @Test
  void aSearchMayFindNothing() {
    failing("search WORD", "grep -r \"$1\" notes || echo 'Ei löytynyt'; [ -d notes ]").passes();
  }

  @Test
  void silenceAfterAFailingServerMisses() {
    keeping(
            "list",
            Client.of(
                "try: print(json.dumps(get('/pots')))\nexcept urllib.error.HTTPError: pass\nexcept OSError: sys.exit('error: no network')"))
        .judge("p4-failure-exit-code")
        .misses("its server answers")
        .finds("list:exit-0");
  }

  private Verdict checking(String write) {
    return keeping(
            "check FILE",
            "[ -f \"$1\" ] || fail \"no file $1\"; python3 -c 'import os, sys; text = open(sys.argv[1], \"rb\").read(); "
                + write
                + "' \"$1\"")
        .judge("p2-output-complete");
  }

  @Test
  void outputThatGrowsWithTheInputMustReachAPipe() {
    checking("os.set_blocking(1, False); os.write(1, text)").finds("check:cut-when-grown");
  }

  @Test
  void outputThatGrowsAndIsFlushedPasses() {
    checking("sys.stdout.buffer.write(text)").passes("tool check");
  }
}
