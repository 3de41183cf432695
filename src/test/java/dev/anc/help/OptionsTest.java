package dev.anc.help;

import static dev.anc.help.Pages.option;
import static dev.anc.help.Pages.options;
import static dev.anc.help.Pages.page;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          -no-color   Plain text => -no-color
          -d, --source   Where it is  [required] => -d,--source=value
          --agree   Accept the terms  [boolean] [required] => --agree
          -C --no-color   Plain text => -C,--no-color
          -f KIND   --format=KIND   Pick a kind => -f,--format=KIND
          -n, --quiet, --silent   Say less => -n,--quiet,--silent
          --verbose, -v   Say more => --verbose,-v
          -<n>, -m <n>, --most=<n>   Stop early => -m,--most=n
          -V/--version   Show it => -V,--version
          -f,--file <arg>   Read it => -f,--file=arg
          -n (--name) VAL : Whom to greet => -n,--name=VAL
          -S <dir>   = Where to look => -S=dir
          -c cmd : run it and stop => -c=cmd
          --[no-]quiet   Say less => --quiet,--no-quiet
          --colo[u]r=WHEN   Paint => --color,--colour=WHEN
          --color[=WHEN]   Paint => --color?WHEN
          -i[SUFFIX]   Edit in place => -i?SUFFIX
          -c, --cheese [kind]   Add some => -c,--cheese?kind
          --mode [a|b]   Pick one => --mode=a|b
          --tint string[="dim"]   Paint => --tint?string
          -v, --verbose...   Say more => -v,--verbose
          -v, --verbose count   Say more => -v,--verbose
          --shout / --no-shout   Be loud => --shout,--no-shout
          --conf value, -c value   Load it => --conf,-c=value
          --pair k v    bind k to v => --pair=k
          -o a,b..   --only=a,b..   Keep these => -o,--only=a,b
          --tag TAG [TAG ...]   Label it => --tag=TAG
          --name   -n   TEXT   Whom to greet => --name,-n=TEXT
          --loud      <bool>  Be loud => --loud
          -p, --port   Where to listen   [number] => -p,--port=number
          -w, --watch   Keep going   [boolean] => -w,--watch
          -A, --all=false: => -A,--all
          -f, --files=[]: => -f,--files=value
          --very-long-name <n> Fills its column => --very-long-name=n
          +s, --no-sort   Keep the order => --no-sort
          """)
  void readsTheNamesAndValueOfARow(String row, String expected) {
    assertThat(Pages.spelled(option("  " + row))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          --f {json,text}   Kind => json text
          --f <json|text>   Kind => json text
          --f=json|text   Kind => json text
          --f F   Kind (json, text) => json text
          --f F   Kind [possible values: json, text] => json text
          --f F   Kind [default: text] [possible values: json, text] => json text
          --f F   Kind (choices: "json", "text", default: "text") => json text
          --f   Kind  [choices: "json", "text"] => json text
          --f F   Output format: text, json => text json
          --f F   json, ndjson or text => json ndjson text
          --f F   Kind, one of json|text (default "text") => json text
          --f F   One of: (json, text). See the manual => json text
          --f F   Kind: text (default) or json => text json
          --f F   Valid values: xml, plain for machines and people => xml plain
          --f F   Kind - either: fast or safe - default: safe => fast safe
          --f <option>   Kind <options: json|text> => json text
          """)
  void readsChoices(String row, String expected) {
    assertThat(option("  " + row).choices()).containsExactly(expected.split(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--in <FILE|URL>   Source",
        "--skip <file|glob>   Leave out",
        "--host H   Address (e.g., localhost)",
        "--tag T   A label such as (red, blue)",
        "--wait duration   How long (s|m|h)",
        "--cpus string   Which ones (0-3, 5)",
        "--sep S   Use slashes (Windows, too)",
        "--tag T   Can be repeated or omitted",
        "--user U   Name or id",
        "--ref R   branch, tag or commit to check out",
        "--as string   Who (format: <name|uid>[:<group>])",
        "--fast   Skip checks (lint, types)"
      })
  void findsNoChoicesWhereTheValueIsFree(String row) {
    assertThat(option("  " + row).choices()).isEmpty();
  }

  @Test
  void readsChoicesThatAreListedBelow() {
    HelpOption option =
        option(
            """
                  --paint <WHEN>
                      When to paint

                      Possible values:
                      - auto:  Ask the terminal
                      - never: Do not
            """);
    assertThat(option.choices()).containsExactly("auto", "never");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          --n N   Rows [default: 30] => 30
          --n N   Rows (default 30) => 30
          --n N   Rows (default "all") => all
          --n N   Rows. Default: 30 => 30
          --n N   Rows. Defaults to 30. Zero is all => 30
          --n N   Rows; the default is 1.5 => 1.5
          --n N   Rows  [env var: ROWS; default: 30; required] => 30
          --n N   Rows: few (default), many => few
          --n=30s   How long => 30s
          --n=false:  Whether (default is to ask) => false
          """)
  void readsDefaults(String row, String expected) {
    assertThat(option("  " + row).defaultValue()).contains(expected);
  }

  @Test
  void theWordDefaultAloneGivesNoDefault() {
    assertThat(option("  --reset X  Replace the default profile").defaultValue()).isEmpty();
  }

  @Test
  void aWrappedDescriptionThatStartsWithADashIsNoOption() {
    HelpOption option =
        option(
            """
              -a, --all   Show hidden files, as
                          --hidden does
            """);
    assertThat(option.description()).isEqualTo("Show hidden files, as --hidden does");
  }

  @Test
  void proseAndExamplesThatStartWithADashAreNoOptions() {
    assertThat(
            options(
                """
                Files are read in order, unless
                --shuffle is given too.

                Examples:
                  tool run \\
                    --fast
                """))
        .isEmpty();
  }

  @Test
  void readsDescriptionsAtTheIndentOfTheirRow() {
    HelpPage page =
        page("FLAGS\n\n--watch, -w\nKeep going.\n\n--level\nHow far.\none of: low, high\n");
    assertThat(page.options())
        .extracting(Pages::spelled)
        .containsExactly("--watch,-w", "--level=value");
    assertThat(page.option("-w").orElseThrow().description()).isEqualTo("Keep going.");
  }

  @Test
  void aTableRightBelowTheUsageIsNotPartOfIt() {
    HelpPage page = page("tool [OPTIONS] [FILES]\n  -o FILE    --out=FILE\n             --fast\n");
    assertThat(page.usage()).containsExactly("tool [OPTIONS] [FILES]");
    assertThat(page.options())
        .extracting(Pages::spelled)
        .containsExactly("-o,--out=FILE", "--fast");
    assertThat(page.options()).noneMatch(HelpOption::required);
  }

  @Test
  void joinsNamesThatWrap() {
    assertThat(Pages.spelled(option("  --tint[=W],\n  --paint[=W]   Use colour")))
        .isEqualTo("--tint,--paint?W");
  }

  @Test
  void readsRowsWithNoColumnOfTheirOwn() {
    assertThat(options("tool\n\n  --json print as data.\n  --csv print as rows.\n"))
        .containsExactly("--json", "--csv");
  }

  @Test
  void readsOptionsThatOnlyTheUsageShows() {
    assertThat(
            options(
                "usage: tool [-2Cv] [-f file] [-nowarn]\n            [--[no-]quiet] [--at[=<n>]]\n"))
        .containsExactly("-2", "-C", "-v", "-f=file", "-nowarn", "--quiet,--no-quiet", "--at?n");
  }

  @Test
  void takesAValueFromALineOfBracketedOptions() {
    assertThat(
            options("Options:\n[--omit <dev|peer>] [--json]\n\n  --omit\n    What to leave out\n"))
        .containsExactly("--omit=dev|peer", "--json");
  }

  @Test
  void anOptionIsRequiredOnlyIfEveryWorkingPatternNeedsIt() {
    HelpPage page =
        page(
            "Usage: tool --name NAME --fast\n       tool --name NAME (--a | --b)\n       tool --help\n");
    assertThat(page.options())
        .filteredOn(HelpOption::required)
        .extracting(HelpOption::name)
        .containsExactly("--name");
    assertThat(page("Usage: tool <command>\n       tool -l\n\nCommands:\n  add  Add\n").options())
        .noneMatch(HelpOption::required);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "* --id TEXT   Which",
        "--id TEXT   Which  [required]",
        "--id=<value>  (required) Which"
      })
  void aRowMaySayThatItIsRequired(String row) {
    assertThat(option("  " + row).required()).isTrue();
  }

  @Test
  void aDefaultOnItsOwnLineShowsThatAValueFollows() {
    assertThat(
            options(
                "Usage: <main class> [options]\n  Options:\n    --depth\n      How deep\n      Default: 3\n    --loud\n      Default: false\n"))
        .containsExactly("--depth=value", "--loud");
  }
}
