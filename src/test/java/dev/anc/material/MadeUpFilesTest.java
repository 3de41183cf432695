package dev.anc.material;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.ProjectTexts;
import dev.anc.Shell;
import dev.anc.text.ShellWords;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each binary file is opened by a reader that shares no code with its writer. */
class MadeUpFilesTest {
  @TempDir Path folder;

  /** What a Python program prints, which has the made-up file's name in {@code name}. */
  private String opened(String name, String program) {
    ProjectTexts.write(folder.resolve(name), MadeUpFiles.at(name).bytes());
    Shell run =
        Shell.run(
            folder,
            Map.of(),
            "python3 -c " + ShellWords.quote("name = '" + name + "'\n" + program));
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.out().strip();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.zip", "a.jar"})
  void aZipHoldsAText(String name) {
    assertThat(
            opened(
                name,
                """
                import zipfile
                z = zipfile.ZipFile(name)
                print(z.testzip(), z.namelist(), z.read('example.txt'))"""))
        .isEqualTo("None ['example.txt'] b'example\\n'");
  }

  @ParameterizedTest
  @CsvSource({"a.tar,r:", "a.tar.gz,r:gz"})
  void aTarHoldsAText(String name, String mode) {
    assertThat(
            opened(
                name,
                """
                import tarfile
                t = tarfile.open(name, '%s')
                print([(m.name, oct(m.mode), t.extractfile(m).read()) for m in t])"""
                    .formatted(mode)))
        .isEqualTo("[('example.txt', '0o644', b'example\\n')]");
  }

  @ParameterizedTest
  @CsvSource({"a.gz,a.txt", "data/a.csv.gz,a.csv"})
  void aGzipFileHoldsWhatItsNameSays(String name, String inner) throws IOException {
    try (InputStream in =
        new GZIPInputStream(new ByteArrayInputStream(MadeUpFiles.at(name).bytes()))) {
      assertThat(new String(in.readAllBytes(), UTF_8))
          .contains("example")
          .isEqualTo(MadeUpFiles.at(inner).data());
    }
  }

  @Test
  void aPngHasRightChecksumsAndAllItsPixels() {
    assertThat(
            opened(
                "a.png",
                """
                import struct, zlib
                data, chunks = open(name, 'rb').read(), {}
                assert data[:8] == b'\\x89PNG\\r\\n\\x1a\\n'
                data = data[8:]
                while data:
                    end = 8 + int.from_bytes(data[:4], 'big')
                    assert zlib.crc32(data[4:end]) == int.from_bytes(data[end:end + 4], 'big')
                    chunks[data[4:8].decode()], data = data[8:end], data[end + 4:]
                print(*chunks, struct.unpack('>IIBBBBB', chunks['IHDR']), len(zlib.decompress(chunks['IDAT'])))"""))
        .isEqualTo("IHDR IDAT IEND (8, 8, 8, 2, 0, 0, 0) " + 8 * (1 + 8 * 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.db", "a.sqlite3"})
  void aDatabaseIsSoundAndTakesAnotherRow(String name) {
    assertThat(
            opened(
                name,
                """
                import sqlite3
                db = sqlite3.connect(name)
                db.execute("insert into example values (2, 'more')")
                db.commit()
                print(*db.execute('pragma integrity_check'), *db.execute('select id, name from example'))"""))
        .isEqualTo("('ok',) (1, 'example') (2, 'more')");
  }

  @Test
  void aWheelAgreesWithItsNameAndItsRecord() {
    assertThat(
            opened(
                MadeUpFiles.name("whl"),
                """
                import base64, hashlib, importlib.metadata, sys, zipfile
                sys.path.insert(0, name)
                import example
                wheel, = importlib.metadata.distributions(path=[name])
                assert sorted(map(str, wheel.files)) == sorted(zipfile.ZipFile(name).namelist())
                for file in wheel.files:
                    if file.name != 'RECORD':
                        data = file.read_binary()
                        digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode()
                        assert (file.hash.value, file.size) == (digest.rstrip('='), len(data))
                tag = wheel.read_text('WHEEL').split('Tag: ')[1].strip()
                print(f"{wheel.metadata['Name']}-{wheel.version}-{tag}.whl")"""))
        .isEqualTo(MadeUpFiles.name("whl"));
  }

  @Test
  void anNpmPackageHasItsManifestAndItsMainFile() {
    assertThat(
            opened(
                "a.tgz",
                """
                import json, tarfile
                t = tarfile.open(name, 'r:gz')
                manifest = json.load(t.extractfile('package/package.json'))
                print(manifest['name'], manifest['version'], t.getmember('package/' + manifest['main']).isfile())"""))
        .isEqualTo("example 1.0.0 True");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.kiln", "a.zip.old", "zip", "db", "a.zip/notes", "data.db/"})
  void aFileOfAnUnknownKindIsEmpty(String name) {
    assertThat(MadeUpFiles.at(name).bytes()).isEmpty();
    assertThat(MadeUpFiles.knows(name)).isFalse();
  }
}
