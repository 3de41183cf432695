package dev.anc.source;

import java.util.List;
import java.util.Set;

/** All that is kept of one file. */
public record FileFacts(List<Fact> facts, Set<Call> calls) {}
