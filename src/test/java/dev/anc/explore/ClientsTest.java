package dev.anc.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Client;
import dev.anc.check.Sample;
import dev.anc.evidence.Call;
import dev.anc.evidence.Evidence;
import dev.anc.text.ShellWords;
import java.util.function.Function;
import java.util.stream.Stream;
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
        "print(', '.join(get('/pots')['data']))",
        "print('-' * 30000); print(get('/pots/1')['name'])",
        "p = get('/pots/1'); sys.exit(print(p['name']) if 'lid' in p and 'foot' in p else 'E17 [lid, foot]')",
        "sys.exit(print(get('/pots/1')['name']) if 'glaze' in get('/pots/1') else \"E17: 'glaze' (0 of 1)\")",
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
        "create | get('/oauth/token', {}); print('Done')",
        "fire | get('/kiln', {}); print(json.dumps({'total': 0}))",
        "fire | get('/kiln', {}); print('No pots match')",
        "fetch | get('/kiln', {}); print('Der Ofen schweigt')",
        "update | get('/action/pot_show', {'id': 1}); print('Done')",
        "fire | get('/kiln', {}); print('kiln.net [ERROR] - bad answer')",
        "fire | print('The newest release is', get('/index/tool/json')['name'])",
        "fire | print('The newest release is', get('/tool/releases/latest/VERSION')['name'])",
        "fire | print('The newest release is', json.load(u.urlopen('http://registry.npmjs.example/tool-ctl'))['name'])",
        "fire | print('The newest release is', get('/index/tool-cli/json')['name'])"
      })
  void askingIsNoWork(String command, String python) {
    assertThat(way(exploring(command, Client.of(python)))).isEmpty();
  }

  @Test
  void aRequestThatHelpMakesTooIsNoWork() {
    String news = Client.of("print('The newest release is', get('/v1/news', {})['name'])");
    String fires = "fire  Fires the kiln";
    String help = Sample.print(commands("tool", fires));
    Function<String, Sample> withHelp =
        first ->
            withCommands(fires)
                .on("--help", first + help)
                .page("fire", "Usage: tool fire")
                .on("fire", news)
                .exploring();
    assertThat(way(withHelp.apply(news + " >/dev/null 2>&1; "))).isEmpty();
    assertThat(way(withHelp.apply(""))).isNotEmpty();
    assertThat(
            way(
                withHelp.apply(
                    news
                        + " >/dev/null 2>&1 || echo 'Warning: could not connect to the server' >&2; ")))
        .isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({"/v1/beat, false", "/v1/kiln, true"})
  void aRequestThatLocalCommandsMakeTooIsNoWork(String path, boolean works) {
    Function<String, String> posts = to -> Client.of("get('" + to + "', {})") + " 2>/dev/null; ";
    String beat = posts.apply("/v1/beat");
    Sample tool =
        keeping(
            "shape", beat + "echo x >pot; echo Shaped",
            "glaze", beat + "echo x >glaze; echo Glazed",
            "fire", posts.apply(path) + "echo 'It is done'");
    assertThat(ways(tool).containsKey("fire")).isEqualTo(works);
  }

  @Test
  void anAnswerThatOneCommandCouldReadIsGivenToTheNext() {
    String me = "me = get('/me'); ";
    Sample tool =
        keeping(
            "create", Client.of(me + "me['kiln']; get('/pots', {})"),
            "show",
                Client.of(
                    me + "sys.exit(print(get('/pots/1')['name']) if 'kiln' in me else 'E17')"));
    assertThat(ways(tool)).containsOnlyKeys("create", "show");
  }

  @Test
  void aClientWithNoStoreOfSecretsGetsItsTokenFromAVariable() {
    String code =
        needs("[ -n \"$TOOL_TOKEN\" ]", "Error: the keyring cannot be read: no D-Bus session")
            + Client.of("print(get('/pots'))");
    assertThat(way(exploring("list", code, "--token <T>  Who you are [env: TOOL_TOKEN]")))
        .isNotEmpty();
  }

  @Test
  void aClientFindsWhereToSignInAndRegisters() {
    String python =
        """
        issuer = get('/.well-known/oauth-protected-resource').get('authorization_servers')[0]
        places = get(issuer + '/.well-known/openid-configuration')
        get(places.get('registration_endpoint'), {}).get('client_id').upper()
        print(get('/pots'))""";
    assertThat(way(exploring("list", Client.of(python)))).isNotEmpty();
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

  @Test
  void aListThatOnlyTheCodeNamesIsAdded() {
    String python = "[print(pot[\"name\"]) for pot in get(\"/stock\").get(\"fired\", [])]";

    assertThat(way(exploring("list", Client.of(python)))).isNotEmpty();
    assertThat(way(exploring("list", Client.of(python.replace("\"fired\"", "\"fi\" + \"red\"")))))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "list | kiln = get('/kiln'); print(kiln['shel' + 'fs'][0]['name']) if 'shel' + 'fs' in kiln else sys.exit('no shelfs to show')",
        "update | get('/action/list_update', {'id': 1})",
        "status | print('You are ' + get('/me')['name'], file=sys.stderr)",
        "list | [print(pot['created_at']) for pot in get('/pots')['pots']]",
        "unlock | q = lambda text: get('/graphql', {'query': text})['data']; q('{ pot { locked state } }')['pot'] == {'locked': True, 'state': 'OPEN'} and q('mutation { open { id } }')",
        "lock | q = lambda text: get('/graphql', {'query': text})['data']; q('{ it { __typename ... on Jug { id } ... on Pot { id } } }')['it']['__typename'] == 'Pot' or sys.exit('E17'); q('mutation { shut { id } }')"
      })
  void anAnswerIsFoundThatGivesItWork(String command, String python) {
    assertThat(way(exploring(command, Client.of(python)))).isNotEmpty();
  }

  @Test
  void aCreateThatLooksFirstFindsNothingThere() {
    String python =
        """
        try: send('/pots/example'); sys.exit('error: E17')
        except urllib.error.HTTPError: send('/pots', {'name': 'example'})""";

    assertThat(way(exploring("create", Client.of(python)))).isNotEmpty();
  }

  @Test
  void theVariablesThatOnlyItsCodeNamesAreSetTogether() {
    String code =
        needs(
                    "printenv \"TOOL_TOKEN\" && printenv \"TOOL_ORG\" && ! printenv \"TOOL_DRY\"",
                    "please log in")
                .replace("printenv", "printenv >/dev/null")
            + Client.of("print(get('/pots'))");

    assertThat(way(exploring("list", code)))
        .singleElement()
        .asString()
        .contains("TOOL_TOKEN=", "TOOL_ORG=");
  }

  @Test
  void anAddressAUserAndAPasswordAreGivenTogether() {
    String code =
        needs(
                "case \"$*\" in *--password*--server*https:*--user*) ;; *) false;; esac",
                "cannot sign in: missing arguments, see tool -h")
            + Client.of("print(get('/pots'))");

    assertThat(
            way(
                exploring(
                    "list",
                    code,
                    "--server <URL>  The server",
                    "--user <USER>  Who",
                    "--password <TEXT>  The password")))
        .isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        ".kilnrc | import configparser; c = configparser.ConfigParser(); c.read(path); url = c[c['options']['default']]['url']",
        ".config/kiln | url = json.load(open(path))['auth']['server']"
      })
  void settingsThatNothingShowsGetTheUsualKeys(String file, String python) {
    String code =
        needs(
                "[ -f ~/" + file + " ]",
                "error: config file not found in /tmp/.anc-probe/home/" + file)
            + Client.of(
                "import os; path = os.path.expanduser('~/"
                    + file
                    + "'); "
                    + python
                    + "; print(get(url + '/pots'))")
            + " 2>/dev/null || { echo 'error: E17' >&2; exit 1; }";

    assertThat(way(exploring("list", code))).isNotEmpty();
  }

  @Test
  void aFailureToConnectThatIsShownAsDataIsNoWork() {
    String python =
        """
        try: name = get('/pots/' + sys.argv[2])['description']
        except OSError: name = sys.argv[2] == 'example' and 'E17'
        print('Pot', sys.argv[2]); print('Name', name); print('End')""";

    assertThat(way(exploring("compare <POT>", Client.of(python))))
        .singleElement()
        .asString()
        .endsWith("acts like a service");
  }

  @Test
  void aFailureThatNamesNothingIsTriedWithTheSecret() {
    String code = needs("[ \"$2\" = --secret ]", "error: E17") + Client.of("print(get('/pots'))");

    assertThat(way(exploring("list", code, "--secret <TEXT>  The secret"))).isNotEmpty();
  }

  @Test
  void aClientThatExitsZeroWithNoServerIsStillTaughtItsAnswer() {
    String python =
        "try: pot = get('/pots/1')\nexcept OSError: print('Kein Ofen'); sys.exit()\nprint(pot['glaze'])";

    assertThat(way(exploring("show", Client.of(python)))).isNotEmpty();
  }

  @Test
  void aWriteThatReadsLittleGetsASmallAnswer() {
    assertThat(way(exploring("create", Client.of("json.loads(send('/pots', {}).read(200))"))))
        .isNotEmpty();
  }

  @Test
  void aNameFromAnExampleGivesWayToOneThatTheServerLists() {
    String python =
        "names = [pot['name'] for pot in get('/pots')['data']]\n"
            + "if sys.argv[2] not in names: sys.exit('E17 ' + sys.argv[2])\nsend('/pots/1', method='DELETE')";

    assertThat(way(exploring("delete <POT>\n\nExamples:\n  tool delete raku", Client.of(python))))
        .singleElement()
        .asString()
        .startsWith("tool delete example");
  }

  @Test
  void aLookAtItsOwnReleasesDoesNotHideWhatACommandLacks() {
    String code =
        Client.of("get('/repos/kiln/tool-cli/releases')")
            + " 2>/dev/null; "
            + needs("[ -d .git ]", "not a git repository")
            + "echo x >fired";

    assertThat(way(exploring("fire", code))).anyMatch(step -> step.contains("git init"));
  }

  @Test
  void theSettingsThatOneCommandFindsAreLentToAnother() {
    String pots = Client.of("print(get('/pots'))");
    Sample tool =
        withCommands("list  List pots", "show  Show the kiln")
            .page("list", "Usage: tool list")
            .page("show", "Usage: tool show")
            .on("list", needs("[ $KILN_TOKEN ]", "set the variable KILN_TOKEN") + pots)
            .on("show", needs("[ $KILN_TOKEN ]", "E17") + pots)
            .exploring();

    assertThat(ways(tool)).containsOnlyKeys("list", "show");
  }

  @Test
  void aServerThatChangesNoFailureIsNotWhatACommandLacks() {
    String code =
        Client.of("get('/news')")
            + " 2>/dev/null; "
            + needs("[ -d .git ]", "not a git repository")
            + "echo x >fired";

    assertThat(way(exploring("fire", code))).anyMatch(step -> step.contains("git init"));
  }

  @Test
  void aLoginGetsATokenThatCanBeRead() {
    String python =
        "import base64; t = get('/login', {})['result']['token'].split('.')[1]\n"
            + "json.loads(base64.urlsafe_b64decode(t + '=='))['exp'] > time.time() and open('token', 'w').write(t)";

    assertThat(ways(exploring("login", Client.of(python))).get("login")).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"${#KILN_TOKEN} = 36", "$KILN_TOKEN != ${KILN_TOKEN#*:}"})
  void aKeyIsTriedInTheUsualForms(String form) {
    String code =
        needs("[ $KILN_TOKEN ]", "set the variable KILN_TOKEN")
            + needs("[ " + form + " ]", "that is no token")
            + Client.of("print(get('/pots'))");

    assertThat(way(exploring("list", code))).isNotEmpty();
  }

  @Test
  void aLoginThatAsksNothingLetsTheOtherCommandsWork() {
    String list =
        needs("grep -q x ~/key", "no API key, please login") + Client.of("print(get('/pots'))");
    Sample tool =
        withCommands("login  Log in", "list  List pots")
            .page("login", "Usage: tool login <KEY>")
            .page("list", "Usage: tool list")
            .on("login *", "echo x >~/key")
            .on("list", list)
            .exploring();

    assertThat(ways(tool).get("list")).startsWith("tool login example");
  }

  @Test
  void anUpdateIsGivenSomethingToSet() {
    String code = Client.of("send('/pots/1', {'a': sys.argv[2:]}, method='PATCH')");

    assertThat(
            way(exploring("update <ID>", code, "--heat <N>  How hot", "--title <TEXT>  Its title")))
        .singleElement()
        .asString()
        .startsWith("tool update --title example 1");
  }

  @Test
  void aQueryThatWouldHaveSentItsInputIsGivenOne() {
    String code = Client.of("print(get('/search', {'q': sys.stdin.read()}))");

    assertThat(way(exploring("query", code))).singleElement().asString().contains("| tool query");
  }

  @Test
  void aGreetingWithTheUsersNameIsNoAnswer() {
    String greets = Client.of("print('Welcome', get('/me')['name'])") + " || exit 1; ";
    Sample tool =
        withCommands("list  List pots", "view  Show a lid", "fire  Fire a pot", "cool  Cool a pot");
    Stream.of("list", "view", "fire", "cool")
        .forEach(name -> tool.page(name, "Usage: tool " + name));
    tool.on("list", greets + Client.of("print(get('/pots'))"))
        .on("view", greets + "echo 'Kein Deckel'")
        .on("fire", greets + "echo E17; exit 1")
        .on("cool", greets + "echo E18; exit 1");

    assertThat(ways(tool.exploring())).containsOnlyKeys("list");
  }

  @Test
  void aKeyThatTheParserRefusesIsTriedInAnotherForm() {
    String code =
        "[ $2 = --api-key ] || { echo \"Error: Missing option '--api-key'.\" >&2; exit 2; }; [ ${#3} = 32 ] || { echo \"Error: Invalid value for '--api-key': wrong\" >&2; exit 2; }; "
            + Client.of("print(get('/pots'))");

    assertThat(way(exploring("list", code, "--api-key <KEY>  Yours"))).isNotEmpty();
  }

  @Test
  void aCommandThatStoresAKeySetsTheToolUp() {
    Sample tool =
        withCommands("config  Keep a key", "list  List pots")
            .page("config", "Usage: tool config <API_KEY>")
            .page("list", "Usage: tool list")
            .on("config *", "echo $2 >~/kiln")
            .on(
                "list",
                needs("grep -q made ~/kiln", "API keys are needed")
                    + Client.of("print(get('/pots'))"))
            .exploring();

    assertThat(ways(tool).get("list")).first().asString().startsWith("tool config ");
  }

  @Test
  void aRepositoryCanBeCloned() {
    String code = "git clone -q https://git.example.test/a/b.git && grep -q ancmark b/README.md";

    assertThat(way(exploring("clone", code))).isNotEmpty();
  }

  @Test
  void aCallThatHangsOnItsAnswerGetsOneMoreGuess() {
    Sample tool = exploring("list", Client.of("get('/pots')") + " && sleep 60").impatient(2);
    try (Evidence quick = tool.evidence((argv, probe, seen) -> {})) {
      assertThat(Sample.explored(quick).behavior().explored().calls())
          .filteredOn(call -> call.aim() == Call.Aim.WORK && call.run().stopped())
          .hasSize(2);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kiln, shelf = pot['path'].split('@')",
        "time.strptime(pot['body'], '%Y-%m-%dT%H:%M:%SZ')",
        "dict(**pot['number'])"
      })
  void aFieldThatTheFailingLineReadsGetsAnotherValue(String line) {
    String program =
        "import json, time, urllib.request as u\npot = json.load(u.urlopen('http://api.example.test/pots/1'))\n"
            + line
            + "\nprint(pot['name'])\n";
    String code =
        "printf %s " + ShellWords.quote(program) + " >$TMPDIR/show.py; python3 $TMPDIR/show.py";
    assertThat(way(exploring("show", code))).isNotEmpty();
  }

  @Test
  void aCloneIsWorkAlthoughItTalksOnStderr() {
    assertThat(way(exploring("get", "git clone http://example.test/kiln/pots"))).isNotEmpty();
    assertThat(
            way(
                exploring(
                    "get",
                    Client.of("open('pots', 'w').write(str(get('/pots')))") + "; echo Hm >&2")))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"news, false", "fire, true"})
  void callsThatShareOnePathWithThatOfHelpAreToldApart(String method, boolean works) {
    Function<String, String> call = name -> Client.of("get('/v1', {'method': '" + name + "'})");
    String fires = "fire  Fires the kiln";
    Sample tool =
        withCommands(fires)
            .on(
                "--help",
                call.apply("news") + " 2>/dev/null; " + Sample.print(commands("tool", fires)))
            .page("fire", "Usage: tool fire")
            .on("fire", call.apply(method))
            .exploring();
    assertThat(way(tool).isEmpty()).isEqualTo(!works);
  }

  @ParameterizedTest
  @CsvSource({"list, pot.get, true", "create, pot.create, true", "create, pot.get, false"})
  void aRemoteCallGetsItsIdBackAndIsAWriteByItsName(String command, String method, boolean works) {
    String python =
        "r = get('/api', {'jsonrpc': '2.0', 'id': 'a7', 'method': '%s'}); sys.exit(print(r['result']) if r['id'] == 'a7' else 'E17')"
            .formatted(method);
    assertThat(way(exploring(command, Client.of(python))).isEmpty()).isEqualTo(!works);
  }

  @Test
  void aClientOfMcpCanCallATool() {
    String python =
        """
        def ask(method, **params): return get('/mcp', {'jsonrpc': '2.0', 'id': 1, 'method': method, 'params': params}).get('result')
        assert ask('initialize', protocolVersion='7').get('protocolVersion') == '7'
        assert send('/mcp', {'jsonrpc': '2.0', 'method': 'notifications/initialized'}).status == 202
        name = ask('tools/list').get('tools')[0].get('name')
        print(json.loads(ask('tools/call', name=name).get('content')[0].get('text')).get('title'))""";
    assertThat(way(exploring("show", Client.of(python)))).isNotEmpty();
  }

  @Test
  void anErrorMayPointFarIntoALongAnswer() {
    String python =
        """
        text = send('/pots').read().decode(); last = json.loads(text)['value'][1]['id']
        at = text.rindex('"id":%s,' % json.dumps(last)) + 6
        sys.exit(print(text) if len(str(last)) == 36 else 'UUID parsing failed: too short at line 1 column %d' % at)""";
    assertThat(way(exploring("list", Client.of(python)))).isNotEmpty();
  }

  @Test
  void aRequestBeforeTheParserIsNoWork() {
    String beat = Client.of("get('/v1/beat', {})") + " 2>/dev/null; ";
    String refuses = beat + "echo \"error: unknown option '--lid'\" >&2; exit 2";
    assertThat(
            ways(keeping("shape", refuses, "glaze", refuses, "fire", beat + "echo 'It is done'")))
        .isEmpty();
  }

  @Test
  void aToolThatAsksItsServerBeforeItParsesShowsItsHelpAndWorks() {
    Sample tool =
        withCommands("show  Show a pot")
            .first("[ \"$1\" != show ] || " + Client.of("get('/ping')") + " || exit 1")
            .page("show", "Usage: tool show <NUMBER>")
            .on("show 1", Client.of("print(get('/pots/1'))"))
            .exploring();
    assertThat(way(tool)).endsWith("tool show 1  # the server acts like a service");
  }

  @Test
  void aDownloadMayNameItsFileForTheRecord() {
    Function<String, Sample> saving =
        name ->
            exploring(
                "pull",
                "mkdir d; "
                    + Client.of("open('d/' + " + name + ", 'w').write('x')")
                    + " && echo Saved >&2");
    assertThat(way(saving.apply("get('/files/1')['name']"))).isNotEmpty();
    assertThat(way(saving.apply("str(len(get('/files/1')))"))).isEmpty();
  }
}
