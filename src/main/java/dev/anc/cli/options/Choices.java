package dev.anc.cli.options;

import dev.anc.check.Convention;
import dev.anc.report.Format;
import dev.anc.scorecard.Gate;
import dev.anc.scorecard.Leaderboard;
import dev.anc.scorecard.SchemaVersion;
import dev.anc.spec.Profile;
import dev.anc.spec.Standard;
import dev.anc.text.Spelling;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * A closed set of option values: it converts one, lists them for help, and names them in errors.
 */
public abstract class Choices<T> implements ITypeConverter<T>, Iterable<String> {
  private final List<T> values;

  public Choices(List<T> values) {
    this.values = values;
  }

  /** How a value is typed. */
  protected String spelling(T value) {
    return value instanceof Enum<?> constant ? Spelling.kebab(constant) : String.valueOf(value);
  }

  @Override
  public T convert(String word) {
    for (T value : values) {
      if (spelling(value).equals(word)) {
        return value;
      }
    }
    throw new TypeConversionException("'" + word + "' is not one of " + String.join(", ", this));
  }

  @Override
  public Iterator<String> iterator() {
    return values.stream().map(this::spelling).iterator();
  }

  static final class OutputFormats extends Choices<Format> {
    OutputFormats() {
      super(List.of(Format.values()));
    }

    @Override
    public Format convert(String word) {
      return super.convert(word.equals("ndjson") ? "jsonl" : word);
    }
  }

  static final class Profiles extends Choices<Profile> {
    Profiles() {
      super(List.of(Profile.values()));
    }
  }

  public static final class SchemaVersions extends Choices<SchemaVersion> {
    SchemaVersions() {
      super(
          Stream.of(SchemaVersion.values())
              .sorted(Comparator.comparing(SchemaVersion::key))
              .toList());
    }

    @Override
    protected String spelling(SchemaVersion version) {
      return version.key();
    }
  }

  static final class Standards extends Choices<Standard> {
    Standards() {
      super(List.of(Standard.values()));
    }

    @Override
    protected String spelling(Standard standard) {
      return standard.key();
    }
  }

  public static final class Principles extends Choices<Integer> {
    Principles() {
      super(List.of(1, 2, 3, 4, 5, 6, 7, 8));
    }
  }

  public static final class Schemas extends Choices<String> {
    Schemas() {
      super(List.of("scorecard", "config", "anid-error", "anid-introspection", "anid-record"));
    }
  }

  static final class Conventions extends Choices<Convention> {
    Conventions() {
      super(List.of(Convention.values()));
    }
  }

  static final class Orders extends Choices<Leaderboard.Order> {
    Orders() {
      super(List.of(Leaderboard.Order.values()));
    }
  }

  static final class FailLevels extends Choices<Gate.FailOn> {
    FailLevels() {
      super(List.of(Gate.FailOn.values()));
    }
  }
}
