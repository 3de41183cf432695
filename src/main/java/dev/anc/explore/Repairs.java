package dev.anc.explore;

import dev.anc.evidence.Behavior;
import java.util.List;

/** Every repair, in the order in which they are tried. */
final class Repairs {
  private Repairs() {}

  /** What a run asked for in so many words comes before what is only worth a try. */
  static List<Repair> all(Behavior tool, Values values) {
    SetUpRepairs steps = new SetUpRepairs(tool, values);
    ContextRepairs context = new ContextRepairs(values);
    OptionRepairs options = new OptionRepairs(values);
    OperandRepairs operands = new OperandRepairs(values);
    return List.of(
        steps::repository,
        context::server,
        options::answer,
        operands::choice,
        context::file,
        options::missing,
        context::variable,
        context::credential,
        context::input,
        steps::suggested,
        operands::newName,
        operands::type,
        operands::format,
        operands::count,
        operands::existing,
        context::documentedKey);
  }
}
