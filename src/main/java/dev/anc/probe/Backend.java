package dev.anc.probe;

import dev.anc.probe.service.Lessons;
import dev.anc.probe.service.Mischief;
import dev.anc.text.Internal;
import java.util.Map;

/** How the loopback server of a probe treats a request. */
public sealed interface Backend {
  /** The word that stands for the server's URL. */
  String PLACEHOLDER = "{backend}";

  /** It answers with this status and a small JSON object. */
  record Answers(int status) implements Backend {}

  /** It answers 200 with an empty JSON list. */
  @Internal
  record EmptyList() implements Backend {}

  /** It acts like a service: from what is known of the real one, or else with made-up records. */
  @Internal
  record Service(Lessons lessons, Mischief mischief) implements Backend {
    public static final Service USUAL = new Service(Lessons.NONE, Mischief.NONE);

    public Service with(Lessons changed) {
      return new Service(changed, mischief);
    }

    public Service with(Mischief changed) {
      return new Service(lessons, changed);
    }
  }

  /** It takes the request and never answers. */
  record Stalls() implements Backend {}

  /** Nothing listens on its port. */
  record Closed() implements Backend {}

  /**
   * From {@code ok}, {@code list}, {@code service}, {@code service-with-bare-lists}, {@code stall},
   * {@code closed} or an HTTP status.
   */
  static Backend named(String name) {
    return switch (name) {
      case "ok" -> new Answers(200);
      case "list" -> new EmptyList();
      case "service" -> Service.USUAL;
      case "service-with-bare-lists" -> Service.USUAL.with(new Lessons(true, false, Map.of()));
      case "stall" -> new Stalls();
      case "closed" -> new Closed();
      default -> new Answers(Integer.parseInt(name));
    };
  }

  /** The word that {@link #named} takes. */
  default String name() {
    if (this instanceof Answers answers) {
      return answers.status() == 200 ? "ok" : Integer.toString(answers.status());
    }
    if (this instanceof Service service) {
      return service.lessons().asAStyle().bareLists() ? "service-with-bare-lists" : "service";
    }
    return this instanceof EmptyList ? "list" : this instanceof Stalls ? "stall" : "closed";
  }
}
