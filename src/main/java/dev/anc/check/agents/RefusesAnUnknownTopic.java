package dev.anc.check.agents;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.text.Escapes;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

final class RefusesAnUnknownTopic extends GuideCheck {
  private static final Pattern FORM =
      Pattern.compile(
          "(?m)^\\S+ agents: no such topic '"
              + Guide.MADE_UP_TOPIC
              + "'\\. Available: [\\w-]+(?:, [\\w-]+)*+\\.?$");

  RefusesAnUnknownTopic() {
    super(
        Rule.must("agents-unknown-topic", "An unknown topic gets the fixed error")
            .why(
                "The error's form is fixed, so that a program can read the list of topics from it.")
            .how(
                "Asks for a made-up topic. It must exit 2 with `TOOL agents: no such topic 'X'. Available: a, b` on stderr, and every topic that works must be in that list.")
            .blindSpot(
                "Working topics that are neither on the first page, nor core topics, nor the names of commands.")
            .fix(
                "For an unknown topic, print exactly `TOOL agents: no such topic 'X'. Available: a, b` on stderr, with all topics, and exit 2."));
  }

  @Override
  Outcome judge(Behavior tool, Guide guide) {
    Run run = guide.unknownTopic();
    if (run.exitCode() != 2) {
      return Outcome.fault(run, run.ending() + ", not with code 2", Repro.Show.EXIT_CODE);
    }
    if (!FORM.matcher(Escapes.strip(run.err())).find()) {
      return Outcome.fault(
          run,
          "does not have the fixed form on stderr: " + Quote.of(run.message()),
          Repro.Show.STDERR_ONLY);
    }
    List<String> available = guide.available();
    Set<String> listedPages =
        available.stream().map(topic -> guide.topic(topic).out()).collect(Collectors.toSet());
    List<String> hidden =
        guide
            .working(guide.candidates().stream().filter(word -> !available.contains(word)).toList())
            .stream()
            .filter(word -> !listedPages.contains(guide.topic(word).out()))
            .toList();
    return hidden.isEmpty()
        ? Outcome.observed(
            run.command() + " exits 2 and lists " + Quote.count(available.size(), "topic"))
        : Outcome.fault(
            run, "leaves out topics that work: " + Quote.list(hidden), Repro.Show.STDERR_ONLY);
  }
}
