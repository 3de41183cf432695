package dev.anc.evidence;

import dev.anc.help.HelpOption;
import dev.anc.source.Fact;
import java.util.List;

/** An option in the source, with the same model as one in help, so that it is judged alike. */
public record DeclaredOption(Fact.Option fact, HelpOption option) {
  public boolean plays(OptionRole role) {
    return role.isPlayedBy(option);
  }

  /** Whether it chooses the output format. */
  public boolean selectsOutput() {
    return JsonSwitch.selectsJson(option)
        || (JsonSwitch.selectsFormat(option)
            && option.name().matches("--(?:output|(?:output-)?format)")
            && !option.choices().isEmpty());
  }

  /** The first few names, for evidence. */
  public static String list(List<DeclaredOption> options) {
    return Quote.list(options.stream().map(each -> "`" + each.option().name() + "`").toList());
  }
}
