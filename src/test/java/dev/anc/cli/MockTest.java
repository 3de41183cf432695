package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.Machine;
import dev.anc.ProjectTexts;
import dev.anc.check.Client;
import dev.anc.probe.Isolation;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Audits of a client whose project has a mock of its own. */
class MockTest {
  private static final String CRASH = "p4-no-stack-trace";
  private static final String MOCK =
      """
      import http.server, json, sys
      pots = []
      class Kiln(http.server.BaseHTTPRequestHandler):
          def say(self, body):
              self.send_response(200); self.end_headers(); self.wfile.write(json.dumps(body).encode())
          def do_GET(self): self.say({"code": "E-42", "fired": pots})
          def do_POST(self):
              pots.append(json.loads(self.rfile.read(int(self.headers["content-length"])))); self.say({})
      http.server.HTTPServer(("127.0.0.1", int(sys.argv[1])), Kiln).serve_forever()
      """;

  @TempDir Path folder;

  private JsonNode audit(String server, String isolation) {
    String checked = "kiln = get('/kiln'); kiln.get('code') == 'E-42' or sys.exit('error: E17'); ";
    new Notes(folder)
        .write(
            "create", Client.of("send('/pots', {'glaze': 'celadon'})"),
            "list", Client.of(checked + "[pot] = kiln['fired']; print(pot['glaze'])"),
            "show", Client.of(checked + "kiln['heat']"));
    ProjectTexts.write(
        folder, "mock.py", MOCK, ".anc.toml", "command = ['./tool']\n[server]\n" + server);
    return Anc.run(folder, "--json", "--check", CRASH, "--isolation", isolation).json();
  }

  @Test
  void itAnswersEachCallWithTheWritesOfThatCallsOwnSteps() {
    JsonNode card = audit("mock = ['python3', 'mock.py', '{port}']", "sandbox");

    assertThat(Notes.outcomes(card)).startsWith("create changed-server", "list showed-data");
    assertThat(Notes.breaking(card)).contains(CRASH + ":show:crash");
  }

  @Test
  void oneThatDoesNotStartIsNamedAndBlamesNoCommand() {
    JsonNode card = audit("mock = ['python3', 'absent.py']", "sandbox");

    assertThat(card.toString())
        .contains("the mock ended before it listened", "absent.py", "check `mock`");
    assertThat(Notes.outcomes(card)).noneMatch(outcome -> outcome.endsWith("showed-data"));
  }

  @Test
  void withoutTheSandboxItIsPassedOverWithANote() {
    Machine.need(Isolation.LANDLOCK);

    JsonNode card = audit("mock = ['python3', 'mock.py', '{port}']", "landlock");

    assertThat(card.toString()).contains("the mock was passed over");
    assertThat(Notes.outcomes(card)).startsWith("create changed-server");
  }
}
