package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.DeclaredOption;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import java.util.List;

final class PagerHasAnOffSwitch extends SourceCheck {
  PagerHasAnOffSwitch() {
    super(
        Rule.must("p6-no-pager", "A started pager can be turned off")
            .covers("p6-must-no-pager")
            .why("A pager waits for a key that an agent never presses.")
            .how(
                "If the source starts a pager, it must declare an option against it, or the code or its library must read a PAGER variable.")
            .blindSpot("Whether an empty variable really stops it.")
            .fix(
                "Add `--no-pager`, take the pager from PAGER, and start none when that is empty or stdout is no terminal."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<Fact.Pager> pagers = sources.all(Fact.Pager.class);
    if (pagers.isEmpty()) {
      return Outcome.notApplicable("no pager is started in " + extent(sources));
    }
    List<DeclaredOption> options =
        sources.commands().options().stream()
            .filter(
                option ->
                    option.plays(OptionRole.NO_PAGER) || option.option().name().equals("--pager"))
            .toList();
    if (!options.isEmpty()) {
      return Outcome.declared("the pager follows " + DeclaredOption.list(options));
    }
    List<Fact.Pager> fixed = pagers.stream().filter(pager -> !pager.heedsVariable()).toList();
    return fixed.isEmpty() || sources.readsVariable(name -> name.endsWith("PAGER"))
        ? Outcome.declared("the pager follows a PAGER variable")
        : missedAt("a pager is started, and no option or variable turns it off", fixed);
  }
}
