package dev.anc.diagnose;

import dev.anc.probe.service.FieldType;
import dev.anc.probe.service.Lesson;
import dev.anc.probe.service.Markers;
import dev.anc.text.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Python's stack trace shows the lines that failed. A field of the server's answer that one of them
 * reads may have the wrong type, whatever the error says.
 */
final class FailingCode {
  private static final int MAX_FIELDS = 2;

  private FailingCode() {}

  /** Other values for such fields, the likeliest first. */
  static List<Lesson> guesses(Transcript run) {
    String sent = run.lastAnswer();
    // A parser of dates may quote no more than the start of a text.
    boolean blamesAText =
        run.messageLines().stream().anyMatch(line -> line.contains(Markers.TEXT.substring(0, 4)));
    return lastFirst(run).stream()
        .flatMap(line -> fieldsIn(line, sent).map(name -> others(name, line, blamesAText)))
        .limit(MAX_FIELDS)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private static List<String> lastFirst(Transcript run) {
    List<String> code = new ArrayList<>();
    String before = "";
    for (String line : run.text().lines().limit(2000).toList()) {
      if (line.length() < 1000 && (Tracebacks.opensAFrame(before) || line.contains("❱"))) {
        code.add(0, line);
      }
      before = line;
    }
    return code;
  }

  private static Stream<String> fieldsIn(String line, String sent) {
    return Stream.of(line.split("\\W+", -1))
        .filter(name -> sent.contains("\"" + name + "\":"))
        .filter(name -> Stream.of(".", "'", "\"").anyMatch(mark -> line.contains(mark + name)))
        .distinct();
  }

  private static List<Lesson> others(String name, String line, boolean blamesAText) {
    String code = line.replace('"', '\'');
    if (code.contains(".split('")) {
      String separator = Parts.before(Parts.afterLast(code, ".split('"), "'");
      return List.of(new Lesson.Word(name, Markers.TEXT + separator + Markers.TEXT));
    }
    Stream<FieldType> types =
        blamesAText
            ? Stream.of(FieldType.TIME, FieldType.NUMBER)
            : Stream.of(FieldType.RECORD, FieldType.TEXT);
    return types.<Lesson>map(type -> new Lesson.Field(name, type)).toList();
  }
}
