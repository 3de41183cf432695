package dev.anc.scorecard;

import dev.anc.check.Result;
import dev.anc.check.Status;
import java.util.List;

/** How many rows have each status. */
public record Summary(int pass, int warn, int fail, int skip, int error) {
  public static Summary of(List<Result> results) {
    return new Summary(
        count(results, Status.PASS),
        count(results, Status.WARN),
        count(results, Status.FAIL),
        count(results, Status.SKIP),
        count(results, Status.ERROR));
  }

  public int total() {
    return judged() + skip + error;
  }

  /** The rows that count towards the score. */
  public int judged() {
    return pass + warn + fail;
  }

  private static int count(List<Result> results, Status status) {
    return (int) results.stream().filter(result -> result.status() == status).count();
  }
}
