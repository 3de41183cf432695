package dev.anc.check.p1;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Secrets;
import dev.anc.probe.Stub;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

final class SignsInWithoutBrowser extends BehavioralCheck {
  private static final Pattern OTHER_WAY =
      Pattern.compile(
          "no-(?:launch-|open-)?browser|no-(?:open|web)|browser|headless|(?:use-)?device(?:-\\w+)?|.*(?:token|password|key|secret|credentials?)(?:-\\w+)?|user(?:name)?");

  private static final Pattern OTHER_WAY_IN_PROSE =
      Words.prose(
          "\\bdevice (?:code|flow)\\b|\\b(?:token|api key)\\b[^.]{0,60}\\b(?:stdin|standard input|environment)\\b");
  private static final Pattern BROWSER = Words.prose("\\bbrowser\\b|\\bweb-based\\b|\\boauth");

  SignsInWithoutBrowser() {
    super(
        Rule.must("p1-no-browser", "Signs in without a browser")
            .covers("p1-must-no-browser")
            .why("An agent has no browser, so a sign-in that needs one locks it out.")
            .how(
                "A fake browser notes when it is opened. Help, version and the scenarios may not open it. The help of each sign-in command must offer another way, such as a token or a device code.")
            .blindSpot("Whether that other way works.")
            .fix(
                "Open a browser only when asked to. Give the sign-in command `--no-browser` (print a URL and a device code) or `--token-file`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Optional<Run> opened =
        tool.everydayRuns().stream()
            .filter(run -> run.seen().stubsCalled().contains(Stub.BROWSER))
            .filter(
                run -> tool.explored().calls().stream().noneMatch(call -> call.run().equals(run)))
            .findFirst();
    if (opened.isPresent()) {
      return Outcome.fault(
          opened.get().withEnvShown(Stub.BROWSER), "opens a browser", Repro.Show.OUTPUT);
    }
    List<Command> signIns = tool.commands().leaves(CommandRole.SIGN_IN);
    if (signIns.isEmpty()) {
      return Outcome.notApplicable("no sign-in command is listed, and no run opened a browser");
    }
    List<Command> without = signIns.stream().filter(command -> !hasAnotherWay(command)).toList();
    if (without.isEmpty()) {
      return Outcome.declared("a way without a browser is offered by " + Command.list(signIns));
    }
    return without.stream()
        .filter(
            command ->
                command.optionsAreKnown()
                    && (opensABrowser(tool, command)
                        || BROWSER.matcher(command.summary() + " " + command.page().text()).find()))
        .findFirst()
        .<Outcome>map(
            command ->
                Outcome.lacking(
                    command.shown()
                        + " signs in through a browser, and its help shows no other way",
                    command))
        .orElseGet(
            () ->
                Outcome.unverified(
                    "the help of "
                        + Command.list(without)
                        + " does not say how it signs in; say so there, or declare a scenario for it"));
  }

  private static boolean hasAnotherWay(Command command) {
    return command
            .offers()
            .map(Offer::option)
            .anyMatch(option -> option.isNamed(OTHER_WAY) && !option.name().equals("--browser"))
        || command.lineage().anyMatch(each -> !Secrets.variables(each).isEmpty())
        || OTHER_WAY_IN_PROSE.matcher(command.page().text()).find();
  }

  private static boolean opensABrowser(Behavior tool, Command command) {
    return tool.explored().calls().stream()
        .anyMatch(
            call ->
                call.command().equals(command)
                    && call.run().seen().stubsCalled().contains(Stub.BROWSER));
  }
}
