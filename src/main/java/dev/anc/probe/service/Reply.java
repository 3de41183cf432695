package dev.anc.probe.service;

/** What a server does with one request. */
public sealed interface Reply permits Response, Reply.Withheld {
  /** It sends nothing. */
  enum Withheld implements Reply {
    /** The connection stays open. */
    STALL,
    /** The connection is closed. */
    DROP
  }
}
