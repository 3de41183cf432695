package dev.anc.target;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Shell;
import dev.anc.text.ShellWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectCommitTest {
  @TempDir Path root;

  /** Reads a project in a JVM of its own, since JGit looks around only once in each. */
  public static void main(String[] args) {
    Project project = new Project(Path.of(args[0]));
    System.out.println(project.commit().orElse("none") + " " + project.files().size());
  }

  @Test
  void thereIsNoneWithoutARepositoryOrACommit() throws IOException {
    assertThat(new Project(root).commit()).isEmpty();
    assertThat(new Layout(root).git("init -q").project().commit()).isEmpty();
    assertThat(new Layout(root).file(".git/config", "[broken").project().commit()).isEmpty();
  }

  @Test
  void aLinkedWorkTreeHasItsOwnCommitAndTheSharedExcludes() throws IOException {
    Layout first =
        repository().git("worktree add -q ../linked").file(".git/info/exclude", "mine.py");
    Layout linked =
        new Layout(root.resolve("linked"))
            .git("commit -q --allow-empty -m second")
            .files("mine.py b.py");
    first.git("pack-refs --all");

    assertThat(first.project().commit()).contains(head(first));
    assertThat(linked.project().commit())
        .contains(head(linked))
        .isNotEqualTo(first.project().commit());
    assertThat(linked.paths()).containsExactly("b.py");
  }

  @Test
  void readingStartsNoProcessAndWritesNothing() throws IOException {
    Layout project = repository().aged(".git").aged(".git/refs/heads").aged(".");
    Layout machine = new Layout(root);
    for (String name : List.of("git", "bash", "sh", "readlink", "xcode-select")) {
      machine.executable("bin/" + name).file("bin/" + name, "#!/bin/sh\n: > \"$HOME/started\"\n");
    }
    Path home = Files.createDirectory(root.resolve("home"));
    String line =
        ShellWords.join(
            List.of(
                System.getProperty("java.home") + "/bin/java",
                "-Duser.home=" + home,
                "-cp",
                System.getProperty("java.class.path"),
                ProjectCommitTest.class.getName(),
                project.root().toString()));

    Shell done =
        Shell.run(
            root,
            Map.of(
                "HOME", home.toString(), "XDG_CONFIG_HOME", home.toString(), "PATH", root + "/bin"),
            line);

    assertThat(done.out()).as(done.err()).isEqualTo(head(project) + " 1\n");
    assertThat(home).isEmptyDirectory();
    assertThat(List.of(".", ".git", ".git/refs/heads"))
        .allMatch(folder -> project.root().resolve(folder).toFile().lastModified() == 1_000_000);
  }

  private Layout repository() throws IOException {
    return new Layout(root.resolve("first"))
        .files("a.py")
        .git("init -q")
        .git("commit -q --allow-empty -m first");
  }

  private static String head(Layout layout) {
    return Shell.run(layout.root(), Map.of(), "git rev-parse HEAD").out().strip();
  }
}
