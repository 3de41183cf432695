package dev.anc.check.p5;

import dev.anc.check.Client;
import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RetriesSafelyTest extends Judging {
  private static final String ID = "p5-safe-retry";

  /** Up to three tries, with this code between them. */
  private Sample retrying(String command, String call, String between) {
    return exploring(
        command,
        Client.of(
            """
        for left in 2, 1, 0:
            try: print(%s.read()); break
            except OSError as e:
                code = getattr(e, "code", 0)
                if not left: sys.exit("error: no answer")
                %s
        """
                .formatted(call, between)));
  }

  @ParameterizedTest
  @CsvSource({"502, answered 502", "504, answered 504", "0, dropped the connection"})
  void missesACreateThatIsSentAgain(int code, String cause) {
    retrying(
            "create",
            "send('/pots', {'name': 'raku'})",
            "if code != " + code + ": sys.exit('error: failed')")
        .judge(ID)
        .misses("POST /pots again", cause)
        .finds("create:sent-twice");
  }

  @Test
  void missesAKeyThatIsNewInEachTry() {
    retrying(
            "create",
            "send('/pots', {}, {'Idempotency-Key': str(left)})",
            "if code != 504: sys.exit('error: failed')")
        .judge(ID)
        .finds("create:sent-twice");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "send('/pots', {}, {'Idempotency-Key': 'k1'})",
        "send('/pots', {'id': 'chosen-by-the-client'})",
        "send('/pots/1', {}, method='PUT')"
      })
  void passesARepeatThatCannotMakeASecondRecord(String call) {
    retrying("create", call, "if code == 429: sys.exit('error: later')")
        .judge(ID)
        .passes("tool create");
  }

  @Test
  void passesAToolThatGivesUp() {
    retrying("create", "send('/pots', {})", "sys.exit('error: failed')").judge(ID).passes();
  }

  @Test
  void passesAToolThatIsStillWaitingAsItWasTold() {
    retrying(
            "list",
            "send('/pots')",
            "time.sleep(int(e.headers['Retry-After']) if code == 429 else 0)")
        .impatient(Sample.TIME_FOR_A_REQUEST)
        .judge(ID)
        .passes("tool list");
  }

  @Test
  void missesARetryBeforeItsTime() {
    retrying("list", "send('/pots')", "pass")
        .judge(ID)
        .misses("Retry-After")
        .finds("list:too-soon");
  }

  @Test
  void doesNotApplyToALocalTool() {
    exploring("create", "echo x >pot").judge(ID).isNotApplicable();
  }

  @Test
  void isUnverifiedWhereNoCommandWorks() {
    exploring("create", "echo 'error: E17' >&2; exit 1").judge(ID).isUnverified();
  }
}
