package dev.anc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.zeroturnaround.exec.ProcessExecutor;

/** What a shell line did. */
public record Shell(int exitCode, String out, String err) {
  public static Shell run(Path folder, Map<String, String> env, String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try {
      int code =
          new ProcessExecutor("/bin/sh", "-c", line)
              .directory(folder.toFile())
              .environment(env)
              .redirectOutput(out)
              .redirectError(err)
              .timeout(10, TimeUnit.MINUTES)
              .execute()
              .getExitValue();
      return new Shell(code, out.toString(UTF_8), err.toString(UTF_8));
    } catch (IOException | InterruptedException | TimeoutException e) {
      throw new AssertionError(line, e);
    }
  }

  public String both() {
    return out + err;
  }

  public JsonNode json() {
    return Json.parse(out).orElseThrow(() -> new AssertionError("not JSON: " + this));
  }

  /** The row of one check in a JSON scorecard. */
  public JsonNode row(String id) {
    for (JsonNode row : json().path("results")) {
      if (row.path("id").asText().equals(id)) {
        return row;
      }
    }
    throw new AssertionError("no row " + id + " in " + out);
  }
}
