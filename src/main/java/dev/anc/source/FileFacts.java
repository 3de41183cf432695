package dev.anc.source;

import dev.anc.text.Internal;
import java.util.List;
import java.util.Set;

/** All that is kept of one file. */
public record FileFacts(List<Fact> facts, Set<Call> calls, Links links) {
  /** Of a file that uses no other. */
  public FileFacts(List<Fact> facts, Set<Call> calls) {
    this(facts, calls, Links.NONE);
  }

  @Internal
  public FileFacts with(Links found) {
    return new FileFacts(facts, calls, found);
  }
}
