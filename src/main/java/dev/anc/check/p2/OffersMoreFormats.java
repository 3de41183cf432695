package dev.anc.check.p2;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.JsonSwitch;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Quote;
import dev.anc.help.HelpOption;
import dev.anc.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class OffersMoreFormats extends BehavioralCheck {
  private static final Set<String> FORMATS =
      Words.set("csv tsv yaml yml xml toml sarif junit checkstyle tap parquet msgpack");
  private static final Pattern FLAG =
      Words.prose(
          "^(?:\\w+ ){0,2}(?:output|print|emit|write|set output)s?\\b[^.]{0,40}\\b(csv|tsv|yaml|xml)\\b");

  private static final Pattern ABOUT_INPUT =
      Words.prose("\\b(?:input|read|parse|import|imported|config)\\b");

  OffersMoreFormats() {
    super(
        Rule.may("p2-more-formats", "Offers more machine formats")
            .covers("p2-may-more-formats")
            .why(
                "For a table, CSV or TSV takes far fewer tokens than JSON, and suits `cut` and `awk`.")
            .how(
                "Looks at the values of format options, and at options that each select a format, for one that is not JSON: CSV, TSV, YAML, XML, SARIF and the like.")
            .blindSpot("Formats that help does not list.")
            .fix(
                "Give the format option one more machine format, such as `csv` or `yaml`, and list its values in the help. Reject any other value with that list."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    for (Offer offer : commands.offers().toList()) {
      List<String> formats = formats(offer.option()).filter(FORMATS::contains).distinct().toList();

      if (!formats.isEmpty()) {
        return Outcome.declared(offer.shown() + " offers " + Quote.list(formats));
      }
    }
    if (!tool.json().exists()) {
      return Outcome.notApplicable("no machine format was seen or offered");
    }
    return Outcome.notOffered("a machine format other than JSON", commands);
  }

  private static Stream<String> formats(HelpOption option) {
    if (JsonSwitch.selectsFormat(option)) {
      return Words.of(option.valuesText()).stream();
    }
    if (option.takesValue()) {
      return Stream.empty();
    }
    Stream<String> described =
        FLAG.matcher(option.description())
            .results()
            .map(found -> found.group(1).toLowerCase(Locale.ROOT));
    return Stream.concat(option.names().stream().map(Words::kebab), described)
        .filter(
            name -> FORMATS.contains(name) && !ABOUT_INPUT.matcher(option.description()).find());
  }
}
