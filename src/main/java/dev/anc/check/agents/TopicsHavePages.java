package dev.anc.check.agents;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

final class TopicsHavePages extends GuideCheck {
  TopicsHavePages() {
    super(
        Rule.must("agents-topics", "Each topic is listed and has a page")
            .why(
                "An agent pays for one topic at a time, and can only ask for those that it was shown.")
            .how(
                "Takes the topics from the error for an unknown one. The first page must name each, and `TOOL agents TOPIC` must exit 0 with a page that no other topic has.")
            .blindSpot("Topics that neither the error nor the first page names.")
            .fix(
                "Keep the topics in one table, and build from it the list on the first page, the look-up and the error."));
  }

  @Override
  Outcome judge(Behavior tool, Guide guide) {
    List<String> topics = guide.topics();
    if (topics.isEmpty()) {
      return Outcome.fault(
          guide.orientation(), "lists no topic that can be opened", Repro.Show.OUTPUT);
    }
    Set<String> working = Set.copyOf(guide.working(topics));
    Map<String, String> topicByPage = new HashMap<>();
    for (String topic : topics) {
      Run run = guide.topic(topic);
      if (!working.contains(topic)) {
        return Outcome.noResult(run, "prints no page of its own");
      }
      String same = topicByPage.putIfAbsent(run.out(), topic);
      if (same != null) {
        return Outcome.fault(run, "prints the same page as the topic " + same, Repro.Show.OUTPUT);
      }
    }
    String first = guide.orientation().out();
    List<String> unlisted =
        topics.stream()
            .filter(
                topic ->
                    !Pattern.compile("(?<![\\w-])" + Pattern.quote(topic) + "(?![\\w-])")
                        .matcher(first)
                        .find())
            .toList();
    return unlisted.isEmpty()
        ? Outcome.observed("listed, and with a page each: " + Quote.list(topics))
        : Outcome.fault(
            guide.orientation(), "does not list " + Quote.list(unlisted), Repro.Show.OUTPUT);
  }
}
