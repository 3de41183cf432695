package dev.anc.diagnose;

import static dev.anc.diagnose.Recorded.complaint;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ArgparseErrorsTest {
  @Test
  void readsWhatTheCallLacks() {
    assertThat(
            complaint(
                "usage: tool [-h] name\ntool: error: the following arguments are required: -z/--zone, name"))
        .isEqualTo("rejected option:--zone");
    assertThat(
            complaint(
                "usage: tool [-h] name\ntool: error: one of the arguments --all --id is required"))
        .isEqualTo("rejected option:--all");
    assertThat(
            complaint(
                "usage: tool [-h] name\ntool: error: one of the arguments FILE - is required"))
        .isEqualTo("rejected operand");
    assertThat(
            complaint(
                "usage: tool [-h] name\ntool: error: argument -z/--zone: expected one argument",
                "-z"))
        .isEqualTo("rejected option-value:--zone");
  }

  @Test
  void readsWhatItDoesNotTake() {
    assertThat(complaint("usage: tool [-h] name\ntool: error: unrecognized arguments: --zone"))
        .isEqualTo("rejected known-option:--zone");
    assertThat(complaint("usage: tool [-h] name\ntool: error: unrecognized arguments: b"))
        .isEqualTo("rejected fewer-operands");
    assertThat(
            complaint("usage:\n    tool [-n N]\n\nerror:\n    argument -n: invalid int value: 'x'"))
        .isEqualTo("rejected value:integer");
  }

  @Test
  void tellsCommandsFromTheValuesOfAnOption() {
    assertThat(complaint("usage: tool [-h] {add,list} ...\ntool: error: too few arguments"))
        .isEqualTo("rejected known-command");
    assertThat(complaint("usage: tool [-h] [-f {csv,json} ] name\ntool: error: too few arguments"))
        .isEqualTo("rejected operand");
    assertThat(
            complaint(
                "usage: tool [-h] name\ntool: error: argument -f: invalid choice: 'x' (choose from 'csv', 'json')"))
        .isEqualTo("rejected choice:csv");
  }

  @Test
  void leavesAnErrorOfTheProgram() {
    assertThat(complaint("tool: error: cannot open 'a.toml'")).isEqualTo("failed file:a.toml");
  }
}
