package dev.anc.check.p7;

import dev.anc.check.ExploringCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Misbehaving;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Sameness;
import dev.anc.probe.Request;
import dev.anc.probe.service.Address;
import dev.anc.probe.service.Mischief;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

final class ListsAreComplete extends ExploringCheck {
  ListsAreComplete() {
    super(
        Rule.should("p7-complete-lists", "A list does not stop at the first page in silence")
            .why(
                "An agent takes a list to be whole. If a record on the second page is left out with no notice, it concludes that there is none.")
            .how(
                "For each list that shows the server's records, the server announces a next page in each usual way at once, after a short page and after a full one. The tool must ask for it, or say something that it does not say otherwise.")
            .blindSpot(
                "A command with an option for a limit or a page is taken to have a documented bound. anc cannot know whether the real service pages this list, so a finding breaks an agent only where some command of the tool asks for a page.")
            .fix(
                "Follow the next page until there is none. If the list stops early, say so, and name the option or the cursor that gives the rest."));
  }

  @Override
  protected Outcome judge(Behavior tool, Exploration explored) {
    boolean servicePages =
        explored.calls().stream()
            .flatMap(call -> call.run().ownRequests().stream())
            .anyMatch(ListsAreComplete::asksForAPage);
    Stream<Call> lists =
        Misbehaving.clients(explored).filter(call -> CommandRole.LIST.isPlayedBy(call.command()));
    return Survey.of(tool, lists, call -> judge(tool, call, servicePages))
        .outcome(
            "a next page is fetched, made known or offered by",
            () -> noSubject(explored, "list of a server's records"));
  }

  private static boolean asksForAPage(Request request) {
    Address address = Address.of(request);
    return address.pageSize().isPresent()
        || !address.position().isEmpty()
        || request.body().contains("pageInfo");
  }

  private static Judgement judge(Behavior tool, Call call, boolean servicePages) {
    Misbehaving tried = Misbehaving.of(tool, call, Mischief.NEXT_PAGE).orElse(null);
    if (tried == null || !tried.run().succeeded() || !isTheList(tried, call)) {
      return Judgement.NOTHING;
    }
    if (goesOn(tried) || !Sameness.isSameAnswer(tried.run(), call.run())) {
      return Judgement.held(tried.run());
    }
    if (Stream.of(OptionRole.LIMIT, OptionRole.CURSOR)
        .anyMatch(role -> call.command().offer(role).isPresent())) {
      return Judgement.held(tried.run());
    }
    Optional<Misbehaving> full = Misbehaving.of(tool, call, Mischief.NEXT_PAGE_AFTER_A_FULL_ONE);
    if (full.filter(ListsAreComplete::goesOn).isPresent()
        || full.filter(each -> warns(each.run(), call.run())).isPresent()) {
      return Judgement.held(full.orElseThrow().run());
    }
    String what =
        "neither asks for the next page that "
            + Effects.describe(tried.met().request())
            + " announces, nor says that there is one";
    return servicePages
        ? Fault.breaks("first-page", tried.run(), what, Repro.Show.OUTPUT)
        : Fault.lacks("first-page", tried.run(), what, Repro.Show.OUTPUT);
  }

  /** An earlier request may only look something up, for which the first page is enough. */
  private static boolean isTheList(Misbehaving tried, Call control) {
    List<Request> requests = control.run().ownRequests();
    return requests.get(requests.size() - 1).target().equals(tried.met().request().target())
        || goesOn(tried);
  }

  private static boolean goesOn(Misbehaving tried) {
    String route = Address.of(tried.met().request()).route();
    return tried.later().stream()
        .anyMatch(each -> Address.of(each.request()).route().equals(route));
  }

  /** The added records are copies, so a new word is one of its own. */
  private static boolean warns(Run full, Run control) {
    Set<String> usual = Set.copyOf(Words.of(control.text()));
    return Words.of(full.text()).stream()
        .anyMatch(word -> Character.isLetter(word.charAt(0)) && !usual.contains(word));
  }
}
