package dev.anc.check.source;

import dev.anc.check.Check;
import dev.anc.check.Layer;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import dev.anc.source.Language;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** One check under two ids, since Python's has an id of its own. */
final class ExitsAtTheEntryPoint extends SourceCheck {
  private ExitsAtTheEntryPoint(String id, String label, Set<Language> languages) {
    super(
        Layer.SOURCE,
        languages,
        Rule.should(id, label)
            .why(
                "An exit deep in the code skips the place that formats errors, flushes output and releases locks.")
            .how(
                "Finds the calls that end the process. Each must be in a file with an entry point.")
            .blindSpot("Exits through a function of a library.")
            .fix("Throw or return an error, and turn it into an exit code at the entry point."));
  }

  static Check inPython() {
    return new ExitsAtTheEntryPoint(
        "p4-sys-exit", "sys.exit is called only at the entry point", EnumSet.of(Language.PYTHON));
  }

  static Check inOtherLanguages() {
    return new ExitsAtTheEntryPoint(
        "p4-process-exit",
        "The process exits only at the entry point",
        EnumSet.complementOf(EnumSet.of(Language.PYTHON)));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    Set<String> entries = sources.entryFiles();
    List<Fact.Exit> stray =
        own(sources, Fact.Exit.class).stream()
            .filter(exit -> exit.terminates() && !entries.contains(exit.site().path()))
            .toList();
    return stray.isEmpty()
        ? Outcome.declared("no exit outside an entry point in " + extent(sources))
        : missedAt(
            Quote.count(stray.size(), "exit") + " outside the file of an entry point", stray);
  }
}
