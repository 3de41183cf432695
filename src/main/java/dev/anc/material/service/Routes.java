package dev.anc.material.service;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.anc.probe.Request;
import dev.anc.probe.service.Responder;
import dev.anc.probe.service.Response;
import dev.anc.target.Config;
import dev.anc.target.Server;
import dev.anc.text.Content;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import dev.anc.text.TextFile;
import dev.anc.text.Url;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers from the routes of a config. The first that matches wins. */
final class Routes implements Responder {
  /** The server works these out, and a wrong one would leave the client waiting. */
  private static final Set<String> OF_THE_SERVER =
      Set.of("content-length", "transfer-encoding", "connection");

  private record Entry(@Nullable String method, PathPattern path, Response response) {}

  private final List<Entry> entries = new ArrayList<>();

  /** Throws an {@link InputException} if a route names a file that may not be served. */
  Routes(Config config) {
    Map<Path, Content> files = new HashMap<>();
    long size = 0;
    for (Server.Route route : config.server().routes()) {
      Server.Named file = route.bodyFile();
      if (file != null && !files.containsKey(file.path())) {
        Content content = read(config, file);
        files.put(file.path(), content);
        size += content.data().length();
        if (size > 2L * Boundary.MAX_BYTES) {
          throw refusal(config, file, "with it the bodies exceed the limit of 64 mebibytes");
        }
      }
      Content inline = Content.of(route.body()).from(nameOf(config) + ":" + route.line());
      Content body = file == null ? inline : files.getOrDefault(file.path(), inline);
      entries.add(new Entry(route.method(), new PathPattern(route.path()), response(route, body)));
    }
  }

  @Override
  public Optional<Response> answer(Request request) {
    Url address = Url.of(request.target());
    return entries.stream()
        .filter(entry -> entry.method() == null || entry.method().equals(request.method()))
        .filter(entry -> entry.path().match(address).isPresent())
        .map(Entry::response)
        .findFirst();
  }

  private static Response response(Server.Route route, Content body) {
    Map<String, String> headers = new HashMap<>(route.headers());
    headers.keySet().removeAll(OF_THE_SERVER);
    if (!body.data().isEmpty()) {
      headers.computeIfAbsent("content-type", absent -> typeOf(body));
    }
    return new Response(route.status(), headers, body);
  }

  private static String typeOf(Content body) {
    if (body.isBinary()) {
      return "application/octet-stream";
    }
    return Json.parse(body.data()).isPresent() ? "application/json" : "text/plain; charset=utf-8";
  }

  /** JSON is served as clean UTF-8, however it was saved; all else byte for byte. */
  private static Content read(Config config, Server.Named file) {
    try {
      byte[] bytes = new Boundary(config.folder()).read(file.path());
      if (new String(bytes, ISO_8859_1).replace("\0", "").contains("PRIVATE KEY-----")) {
        throw new IOException("it holds a private key");
      }
      String text = TextFile.decode(bytes);
      return (Json.parse(text).isPresent() ? Content.of(text) : Content.of(bytes))
          .from(file.written());
    } catch (IOException e) {
      throw refusal(config, file, InputException.reason(e));
    }
  }

  private static InputException refusal(Config config, Server.Named file, String cause) {
    return new InputException(
        InputException.Kind.CONFIG,
        "%s:%s: `body_file` cannot be %s: %s"
            .formatted(config.file(), file.line(), file.written(), cause),
        "Name a file of made-up data, in the config's folder or its git repository.");
  }

  private static String nameOf(Config config) {
    Path file = config.file();
    return file == null ? Config.FILE_NAME : String.valueOf(file.getFileName());
  }
}
