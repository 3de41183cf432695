package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.DeclaredOption;
import dev.anc.evidence.JsonSwitch;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Sources;
import java.util.List;
import java.util.Optional;

final class DeclaresJsonOutput extends SourceCheck {
  DeclaresJsonOutput() {
    super(
        Rule.must("p2-structured-output", "An option that selects JSON is declared")
            .covers("p2-must-output-flag")
            .why(
                "An agent that must scrape a table breaks when a column moves. JSON gives it fields.")
            .how(
                "Looks among the declared options for one that selects JSON, by name, description, choices and the constants of its enum.")
            .blindSpot(
                "Formats that are looked up at run time, and a tool that prints JSON with no option.")
            .fix(
                "Declare `--json`, or `--format` with `json` among its choices, for every command and with a variable. Ship the output's schema in `schema/`; see p2-json-output for the rest."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<DeclaredOption> options = sources.commands().options();
    Optional<DeclaredOption> json =
        options.stream().filter(each -> JsonSwitch.selectsJson(each.option())).findFirst();
    if (json.isPresent()) {
      return Outcome.declared(
          "`" + json.get().option().name() + "` is declared at " + at(json.get().fact()));
    }
    if (options.isEmpty()) {
      return unlessComputed(
          sources,
          Outcome.unverified(
              "no declared option was found; the behavioral layer tests this as p2-json-output"));
    }
    List<DeclaredOption> open = sources.commands().openFormats();
    if (!open.isEmpty()) {
      return Outcome.unverified(
          "the values of "
              + DeclaredOption.list(open)
              + " are not declared with it; make them the parser's choices");
    }
    return unlessComputed(
        sources,
        Outcome.absent(
            "none of " + Quote.count(options.size(), "declared option") + " selects JSON"));
  }
}
