package dev.anc.cli.commands;

import dev.anc.check.Catalogue;
import dev.anc.check.Check;
import dev.anc.cli.options.Action;
import dev.anc.cli.options.Converters;
import dev.anc.cli.options.Invocation;
import dev.anc.spec.Registry;
import dev.anc.spec.Requirement;
import dev.anc.text.InputException;
import dev.anc.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description = "Show why a check matters, how it is tested, and its fix.",
    footer = {
      "  anc explain p6-sigpipe",
      "  anc explain p6-sigpipe --json",
      "  anc explain p7-must-quiet"
    })
public final class ExplainCommand implements Action {
  @Parameters(
      paramLabel = "ID",
      completionCandidates = Converters.CheckId.class,
      description = "The id of a check or of a requirement.")
  String id = "";

  @Override
  public int run(Invocation invocation) {
    Optional<Check> check = Catalogue.find(id);
    if (check.isPresent()) {
      invocation.answer(Explanation.text(check.get()), Explanation.json(check.get()));
    } else {
      Requirement requirement = Registry.get().requirement(id).orElseThrow(this::unknown);
      invocation.answer(Explanation.text(requirement), Explanation.json(requirement));
    }
    return 0;
  }

  private InputException unknown() {
    List<String> ids =
        Stream.concat(
                Catalogue.ids().stream(),
                Registry.get().requirements().stream().map(Requirement::id))
            .toList();
    return new InputException(
        InputException.Kind.USAGE,
        "there is no check or requirement '" + id + "'",
        "Did you mean '"
            + Spelling.nearest(id, ids).orElseThrow()
            + "'? Run 'anc list' for all checks.");
  }
}
