package dev.anc.cli.commands;

import dev.anc.cli.options.Action;
import dev.anc.cli.options.Invocation;
import dev.anc.text.InputException;
import dev.anc.text.Printable;
import dev.anc.text.Resources;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = AgentsCommand.NAME,
    description = "Read this first: when and how to use anc, in pages of Markdown.",
    footer = {"  anc agents", "  anc agents workflows"})
public final class AgentsCommand implements Action {
  public static final String NAME = "agents";

  private static final String FIRST_PAGE = Resources.read("agents/index.md");

  /** The topics are those that the first page lists, so the two cannot differ. */
  public static final class Topics implements Iterable<String> {
    public static List<String> all() {
      return Pattern.compile("(?m)^- `([a-z-]+)`: ")
          .matcher(FIRST_PAGE)
          .results()
          .map(found -> found.group(1))
          .toList();
    }

    @Override
    public Iterator<String> iterator() {
      return all().iterator();
    }
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "TOPIC",
      completionCandidates = Topics.class,
      description = "One of: ${COMPLETION-CANDIDATES}. Default: the first page.")
  @Nullable String topic;

  @Override
  public int run(Invocation invocation) {
    if (topic == null || Topics.all().contains(topic)) {
      invocation
          .console()
          .print(topic == null ? FIRST_PAGE : Resources.read("agents/" + topic + ".md"));
      return 0;
    }
    String cause = "no such topic '" + topic + "'";
    String available = "Available: " + String.join(", ", Topics.all());
    if (invocation.output().format().isMachine()) {
      throw new InputException(InputException.Kind.USAGE, cause, available);
    }
    // AGENTS-CLI fixes the form of this line.
    invocation.console().tell(Printable.line("anc agents: " + cause + ". " + available));
    return FAILURE;
  }
}
