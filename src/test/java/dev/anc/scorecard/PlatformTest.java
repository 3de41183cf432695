package dev.anc.scorecard;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, linux, x86_64",
    "Mac OS X, aarch64, macos, aarch64",
    "Darwin, arm64, macos, aarch64",
    "Windows 11, x86_64, windows, x86_64",
    "FreeBSD, riscv64, freebsd, riscv64"
  })
  void translatesTheNamesOfTheJvm(String jvmOs, String jvmArch, String os, String arch) {
    assertThat(Platform.fromJvmNames(jvmOs, jvmArch)).isEqualTo(new Platform(os, arch));
  }
}
