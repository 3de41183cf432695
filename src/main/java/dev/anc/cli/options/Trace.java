package dev.anc.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import dev.anc.probe.ProbeSettings;
import dev.anc.text.Json;
import dev.anc.text.Spelling;
import dev.anc.text.TextFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code --trace} file: a JSON line for each process, written as soon as it has ended. */
public final class Trace implements ProbeSettings.Listener, AutoCloseable {
  private final @Nullable Path file;
  private final OutputStream out;
  private @Nullable IOException failure;

  /** With no file, nothing is written. */
  public Trace(@Nullable Path file) {
    this.file = file;
    try {
      out = file == null ? OutputStream.nullOutputStream() : Files.newOutputStream(file);
    } catch (IOException e) {
      throw TextFile.unwritable(file, e);
    }
  }

  @Override
  public synchronized void ran(List<String> argv, Probe probe, Observation seen) {
    if (file == null) {
      return;
    }
    ObjectNode line = Json.object();
    argv.forEach(line.putArray("argv")::add);
    line.putObject("mode")
        .put("stdin", Spelling.kebab(probe.stdin()))
        .put("stdout", Spelling.kebab(probe.stdout()))
        .put("sigterm", probe.terminated())
        .put("backend", probe.backend() != null)
        .put("round", probe.round());
    probe.env().keySet().forEach(line.putArray("env")::add);
    line.put("ending", Spelling.kebab(seen.ending()));
    line.put("exit_code", seen.exited() ? Integer.valueOf(seen.exitCode()) : null);
    line.put("duration_ms", seen.duration().toMillis());
    line.put("stdout_bytes", seen.stdout().bytes()).put("stderr_bytes", seen.stderr().bytes());
    try {
      out.write((Json.compact(line) + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      failure = e;
    }
  }

  @Override
  public synchronized void close() {
    try (out) {
      if (failure != null) {
        throw failure;
      }
    } catch (IOException e) {
      throw TextFile.unwritable(file, e);
    }
  }
}
