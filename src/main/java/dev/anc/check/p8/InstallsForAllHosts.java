package dev.anc.check.p8;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.text.Words;
import java.util.Optional;

final class InstallsForAllHosts extends BundleCheck {
  InstallsForAllHosts() {
    super(
        Rule.may("p8-install-all", "The bundle installs for all hosts at once")
            .covers("p8-may-install-all")
            .why(
                "One call then serves every agent on the machine, and the caller need not know their names.")
            .how(
                "Looks for `--all`, or a host named `all`, in the help of the command that installs the bundle.")
            .blindSpot("Which hosts it finds.")
            .fix(
                "Give the install command `--all`, which installs for every host whose folder exists."));
  }

  @Override
  Outcome judge(CommandTree commands) {
    Optional<BundleAction> installer = BundleAction.installer(commands);
    if (installer.isEmpty()) {
      return Outcome.notApplicable("no command installs the bundle; see p8-bundle-install");
    }
    Command command = installer.get().command();
    boolean offered =
        command.page().options().stream()
                .anyMatch(
                    option ->
                        Words.kebab(option.name()).matches("all(?:-(?:hosts|agents))?")
                            || option.choices().contains("all"))
            || command.operands().stream().anyMatch(operand -> operand.choices().contains("all"));
    if (offered) {
      return Outcome.declared(installer.get().shown() + " can install for all hosts");
    }
    return command.optionsAreKnown()
        ? Outcome.lacking("no `--all` in the help of " + installer.get().shown(), command)
        : Outcome.unverified(
            "the help of " + command.shown() + " was not read; make its `--help` print it");
  }
}
