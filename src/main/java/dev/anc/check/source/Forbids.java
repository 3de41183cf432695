package dev.anc.check.source;

import dev.anc.check.Layer;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import dev.anc.source.Language;
import java.util.List;
import java.util.Set;

/** A check that is met when the source has no fact of one kind. */
abstract class Forbids extends SourceCheck {
  private final Class<? extends Fact> kind;
  private final String what;

  Forbids(Class<? extends Fact> kind, String what, Set<Language> languages, Rule.Builder rule) {
    super(Layer.SOURCE, languages, rule);
    this.kind = kind;
    this.what = what;
  }

  @Override
  protected final Outcome judge(Sources sources, ProjectFiles project) {
    List<? extends Fact> found = own(sources, kind);
    return found.isEmpty()
        ? Outcome.declared("no " + what + " in " + extent(sources))
        : missedAt(Quote.count(found.size(), what), found);
  }
}
