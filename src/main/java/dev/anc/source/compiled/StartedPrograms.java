package dev.anc.source.compiled;

import dev.anc.source.Fact;
import dev.anc.source.Wording;
import dev.anc.source.syntax.Node;
import java.util.List;
import java.util.Optional;

/** The pagers and browsers that Rust or Go code starts. */
public final class StartedPrograms {
  private StartedPrograms() {}

  /** Reads a call that starts a program, which may be a pager or a browser. */
  public static void read(CompiledCall start, int index, Outline outline, CompiledFacts facts) {
    Optional<Node> program = start.arg(index);
    if (program.isEmpty()) {
      return;
    }
    List<String> written = outline.strings(program.get());
    Optional<String> fixed =
        outline.string(program.get()).map(path -> path.substring(path.lastIndexOf('/') + 1));
    if (fixed.filter(Wording::isPager).isPresent()
        || written.stream().anyMatch(name -> name.endsWith("PAGER"))
        || outline.mentions(program.get(), "pager")) {
      facts.add(new Fact.Pager(facts.site(start.at()), false));
    }
    boolean opens = fixed.filter(name -> Wording.isOpener(name) || name.equals("open")).isPresent();
    if (opens
        && outline
            .functionAround(start.at())
            .filter(function -> outline.mentions(function, "url", "uri", "browser"))
            .isPresent()) {
      facts.add(start.at(), Fact.Browser::new);
    }
  }
}
