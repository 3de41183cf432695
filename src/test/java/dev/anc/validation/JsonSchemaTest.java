package dev.anc.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.anc.text.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonSchemaTest {
  private static JsonNode json(String text) {
    return Json.parse(text.replace('\'', '"')).orElseThrow();
  }

  @Test
  void namesThePlaceAndWhatIsAllowedThere() {
    JsonSchema schema =
        JsonSchema.of(
            json(
                "{'properties':{'a':{'properties':{'b':{'enum':['x']}},'additionalProperties':false}}}"));
    assertThat(schema.violations(json("{'a':{'b':'x'}}"))).isEmpty();
    assertThat(schema.violations(json("{'a':{'b':'y','c':1}}")))
        .extracting(
            violation ->
                violation.pointer() + " " + violation.property() + " " + violation.allowed())
        .containsExactlyInAnyOrder("/a/b null [x]", "/a c [b]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://json-schema.org/draft-04/schema#",
        "http://json-schema.org/draft-07/schema",
        "https://json-schema.org/draft/2019-09/schema",
        "urn:own"
      })
  void judgesASchemaByItsDraft(String draft) {
    assertThat(JsonSchema.flaws(json("{'$schema':'" + draft + "','type':'object'}"))).isEmpty();
    assertThat(JsonSchema.flaws(json("{'$schema':'" + draft + "','type':'thing'}"))).isNotEmpty();
  }

  @Test
  void fetchesNothing(@TempDir Path folder) throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.close();
        });
    server.start();
    try {
      Path file = Files.writeString(folder.resolve("any.json"), "{}");
      for (String place :
          List.of(
              "http://localhost:" + server.getAddress().getPort() + "/s",
              file.toUri().toString(),
              "classpath:dev/anc/schema/config.schema.json")) {
        assertThatThrownBy(
                () -> JsonSchema.of(json("{'$ref':'" + place + "'}")).violations(json("{}")))
            .as(place)
            .isInstanceOf(UnusableSchema.class);
      }
      assertThat(requests).hasValue(0);
    } finally {
      server.stop(0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'$ref':'#'}", "{'pattern':'^(.*a){30}$'}"})
  void endlessWorkIsStopped(String schema) {
    assertThatThrownBy(
            () ->
                JsonSchema.of(json(schema), Duration.ofSeconds(1), false)
                    .violations(json("'" + "a".repeat(60) + "b'")))
        .isInstanceOf(UnusableSchema.class);
  }

  @Test
  void timeWithoutAProcessorDoesNotCount() throws Exception {
    CompletableFuture<String> task = new CompletableFuture<>();
    AtomicInteger looks = new AtomicInteger();
    Supplier<Optional<Duration>> starved =
        () -> {
          if (looks.incrementAndGet() == 5) {
            task.complete("valid");
          }
          return Optional.of(Duration.ZERO);
        };
    assertThat(JsonSchema.await(task, Duration.ofMillis(1), starved)).isEqualTo("valid");
  }
}
