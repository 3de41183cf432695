package dev.anc.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.probe.Observation;
import dev.anc.probe.Output;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FramesTest {
  private static Optional<String> frame(String trace) {
    Observation seen =
        new Observation(
            Observation.Ending.EXITED,
            1,
            Output.NONE,
            new Output(trace, trace.length(), false),
            List.of(),
            Set.of(),
            List.of(),
            false,
            List.of(),
            Duration.ZERO);
    return Diagnosis.of("shelf", List.of(), seen).lastOwnFrame();
  }

  @Test
  void passesOverLibrariesAndTheRuntime() {
    assertThat(
            frame(
                """
        Traceback (most recent call last):
          File "/v/bin/shelf", line 8, in <module>
          File "/v/lib/python3.11/site-packages/shelf/cli.py", line 20, in main
          File "/v/lib/python3.11/site-packages/shelf/store.py", line 31, in load
          File "/v/lib/python3.11/site-packages/yaml/parser.py", line 9, in parse
          File "/usr/lib/python3.11/json/decoder.py", line 355, in raw_decode
        ValueError: bad
        """))
        .contains("store.py:31");
    assertThat(
            frame(
                """
        Error: ENOENT
            at Object.readFileSync (node:fs:441:20)
            at parse (/p/node_modules/shelf/node_modules/ini/index.js:3:1)
            at load (/p/node_modules/shelf/store.js:12:5)
            at main (/p/node_modules/shelf/cli.js:40:3)
        """))
        .contains("store.js:12");
    assertThat(frame("thread 'main' panicked at src/store.rs:7:9:\nbad\n")).contains("store.rs:7");
    assertThat(frame("error: see notes.txt:3\n")).isEmpty();
  }

  @Property(tries = 200, seed = "1")
  void takesAnyTextBehindATrace(@ForAll String text) {
    assertThat(
            frame(
                "Traceback (most recent call last):\n"
                    + text
                    + "\n  File \"m.py\", line 4, in f\nKeyError: 1\n"))
        .contains("m.py:4");
  }
}
