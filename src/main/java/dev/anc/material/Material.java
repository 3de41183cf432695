package dev.anc.material;

import dev.anc.material.service.FieldsInCode;
import dev.anc.material.service.Service;
import dev.anc.target.Executable;
import dev.anc.target.Project;
import dev.anc.text.Futures;
import dev.anc.text.Lazy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/**
 * The documents and samples of one tool, and what is known of its service, each read on first use.
 */
public final class Material {
  private final Lazy<Documents> documents;
  private final Lazy<Samples> samples;
  private final Lazy<FieldsInCode> fields;
  private final Lazy<List<String>> code;
  private final Lazy<List<String>> variables;
  private final Service service;

  public Material(Executable tool, Optional<Project> project, Service service) {
    this.service = service;
    this.code = new Lazy<>(() -> ToolCode.read(tool, project));
    this.fields = new Lazy<>(() -> new FieldsInCode(code.get()));
    this.variables = new Lazy<>(() -> ToolCode.variables(code.get(), tool.name()));
    this.documents = new Lazy<>(() -> DocumentReader.read(tool, project));
    this.samples = new Lazy<>(() -> Samples.of(project));
  }

  /** Starts to read it all, so that a large project is read while the first calls run. */
  public void begin() {
    // A failure comes again to whoever asks for the value.
    var unusedDocuments = Futures.begin("documents", documents::get);
    var unusedSamples = Futures.begin("samples", samples::get);
    var unusedService = Futures.begin("service", Executors.callable(service::prepare));
  }

  public Samples samples() {
    return samples.get();
  }

  public FieldsInCode fields() {
    return fields.get();
  }

  public List<String> variablesInCode() {
    return variables.get();
  }

  /** The first text that the Python class of this name assigns. */
  public Optional<String> firstMemberOf(String enumeration) {
    return ToolCode.firstMember(code.get(), enumeration);
  }

  public Documents documents() {
    return documents.get();
  }

  /** What was passed over, as far as anything was read. */
  public List<String> notes() {
    return Stream.of(documents.ifKnown().map(Documents::notes).orElse(List.of()), service.notes())
        .flatMap(List::stream)
        .toList();
  }
}
