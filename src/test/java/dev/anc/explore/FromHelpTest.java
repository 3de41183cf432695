package dev.anc.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;

/** Calls that only work if the help was read rightly. */
class FromHelpTest extends Exploring {
  @Test
  void aGroupMayHaveAnOperandBeforeItsCommand() {
    Sample tool =
        withCommands("kiln  Work on a kiln")
            .on("kiln example fire --help", "echo 'Usage: tool kiln NAME fire'")
            .on(
                "kiln* --help",
                Sample.print(
                    "Usage: tool kiln [OPTIONS] NAME COMMAND [ARGS]...\n\nCommands:\n  fire  Fire it"))
            .on("kiln example fire", "echo x >fired")
            .exploring();
    assertThat(way(tool)).containsExactly("tool kiln example fire");
  }

  @Test
  void aCommandThatOnlyListsItsHelpIsNoGroup() {
    Sample tool =
        withCommands("fire  Fire it")
            .page("fire", "Usage: tool fire [options]\n\nCommands:\n  help [command]  Show help")
            .on("fire", "echo x >fired")
            .exploring();
    assertThat(way(tool)).containsExactly("tool fire");
  }

  @Test
  void aChoiceThatNeedsNoServerComesFirst() {
    assertThat(way(exploring("init {oracle,sqlite}", "echo $2 >kiln")))
        .containsExactly("tool init sqlite");
  }

  @Test
  void commandsMayStandUnderAnyWordOfTheOperands() {
    Sample tool =
        tool("usage: tool [-h] thing ...\n\nPositional arguments:\n thing\n  fire    Fire it\n  cool    Cool it")
            .page("fire", "usage: tool fire")
            .on("fire", "echo x >fired")
            .exploring();
    assertThat(ways(tool)).containsOnlyKeys("fire");
  }

  @Test
  void anOperandBeforeARequiredOneIsGivenToo() {
    assertThat(way(exploring("add [NAME] <URL>", "echo $* >links")))
        .containsExactly("tool add example http://example.test/example");
  }

  @Test
  void theNamesOfCommandsMayBeAlignedAtTheirEnds() {
    Sample tool =
        tool("Usage: tool <command>\n\nCommands:\n  rewarm    Warm it\n    fire    Fire it\n   glaze    Glaze it")
            .on("[rfg]* --help", "echo \"Usage: tool $1\"")
            .on("[rfg]*", "echo x >$1")
            .exploring();
    assertThat(ways(tool)).containsOnlyKeys("rewarm", "fire", "glaze");
  }

  @Test
  void aGroupThatWantsItsVariablesForItsHelpIsRead() {
    String wants =
        needs("[ \"$KILN_KEY\" ]", "error: set KILN_KEY")
            + needs("[ \"$KILN_MAIL\" ]", "error: set KILN_MAIL");
    Sample tool =
        withCommands("pots  Work on pots")
            .on("pots --help", wants + Sample.print(commands("tool pots", "fire  Fire them")))
            .page("pots fire", "Usage: tool pots fire")
            .on("pots fire", "echo x >fired")
            .exploring();

    assertThat(ways(tool)).containsOnlyKeys("pots fire");
  }

  @Test
  void theCommandsMayBeListedInTheTextOfAnOperand() {
    Sample tool =
        tool("usage: tool [-h] [command]\n\npositional arguments:\n  command  What to run. Available: cool, raku-\n           fire, glaze")
            .on("[crg]* --help", "echo \"usage: tool $1\"")
            .on("raku-fire", "echo x >fired")
            .exploring();
    assertThat(ways(tool)).containsOnlyKeys("raku-fire");
  }

  @Test
  void aChoiceMayHaveAColon() {
    assertThat(way(exploring("add {glaze:matt,glaze:gloss}", "echo $2 >kiln")))
        .containsExactly("tool add glaze:matt");
  }

  @Test
  void aGroupMayOnlyNameTheCommandsThatBeginWithItsWord() {
    Sample tool =
        withCommands(
                "kiln fire  Fire a kiln", "kiln lid lift  Lift its lid", "kiln-shed sweep  Sweep")
            .page(
                "kiln",
                "These match:\n  kiln fire\n  kiln lid lift\n  kiln-shed sweep\n  kiln is hot")
            .page("kiln lid", "These match:\n  kiln lid lift")
            .page("kiln fire", "usage: tool kiln fire [-h]")
            .page("kiln lid lift", "usage: tool kiln lid lift [-h]")
            .on("kiln fire|kiln lid lift|kiln is*", "echo x >$2")
            .exploring();
    assertThat(ways(tool)).containsOnlyKeys("kiln fire", "kiln lid lift");
  }

  @Test
  void groupsMayStandUnderACaptionAmongTheOperands() {
    Sample tool =
        tool("Usage: tool [-h] GROUP_OR_COMMAND ...\n\nPositional Arguments:\n  GROUP_OR_COMMAND\n\n    Groups\n      kilns     Work on kilns\n      pots      Work on pots\n\n    Commands:\n      fire      Fire it")
            .on("[kpf]* --help", "echo \"Usage: tool $1\"")
            .on("[kpf]*", "echo x >$1")
            .exploring();
    assertThat(ways(tool)).containsOnlyKeys("kilns", "pots", "fire");
  }

  @Test
  void aWordThatIsTakenForAFileGivesWayToOneInTheFormatOfTheHelp() {
    Sample tool =
        withCommands("count  Count the rows of a CSV")
            .page("count", "Usage: tool count <BASE>")
            .on("count *", needs("[ -e $2 ]", "open example: no such file or directory") + "cat $2")
            .exploring();
    assertThat(way(tool)).endsWith("tool count example.csv");
  }

  @Test
  void aPlaceholderWithAKnownEndingIsAFile() {
    assertThat(way(exploring("show <recipe.json>", "cat $2"))).endsWith("tool show example.json");
  }
}
