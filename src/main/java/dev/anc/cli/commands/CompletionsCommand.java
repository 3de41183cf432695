package dev.anc.cli.commands;

import dev.anc.cli.completion.Dialect;
import dev.anc.cli.options.Action;
import dev.anc.cli.options.Choices;
import dev.anc.cli.options.DefaultCommand;
import dev.anc.cli.options.Invocation;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

@Command(
    name = "completions",
    description = "Print a shell completion script.",
    customSynopsis = "anc completions [OPTIONS] SHELL",
    footer = {
      "  anc completions bash > ~/.local/share/bash-completion/completions/anc",
      "  anc completions zsh > ~/.zfunc/_anc",
      "  anc completions fish > ~/.config/fish/completions/anc.fish",
      "",
      "Save the script where your shell looks for completions; its first lines say where."
    })
public final class CompletionsCommand implements Action {
  @Parameters(
      paramLabel = "SHELL",
      converter = Dialects.class,
      completionCandidates = Dialects.class,
      description = "Which shell, one of: ${COMPLETION-CANDIDATES}.")
  @Nullable Dialect shell;

  @Override
  public int run(Invocation invocation) {
    CommandSpec root = invocation.command().getCommandSpec().root();
    invocation.console().print(Objects.requireNonNull(shell).script(root, DefaultCommand.NAME));
    return 0;
  }

  static final class Dialects extends Choices<Dialect> {
    Dialects() {
      super(List.of(Dialect.values()));
    }
  }
}
