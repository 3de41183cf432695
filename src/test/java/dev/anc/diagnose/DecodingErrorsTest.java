package dev.anc.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.probe.Observation;
import dev.anc.probe.Output;
import dev.anc.probe.Request;
import dev.anc.probe.service.Exchange;
import dev.anc.probe.service.FieldType;
import dev.anc.probe.service.Lesson;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodingErrorsTest {
  private static final String SENT = "{\"id\":1,\"owner\":{\"id\":2,\"state\":\"x\"}}";

  private static Need.ServerAnswer read(String err) {
    Request request = new Request("GET", "/", Map.of(), "");
    Exchange exchange =
        new Exchange(request, Exchange.Source.GUESS, 200, SENT, List.of(), false, Duration.ZERO);
    Observation seen =
        new Observation(
            Observation.Ending.EXITED,
            1,
            new Output("", 0, false),
            new Output(err, err.length(), false),
            List.of(),
            Set.of(),
            List.of(request),
            false,
            List.of(),
            Duration.ZERO,
            new Observation.Traces(
                true, false, null, null, List.of(), List.of(), List.of(exchange), List.of(), 0));
    return DecodingErrors.in(new Transcript("tool", List.of("list"), seen));
  }

  private static String words(Lesson lesson) {
    if (lesson instanceof Lesson.Field field) {
      return (field.parent().isEmpty() ? "" : field.parent() + ".")
          + field.name()
          + "="
          + field.type();
    }
    return lesson instanceof Lesson.Word word ? word.name() + "=" + word.word() : lesson.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "json: cannot unmarshal object into Go value of type []api.Pot | BARE_LIST",
        "json: cannot unmarshal array into Go value of type api.Pot | RECORD",
        "Bad token: Expected numeric literal at path: $[0].state | state=NUMBER",
        "field 'owner': expected an array | owner=RECORDS",
        "field 'kiln': expected an array | ~~",
        "Field \"begun\" of type datetime is missing in Pot | begun=TIME",
        "Field \"lids\" is missing in Pot | lids=RECORDS",
        "Field \"owner\" is missing in Pot | ~~",
        "bad state of the owner: illegal base64 data | state=MDEyMzQ1Njc4OWFiY2RlZjAxMjM0NTY3ODlhYmNkZWY=",
        "ValidationError: {'glaze': ['Missing data for required field.']} | glaze=TEXT",
        "undefined is not an object (evaluating 'pot.lid.size') | lid=RECORD",
        "json: cannot unmarshal string into Go value of type bool | ~~",
        "cannot unmarshal number into Go struct field Pot.owner.id of type string | id=TEXT",
        "cannot unmarshal string into Go struct field User.owner.state of type int64 | owner.state=NUMBER",
        "cannot unmarshal string into Go struct field .Base.type of type api.Kind | type=ABSENT",
        "cannot unmarshal object into Go struct field Page.data of type []*api.Pot | data=RECORDS",
        "missing field `fired_at` at line 1 column 9 | fired_at=TIME",
        "invalid type: integer `1`, expected a string at line 1 column 7 | id=TEXT",
        "invalid type: map, expected a sequence at line 1 column 0 | BARE_LIST",
        "unknown variant `x`, expected one of `raw`, `fired` at line 1 column 35 | state=raw",
        "KeyError: 'shelves' | shelves=RECORDS",
        "UUID parsing failed: invalid length: found 1 at line 1 column 7 | id=UUID",
        "premature end of input at line 1 column 35 | state=TIME",
        "invalid type: map, expected a string at line 1 column 9000 | ~~",
        "[{\"expected\": \"string\", \"path\": [\"data\", 0, \"glaze\"]}, {\"expected\": \"boolean\", \"path\": [\"hot\"]}, {\"pa | data.glaze=TEXT hot=NO",
        "[{\"code\": \"invalid_value\", \"values\": [\"raw\", \"fired\"], \"path\": [\"state\"]}] | state=raw",
        "[{\"validation\": \"datetime\", \"path\": [\"begun\"]}] | begun=TIME",
        "[{\"expected\": \"string\", \"path\": [\"tags\", 0]}] | tags=TEXTS",
        "[{\"expected\": \"array\", \"path\": []}] | BARE_LIST",
        "{\"path\": \"/pots\", \"status\": 500} | ~~",
        "Error: 'glaze' | glaze=TEXT",
        "Error: there is no pot 'glaze' | ~~",
        "AttributeError: 'Pot' object has no attribute 'is_fired' | is_fired=NO",
        "AttributeError: 'NoneType' object has no attribute 'get' | ~~",
        "__init__() missing 2 required positional arguments: 'size' and 'url' | size=NUMBER url=URL",
        "__init__() got an unexpected keyword argument 'slug' | OnlyKnownFields[]",
        "pots.0.size\\n  Input should be a valid integer [type=int]\\nglaze\\n  Field required | size=NUMBER glaze=TEXT",
        "TypeError: body.hits.map is not a function | hits=RECORDS",
        "log(pot.kiln.heat)\\nTypeError: Cannot read properties of undefined (reading 'heat') | kiln=RECORD",
        "Cannot read properties of undefined (reading 'heat') | ~~"
      })
  void anErrorNamesWhatTheAnswerMustBe(String err, String lessons) {
    assertThat(
            String.join(
                " ",
                read(err.replace("\\n", "\n")).named().stream()
                    .map(DecodingErrorsTest::words)
                    .toList()))
        .isEqualTo(lessons);
  }

  @Test
  void anErrorMayNameOnlyAType() {
    assertThat(read("TypeError: string indices must be integers").unnamed())
        .containsExactly(FieldType.RECORD, FieldType.RECORDS);
    assertThat(read("TypeError: object of type 'int' has no len()").unnamed())
        .containsExactly(FieldType.TEXT);
    assertThat(read("error: the kiln is cold").unnamed()).isEmpty();
  }

  @Provide
  Arbitrary<String> errors() {
    return Arbitraries.of(
            "cannot unmarshal x into Go struct field ",
            "A.",
            ".",
            "b",
            " of type ",
            "[]",
            "invalid type: x, expected ",
            " at line 1 column ",
            "0",
            "999999",
            "\n",
            "'",
            "Input should be ",
            "KeyError: ",
            "required positional arguments: ",
            "of undefined (reading 'b')",
            " ")
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 500)
  void anyErrorGivesFieldsWithAName(@ForAll("errors") String err) {
    assertThat(read(err).named())
        .noneMatch(lesson -> lesson instanceof Lesson.Field field && field.name().isEmpty());
  }

  @Test
  void anErrorOfSerdeMayBeWrapped() {
    assertThat(read("invalid type: integer `1`, expected a\nstring at line 1\ncolumn 7").named())
        .containsExactly(new Lesson.Field("id", FieldType.TEXT));
  }

  @Test
  void anIssueOfASchemaMayBeTwoLinesOfText() {
    String err =
        """
        ✖ Invalid input: expected object, received undefined
          → at pots[0].lid
        ✖ Invalid option: expected one of "raw"|"fired"
          → at state
        """;
    assertThat(read(err).named().stream().map(DecodingErrorsTest::words))
        .containsExactly("pots.lid=RECORD", "state=raw");
  }

  @Test
  void arithmeticWithATextAsksForANumber() {
    assertThat(read("ValueError: Unknown format code 'f' for object of type 'str'").unnamed())
        .containsExactly(FieldType.NUMBER);
  }
}
