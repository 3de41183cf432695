package dev.anc.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.path.PathType;
import com.networknt.schema.regex.RegularExpression;
import dev.anc.text.Futures;
import dev.anc.text.Json;
import dev.anc.text.Resources;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * A JSON Schema. It fetches nothing, and each use has a time limit, since a target may print it.
 */
public final class JsonSchema {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
  private static final Pattern BUNDLED =
      Pattern.compile(
          "https?://json-schema\\.org/draft(?:-0[467]|/20(?:19-09|20-12))/(?:schema|meta/[a-z-]+)#?");

  private final JsonNode source;
  private final Schema schema;
  private final Duration timeLimit;

  private JsonSchema(JsonNode source, Schema schema, Duration timeLimit) {
    this.source = source;
    this.schema = schema;
    this.timeLimit = timeLimit;
  }

  /** By the draft that it names, or else 2020-12. */
  public static JsonSchema of(JsonNode schema) {
    return of(schema, TIME_LIMIT, false);
  }

  static JsonSchema of(JsonNode schema, Duration timeLimit, boolean assertsFormats) {
    JsonNode plain = schema.deepCopy();
    if (plain instanceof ObjectNode object) {
      object.remove("$schema");
    }
    return new JsonSchema(
        schema,
        limited(timeLimit, () -> registry(draftOf(schema), assertsFormats).getSchema(plain)),
        timeLimit);
  }

  /** One of those in {@code schema/}, which ship in the jar. Their formats are binding. */
  public static JsonSchema bundled(String name) {
    return of(Json.parse(Resources.read("schema/" + name)).orElseThrow(), TIME_LIMIT, true);
  }

  /** The ways in which a document is not a valid schema. */
  public static List<Violation> flaws(JsonNode schema) {
    SpecificationVersion draft = draftOf(schema);
    Schema meta =
        limited(
            TIME_LIMIT,
            () -> registry(draft, false).getSchema(SchemaLocation.of(draft.getDialectId())));
    return new JsonSchema(Json.object(), meta, TIME_LIMIT).violations(schema);
  }

  public List<Violation> violations(JsonNode value) {
    return limited(timeLimit, () -> schema.validate(value).stream().map(this::violation).toList());
  }

  private Violation violation(Error error) {
    String keyword = String.valueOf(error.getKeyword());
    String place =
        error.getSchemaLocation().getFragment().getParent() == null
            ? ""
            : error.getSchemaLocation().getFragment().getParent().toString();
    List<String> allowed =
        switch (keyword) {
          case "enum" -> error.getSchemaNode().valueStream().map(JsonNode::asText).toList();
          case "additionalProperties" ->
              place.isEmpty() || place.startsWith("/")
                  ? source.at(place).path("properties").properties().stream()
                      .map(Map.Entry::getKey)
                      .toList()
                  : List.of();
          default -> List.of();
        };
    return new Violation(
        error.getInstanceLocation().toString(),
        keyword,
        error.getMessage(),
        error.getProperty(),
        allowed);
  }

  private static SpecificationVersion draftOf(JsonNode schema) {
    String named = schema.path("$schema").asText().replaceAll("^https?|#$", "");
    return Arrays.stream(SpecificationVersion.values())
        .filter(draft -> draft.getDialectId().replaceAll("^https?|#$", "").equals(named))
        .findFirst()
        .orElse(SpecificationVersion.DRAFT_2020_12);
  }

  private static SchemaRegistry registry(SpecificationVersion draft, boolean assertsFormats) {
    SchemaRegistryConfig config =
        SchemaRegistryConfig.builder()
            .locale(Locale.ENGLISH)
            .formatAssertionsEnabled(assertsFormats)
            .pathType(PathType.JSON_POINTER)
            .regularExpressionFactory(JsonSchema::pattern)
            .build();
    return SchemaRegistry.withDefaultDialect(
        draft,
        registry ->
            registry
                .schemaRegistryConfig(config)
                .schemaLoader(
                    loader ->
                        loader
                            .fetchRemoteResources(false)
                            .allow(iri -> BUNDLED.matcher(iri.toString()).matches())));
  }

  private static RegularExpression pattern(String regex) {
    Pattern pattern = Pattern.compile(regex);
    return text -> pattern.matcher(new Interruptible(text)).find();
  }

  private static <T> T limited(Duration limit, Callable<T> work) {
    AtomicLong thread = new AtomicLong();
    Future<T> task =
        Futures.begin(
            "validation",
            () -> {
              thread.set(Thread.currentThread().getId());
              return work.call();
            });
    try {
      return await(task, limit, () -> processorTime(thread.get()));
    } catch (TimeoutException e) {
      throw new UnusableSchema("validation took longer than " + limit.toSeconds() + "s");
    } catch (ExecutionException e) {
      throw new UnusableSchema(reason(Objects.requireNonNullElse(e.getCause(), e)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UnusableSchema("validation was interrupted");
    } finally {
      task.cancel(true);
    }
  }

  /** The limit is on the task's processor time, so a busy machine refuses no valid document. */
  static <T> T await(Future<T> task, Duration limit, Supplier<Optional<Duration>> processorTime)
      throws ExecutionException, InterruptedException, TimeoutException {
    for (Duration left = limit;
        left.toMillis() > 0;
        left = limit.minus(processorTime.get().orElse(limit))) {
      try {
        return task.get(left.toMillis(), TimeUnit.MILLISECONDS);
      } catch (TimeoutException late) {
        // It may have spent some of that time waiting for a processor.
      }
    }
    return task.get(0, TimeUnit.MILLISECONDS);
  }

  /** Of the thread with this id, which is 0 until it has started. Empty if the JVM cannot tell. */
  private static Optional<Duration> processorTime(long thread) {
    if (thread == 0) {
      return Optional.of(Duration.ZERO);
    }
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long nanos = threads.isThreadCpuTimeSupported() ? threads.getThreadCpuTime(thread) : -1;
    return nanos < 0 ? Optional.empty() : Optional.of(Duration.ofNanos(nanos));
  }

  private static String reason(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      return "validation ran out of memory";
    }
    return thrown instanceof StackOverflowError
        ? "its references never end"
        : String.valueOf(thrown.getMessage());
  }
}
