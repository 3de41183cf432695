package dev.anc.cli.options;

import dev.anc.check.Catalogue;
import dev.anc.text.Spelling;
import java.time.Duration;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Option values that are not a closed set. */
public final class Converters {
  private Converters() {}

  /** {@code 500ms}, {@code 5s}, {@code 2m} or {@code 1h}; a bare number is seconds. */
  public static final class Time implements ITypeConverter<Duration> {
    private static final Pattern FORM = Pattern.compile("(\\d{1,6}(?:\\.\\d{1,3})?)(ms|s|m|h|)");

    @Override
    public Duration convert(String word) {
      Matcher form = FORM.matcher(word);
      long millis =
          form.matches() ? Math.round(Double.parseDouble(form.group(1)) * unit(form.group(2))) : 0;
      if (millis <= 0 || millis > Duration.ofDays(30).toMillis()) {
        throw new TypeConversionException(
            "'" + word + "' is not a time between 1ms and 30 days, such as 500ms, 5s or 2m");
      }
      return Duration.ofMillis(millis);
    }

    private static long unit(String name) {
      return switch (name) {
        case "ms" -> 1;
        case "m" -> 60_000;
        case "h" -> 3_600_000;
        default -> 1000;
      };
    }
  }

  static final class Jobs implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String word) {
      return between(1, 256, word);
    }
  }

  static final class Percent implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String word) {
      return between(0, 100, word);
    }
  }

  public static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String word) {
      return between(0, 1_000_000, word);
    }
  }

  public static final class CheckId implements ITypeConverter<String>, Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Catalogue.ids().iterator();
    }

    @Override
    public String convert(String word) {
      if (Catalogue.find(word).isEmpty()) {
        throw new TypeConversionException(
            "there is no check '"
                + word
                + "'; did you mean '"
                + Spelling.nearest(word, Catalogue.ids()).orElseThrow()
                + "'?");
      }
      return word;
    }
  }

  public static int between(int least, int most, String word) {
    int number = word.matches("\\d{1,9}") ? Integer.parseInt(word) : -1;
    if (number < least || number > most) {
      throw new TypeConversionException(
          "'" + word + "' is not a whole number from " + least + " to " + most);
    }
    return number;
  }
}
