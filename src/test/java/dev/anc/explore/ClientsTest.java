package dev.anc.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Client;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClientsTest extends Exploring {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "for pot in get('/pots')['pots']: print(pot['name'])",
        "for pot in get('/pots'): print(pot['title'], pot['id'].upper())",
        "for pot in get('/pots')['hits']: print(pot['kiln']['heat'], pot['glaze'])",
        "print(get('/graphql', {'query': '{ pots { nodes { title } } }'})['data']['pots']['nodes'][0]['title'])"
      })
  void theServerLearnsWhatAClientCanRead(String python) {
    assertThat(way(exploring("list", Client.of(python))))
        .containsExactly("tool list  # the server acts like a service");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "list | get('/pots'); print('1 example of 2024')",
        "show | get('/lookup', {'q': 1}); print('Nothing to see')",
        "create | get('/graphql', {'query': '{ pots { id } }'}); print('Done')",
        "create | get('/oauth/token', {}); print('Done')"
      })
  void askingIsNoWork(String command, String python) {
    assertThat(way(exploring(command, Client.of(python)))).isEmpty();
  }

  @Test
  void aCheckOfTheServerWorksOnlyIfItCanFail() {
    assertThat(way(exploring("check", Client.of("get('/health'); print('Fine')")))).isNotEmpty();
    assertThat(way(exploring("check", Client.of("get('/health')") + " 2>/dev/null; echo Fine")))
        .isEmpty();
  }

  @Test
  void aServerGetsAWholeAddressWhereItsNameWillNotDo() {
    String code =
        needs("[ -n \"$KILN_SERVER\" ]", "error: set the environment variable KILN_SERVER")
            + Client.of("import os; print(u.urlopen(os.environ['KILN_SERVER'] + '/pots').read())")
            + " 2>/dev/null || { echo 'error: E17' >&2; exit 1; }";
    assertThat(way(exploring("list", code)))
        .singleElement()
        .asString()
        .startsWith("KILN_SERVER=https://example.test ");
  }

  @Test
  void aWriteGetsTheStatusThatItWants() {
    String python =
        "sys.exit(0 if send('/pots/1', method='DELETE').status == 204 else 'error: E17')";
    assertThat(way(exploring("delete", Client.of(python)))).isNotEmpty();
  }

  @Test
  void aLoginOnATerminalLetsTheOtherCommandsWork() {
    String asks = "printf 'Email: '; read -r who || exit 1; ";
    String login =
        asks
            + "t=$("
            + Client.of("print(get('/login', {})['token'])")
            + ") && echo \"$t\" >~/token";
    String list = "[ -s ~/token ] || { " + asks + "exit 1; }; " + Client.of("print(get('/pots'))");
    Sample tool =
        withCommands(
                "login  Log in",
                "list  List pots",
                "whoami  Show the user",
                "about  Show the maker")
            .page("login", "Usage: tool login")
            .page("list", "Usage: tool list")
            .page("whoami", "Usage: tool whoami")
            .page("about", "Usage: tool about")
            .on("login", login)
            .on("list|whoami", list)
            .on("about", "echo 'Made by potters'")
            .exploring();
    assertThat(ways(tool).get("list")).hasSize(2).first().asString().startsWith("tool login");
  }
}
