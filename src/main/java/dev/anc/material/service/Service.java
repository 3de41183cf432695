package dev.anc.material.service;

import dev.anc.material.service.ServiceFiles.Found;
import dev.anc.probe.Isolation;
import dev.anc.probe.Program;
import dev.anc.probe.service.KnownAnswers;
import dev.anc.probe.service.Responder;
import dev.anc.target.Config;
import dev.anc.target.Project;
import dev.anc.target.Server;
import dev.anc.text.Lazy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** All that is known of the service whose client a tool is. Files are read on first use. */
public final class Service {
  private final Config config;
  private final Optional<Project> project;
  private final Notes notes = new Notes();
  private final Routes routes;
  private final Lazy<List<Found>> found = new Lazy<>(this::search);
  private final Lazy<Responder> recordings = new Lazy<>(this::readRecordings);
  private final Lazy<Responder> openApi = new Lazy<>(this::readDescriptions);
  private volatile boolean wasAsked;

  /** Throws an {@code InputException} if a route names a file that may not be served. */
  public Service(Config config, Optional<Project> project) {
    this.config = config;
    this.project = project;
    this.routes = new Routes(config);
  }

  public KnownAnswers answers() {
    return new KnownAnswers(routes, asking(recordings), asking(openApi));
  }

  /** The user's own server, which only the sandbox can hold. */
  public Optional<Program.Mock> mock(Isolation isolation) {
    List<String> command = config.server().mock();
    if (!command.isEmpty() && isolation != Isolation.SANDBOX) {
      notes.passOver("the mock", "it is started only in the sandbox, which needs bubblewrap");
      return Optional.empty();
    }
    return command.isEmpty()
        ? Optional.empty()
        : Optional.of(new Program.Mock(command, config.folder().toAbsolutePath()));
  }

  /** Returns when all is read. A tool that had to wait for that would seem to hang. */
  public void prepare() {
    recordings.get();
    openApi.get();
  }

  /** What was passed over; nothing for a tool that had no use for it. */
  public List<String> notes() {
    return wasAsked ? notes.list() : List.of();
  }

  private Responder asking(Supplier<Responder> responder) {
    return request -> {
      wasAsked = true;
      return responder.get().answer(request);
    };
  }

  private List<Found> search() {
    return project.map(own -> ServiceFiles.in(own, notes)).orElse(List.of());
  }

  private Responder readRecordings() {
    Optional<List<Server.Named>> named = config.server().recordings();
    List<Path> files = files(named, FileKind.RECORDING).map(Found::file).toList();
    return new Recordings(RecordingReader.read(files, reader(named), notes));
  }

  private Responder readDescriptions() {
    Optional<List<Server.Named>> named = config.server().openApi();
    return new OpenApi(files(named, FileKind.OPENAPI).toList(), reader(named), notes);
  }

  private Stream<Found> files(Optional<List<Server.Named>> named, FileKind kind) {
    return named
        .map(paths -> paths.stream().flatMap(each -> at(each, kind)))
        .orElseGet(() -> found.get().stream())
        .filter(each -> (each.kind() == FileKind.RECORDING) == (kind == FileKind.RECORDING));
  }

  private Stream<Found> at(Server.Named named, FileKind kind) {
    if (!Files.isDirectory(named.path())) {
      return Stream.of(new Found(named.path(), kind));
    }
    if (!new Boundary(config.folder()).holds(named.path())) {
      notes.passOver(named.written(), "it lies outside the project");
      return Stream.empty();
    }
    return ServiceFiles.in(new Project(named.path()), notes).stream();
  }

  private DataFiles reader(Optional<List<Server.Named>> named) {
    return new DataFiles(
        new Boundary(
            project.filter(own -> named.isEmpty()).map(Project::root).orElse(config.folder())));
  }
}
