package dev.anc.probe.service;

import java.time.Duration;

/** What the server does wrong, or unusually, on request. It does so once in a probe. */
public enum Mischief {
  NONE(""),
  NEXT_PAGE("announces a next page"),
  /** A client may take a page that is not full for the last one. */
  NEXT_PAGE_AFTER_A_FULL_ONE("fills the first page and announces a next one"),
  TOO_MANY_REQUESTS("answers the first request with 429 and Retry-After: 30"),
  BAD_GATEWAY("stores the first write and answers 502"),
  GATEWAY_TIMEOUT("stores the first write and answers 504"),
  DROP("stores the first write and drops the connection");

  /** So long that a busy machine cannot make a hasty client look patient. */
  public static final Duration RETRY_AFTER = Duration.ofSeconds(30);

  private final String words;

  Mischief(String words) {
    this.words = words;
  }

  /** They follow "the server". */
  public String words() {
    return words;
  }
}
