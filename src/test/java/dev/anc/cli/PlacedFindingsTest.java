package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlacedFindingsTest {
  @TempDir Path folder;

  @Test
  void aFindingStandsAtTheDeclarationOfItsCommand() throws IOException {
    Path tool = Shelf.write(folder, "[a.title][\"year\"]", "[a.title][\"{author}\"]");
    Files.move(tool, folder.resolve("shelf.py"));
    Files.writeString(folder.resolve(".anc.toml"), "command = ['./shelf.py']");
    Path card = folder.resolve("card.json");
    JsonNode crash =
        Anc.run(folder, "--output", "sarif", "--report", "json=" + card)
            .json()
            .at("/runs/0/results")
            .valueStream()
            .filter(result -> result.path("ruleId").asText().equals("p4-no-stack-trace"))
            .findFirst()
            .orElseThrow();

    assertThat(crash.at("/message/text").asText()).contains("{{author}}");
    assertThat(crash.at("/locations/0/physicalLocation/artifactLocation/uri").asText())
        .endsWith("shelf.py");
    assertThat(
            Files.readAllLines(folder.resolve("shelf.py"))
                .get(crash.at("/locations/0/physicalLocation/region/startLine").asInt() - 1))
        .contains("add_parser(\"show\"");
    assertThat(Anc.run("render", card, "--output", "junit").out())
        .contains(">seen: `shelf.py show example` crashes");
    assertThat(Anc.run("render", card, "--output", "html").out())
        .contains("<tr><th>show</th>", "shelf.py add example<br>");
    assertThat(Anc.run("render", card, card).out()).contains("1 break;");
  }
}
