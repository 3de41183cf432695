package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import dev.anc.source.Language;
import dev.anc.text.Words;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

final class OutputHasAHome extends SourceCheck {
  /** A program that prints from no more files than this needs no module for it. */
  private static final int FEW_FILES = 2;

  /**
   * Such a package may be handed its writer, and so have no print that is known to go to stdout.
   */
  private static final Pattern PRINTERS =
      Pattern.compile("(?:.*/)?(?:output|printers?|renderers?)/[^/]+");

  private static final Pattern SHOWS_AN_ERROR =
      Pattern.compile("(?:print|show|log)-(?!.*json)(?:.*-)?error");

  OutputHasAHome() {
    super(
        Rule.should("p2-output-module", "Output has a home, and errors avoid stdout")
            .covers("p2-must-stdout-stderr-split")
            .why(
                "Only where output goes through one place can JSON, quiet and the choice of stream hold for every command.")
            .how(
                "No error message may be printed to stdout. Printing must also have a home: a file or package named for it, the commands alone, or at most two files.")
            .blindSpot("Writers that are handed in, whose stream is not known.")
            .fix(
                "Print errors to stderr. Put the code that writes results in one module, named `output` or the like, and let commands call it."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<Fact.Print> prints = sources.all(Fact.Print.class);
    List<Fact.Print> errors =
        prints.stream()
            .filter(
                print ->
                    print.reportsError()
                        || SHOWS_AN_ERROR.matcher(Words.kebab(print.site().function())).matches())
            .toList();
    if (!errors.isEmpty()) {
      return missedAt(Quote.count(errors.size(), "error message") + " printed to stdout", errors);
    }
    if (prints.isEmpty()) {
      return Outcome.unverified(
          "no direct print to stdout in "
              + extent(sources)
              + ", so anc cannot tell where output goes; see p2-stream-split");
    }
    Map<String, Fact.Print> firstByFile = new TreeMap<>();
    prints.forEach(print -> firstByFile.putIfAbsent(print.site().path(), print));
    if (firstByFile.size() <= FEW_FILES) {
      return Outcome.declared(
          "stdout is written only in "
              + Quote.list(firstByFile.keySet())
              + ", and no error goes there");
    }
    Optional<String> home =
        firstByFile.keySet().stream().filter(Printing::isNamedForOutput).findFirst();
    if (home.isPresent()) {
      return Outcome.inferred(
          "output has a home in " + home.get() + ", and no error goes to stdout");
    }
    if (Printing.scattered(sources).isEmpty()) {
      return Outcome.inferred("only the commands print, and no error goes to stdout");
    }
    return sources.paths(EnumSet.allOf(Language.class)).stream()
        .filter(PRINTERS.asMatchPredicate())
        .sorted()
        .findFirst()
        .map(
            path ->
                Outcome.inferred(
                    "output has a home in "
                        + path.substring(0, path.lastIndexOf('/') + 1)
                        + ", and no error goes to stdout"))
        .orElseGet(
            () ->
                missedAt(
                        firstByFile.size()
                            + " files print to stdout, and none is the home of output",
                        firstByFile.values())
                    .inferred());
  }
}
