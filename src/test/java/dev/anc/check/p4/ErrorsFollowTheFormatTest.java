package dev.anc.check.p4;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class ErrorsFollowTheFormatTest extends Judging {
  private static final String ID = "p4-json-error-output";

  @Test
  void passesAnyJsonOnEitherStream() {
    withOptions("--json  Print JSON")
        .on("--json --anc*", "echo '{\"errors\":[]}'; exit 2")
        .judge(ID)
        .passes();
  }

  @Test
  void missesTextWithBraces() {
    withOptions("--json  Print JSON")
        .on("--json --anc*", "echo '{usage} bad option' >&2; exit 2")
        .judge(ID)
        .misses("plain text");
  }
}
