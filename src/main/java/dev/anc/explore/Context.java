package dev.anc.explore;

import dev.anc.evidence.Run;
import dev.anc.probe.Backend;
import dev.anc.probe.Probe;
import dev.anc.probe.Snapshot;
import dev.anc.text.Content;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the calls of all commands share: a state, variables and the tool's own options.
 *
 * @param probe holds the state, the files, the variables and the network; it has no arguments
 * @param options the words for options of the top level, by the option's name
 */
record Context(Probe probe, Map<String, List<String>> options) {
  static final Context EMPTY = new Context(Probe.of(), Map.of());

  /** Whether a call in it starts with no file at all. */
  boolean isEmpty() {
    return equals(emptied());
  }

  Context emptied() {
    return new Context(probe.startingLike(Probe.of()), options);
  }

  Context withVariable(String name, Value value) {
    return new Context(probe.withEnv(name, value.word()), options).withFiles(value.files());
  }

  Context withFiles(Map<String, Content> more) {
    Map<String, Content> all = new HashMap<>(more);
    all.putAll(probe.surroundings().files());
    return new Context(probe.in(probe.surroundings().withFiles(all)), options);
  }

  Context rewriting(String path, Content content) {
    Map<String, Content> all = new HashMap<>(probe.surroundings().files());
    all.put(path, content);
    return new Context(probe.in(probe.surroundings().withFiles(all)), options);
  }

  Context withOption(String name, List<String> words) {
    Map<String, List<String>> all = new TreeMap<>(options);
    all.put(name, words);
    return new Context(probe, all);
  }

  Context withServer(@Nullable Backend mode) {
    return new Context(probe.withStandIn(mode), options);
  }

  /** In the state that this run left, if it changed anything. */
  Context after(Run run) {
    Snapshot left = run.seen().traces().kept();
    return left == null
        ? this
        : new Context(probe.in(probe.surroundings().from(left).withFiles(Map.of())), options);
  }
}
