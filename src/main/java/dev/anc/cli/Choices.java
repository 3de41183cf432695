package dev.anc.cli;

import dev.anc.check.Convention;
import dev.anc.report.Format;
import dev.anc.scorecard.Gate;
import dev.anc.scorecard.SchemaVersion;
import dev.anc.spec.Profile;
import dev.anc.text.Spelling;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * A closed set of option values: it converts one, lists them for help, and names them in errors.
 */
abstract class Choices<T> implements ITypeConverter<T>, Iterable<String> {
  private final Map<String, T> values = new LinkedHashMap<>();

  Choices(List<T> all, Function<T, String> spelling) {
    for (T value : all) {
      values.put(spelling.apply(value), value);
    }
  }

  @Override
  public T convert(String word) {
    T value = values.get(word);
    if (value == null) {
      throw new TypeConversionException(
          "'" + word + "' is not one of " + String.join(", ", values.keySet()));
    }
    return value;
  }

  @Override
  public Iterator<String> iterator() {
    return values.keySet().iterator();
  }

  static final class OutputFormats extends Choices<Format> {
    OutputFormats() {
      super(List.of(Format.values()), Spelling::kebab);
    }

    @Override
    public Format convert(String word) {
      return super.convert(word.equals("ndjson") ? "jsonl" : word);
    }
  }

  static final class Whens extends Choices<OutputOptions.When> {
    Whens() {
      super(List.of(OutputOptions.When.values()), Spelling::kebab);
    }
  }

  static final class Profiles extends Choices<Profile> {
    Profiles() {
      super(List.of(Profile.values()), Spelling::kebab);
    }
  }

  static final class Levels extends Choices<ProbeOptions.Level> {
    Levels() {
      super(List.of(ProbeOptions.Level.values()), Spelling::kebab);
    }
  }

  static final class SchemaVersions extends Choices<SchemaVersion> {
    SchemaVersions() {
      super(List.of(SchemaVersion.values()), SchemaVersion::key);
    }
  }

  static final class Principles extends Choices<Integer> {
    Principles() {
      super(IntStream.rangeClosed(1, 8).boxed().toList(), String::valueOf);
    }
  }

  static final class Schemas extends Choices<String> {
    Schemas() {
      super(
          List.of("scorecard", "config", "anid-error", "anid-introspection", "anid-record"),
          name -> name);
    }
  }

  static final class Conventions extends Choices<Convention> {
    Conventions() {
      super(List.of(Convention.values()), Spelling::kebab);
    }
  }

  static final class FailLevels extends Choices<Gate.FailOn> {
    FailLevels() {
      super(List.of(Gate.FailOn.values()), Spelling::kebab);
    }
  }
}
