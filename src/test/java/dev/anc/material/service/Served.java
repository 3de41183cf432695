package dev.anc.material.service;

import dev.anc.ProjectTexts;
import dev.anc.probe.Request;
import dev.anc.probe.service.KnownAnswers;
import dev.anc.probe.service.Response;
import dev.anc.target.Config;
import dev.anc.target.ConfigReader;
import dev.anc.target.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the files of a small project answer. */
record Served(Service service) {
  static Served from(Path folder, String... pathsAndTexts) {
    ProjectTexts.write(folder, pathsAndTexts);
    Path file = folder.resolve(Config.FILE_NAME);
    Config config = Files.exists(file) ? ConfigReader.read(file, List.of()) : Config.NONE;
    return new Served(new Service(config, Optional.of(new Project(folder))));
  }

  Optional<Response> ask(String method, String target, String body) {
    Request request = new Request(method, target, Map.of(), body);
    KnownAnswers known = service.answers();
    return known.recordings().answer(request).or(() -> known.openApi().answer(request));
  }

  /** The body with single quotes for double ones, or "none". */
  String get(String target) {
    return text(ask("GET", target, ""));
  }

  String post(String target, String body) {
    return text(ask("POST", target, body.replace('\'', '"')));
  }

  private static String text(Optional<Response> response) {
    return response.map(each -> each.body().data().replace('"', '\'')).orElse("none");
  }
}
