package dev.anc.cli.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.check.Catalogue;
import dev.anc.check.Check;
import dev.anc.check.Rule;
import dev.anc.cli.options.Action;
import dev.anc.cli.options.Choices;
import dev.anc.cli.options.Converters;
import dev.anc.cli.options.Invocation;
import dev.anc.report.Format;
import dev.anc.text.Json;
import dev.anc.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "list",
    description = "List the checks.",
    footer = {"  anc list --principle 6", "  anc list --principle 6 --json", "  anc list --raw"})
public final class ListCommand implements Action {
  @Option(
      names = "--principle",
      paramLabel = "N",
      converter = Choices.Principles.class,
      completionCandidates = Choices.Principles.class,
      description = "Only principle N, 1 to 8.")
  @Nullable Integer principle;

  @Option(
      names = "--limit",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "The most checks to show. Default: 200.")
  int limit = 200;

  @Option(
      names = "--offset",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "How many to pass over first. Default: 0.")
  int offset;

  @Option(names = "--raw", description = "Print the ids alone.")
  boolean raw;

  @Override
  public int run(Invocation invocation) {
    List<Check> all =
        Catalogue.all().stream()
            .filter(
                check ->
                    principle == null
                        || check.rule().group().principle().equals(OptionalInt.of(principle)))
            .toList();
    List<Check> page = all.stream().skip(offset).limit(limit).toList();
    int next = offset + page.size();
    boolean truncated = next < all.size();
    if (invocation.output().format() == Format.JSONL) {
      page.forEach(check -> invocation.printJson(Explanation.brief(check)));
    } else {
      ObjectNode json =
          Json.object()
              .put("total", all.size())
              .put("truncated", truncated)
              .put("next_offset", truncated ? Integer.valueOf(next) : null);
      json.putArray("checks").addAll(page.stream().map(Explanation::brief).toList());
      invocation.answer(page.stream().map(this::line).collect(Collectors.joining()), json);
    }
    if (truncated) {
      invocation.note(
          "showing " + page.size() + " of " + all.size() + " checks; go on with --offset " + next);
    }
    return 0;
  }

  private String line(Check check) {
    Rule rule = check.rule();
    return raw
        ? rule.id() + "\n"
        : String.format(
            Locale.ROOT,
            "%-29s %-6s %-10s %s\n",
            rule.id(),
            rule.tier(),
            Spelling.kebab(check.layer()),
            rule.label());
  }
}
