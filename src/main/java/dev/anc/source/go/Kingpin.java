package dev.anc.source.go;

import dev.anc.source.Fact;
import dev.anc.source.Site;
import dev.anc.source.compiled.CompiledCall;
import dev.anc.source.compiled.CompiledFacts;
import dev.anc.source.compiled.Outline;
import java.util.List;
import java.util.regex.Pattern;

/** The commands and flags of kingpin, which chains of calls declare. */
record Kingpin(Outline outline, CompiledFacts facts, Packages packages) {
  private static final String TOOL = "kingpin";
  private static final Pattern SWITCH = Pattern.compile("(?:UnNegatable)?(?:Bool|Counter)(?:Var)?");

  void read() {
    if (!packages.has("alecthomas/kingpin", "choria-io/fisk")) {
      return;
    }
    for (CompiledCall call : outline.calls()) {
      Site site = facts.site(call.at());
      if (call.isNamed("Command", "Flag")
          && call.args().size() == 2
          && !call.is("os/exec.Command")) {
        outline
            .string(call, 0)
            .ifPresentOrElse(
                name -> declare(call, name), () -> facts.add(new Fact.ComputedOptions(site)));
      } else if (isOfTheLibrary(call) && call.isNamed("Parse", "MustParse", "New")) {
        facts.add(new Fact.Command(site, TOOL, "", "", true));
        facts.add(
            new Fact.Parse(
                site, call.isNamed("New") && !outline.hasName("MustParse", "FatalUsage")));
      } else if (call.isNamed("DefaultEnvars")) {
        facts.add(new Fact.VariableRead(site, "*"));
      }
    }
  }

  private static boolean isOfTheLibrary(CompiledCall call) {
    return call.paths().stream().anyMatch(path -> path.matches(".*/(?:kingpin|fisk)\\.\\w+"));
  }

  private void declare(CompiledCall call, String name) {
    Site site = facts.site(call.at());
    String owner = ownerOf(call);
    String help = call.arg(1).map(text -> String.join(" ", outline.strings(text))).orElse("");
    if (call.isNamed("Command")) {
      facts.add(new Fact.Command(site, keyOf(call), name, help, false));
      facts.add(new Fact.Includes(site, owner.isEmpty() ? TOOL : owner, keyOf(call), true));
      return;
    }
    List<CompiledCall> chain = outline.chain(call.node());
    List<String> choices =
        chain.stream()
            .filter(link -> link.name().matches("Enums?(?:Var)?"))
            .flatMap(link -> link.args().stream())
            .flatMap(choice -> outline.string(choice).stream())
            .toList();
    facts.add(
        new Fact.Option(
            site,
            owner,
            List.of("--" + name),
            chain.stream().noneMatch(link -> SWITCH.matcher(link.name()).matches()),
            help,
            choices,
            "",
            chain.stream().anyMatch(link -> link.isNamed("Envar", "OverrideDefaultFromEnvar")),
            owner.equals(TOOL)));
  }

  /** The nearest command in the chain that leads to a call; empty if it came from elsewhere. */
  private String ownerOf(CompiledCall call) {
    if (isOfTheLibrary(call)) {
      return TOOL;
    }
    return call.receiver()
        .map(outline::value)
        .flatMap(outline::call)
        .filter(
            before ->
                before.at().start() < call.at().start()
                    || outline.functionAround(before.at()).isEmpty())
        .filter(before -> !before.equals(call))
        .map(before -> before.isNamed("Command") ? keyOf(before) : ownerOf(before))
        .orElse("");
  }

  private String keyOf(CompiledCall command) {
    return facts.path() + "@" + command.at().start();
  }
}
