package dev.anc.explore;

import dev.anc.evidence.Behavior;
import java.util.List;

/**
 * Every repair, in the order in which they are tried.
 *
 * @param asked those for what a run asked for, or was seen to look for
 * @param guesses those that are only worth a try
 */
record Repairs(List<Repair> asked, List<Repair> guesses) {
  static Repairs all(Behavior tool, Values values) {
    SetUpRepairs steps = new SetUpRepairs(tool, values);
    ContextRepairs context = new ContextRepairs(values, tool.material().documents());
    FileRepairs files = new FileRepairs(values.contents());
    InputRepairs inputs = new InputRepairs(tool, values);
    OptionRepairs options = new OptionRepairs(values);
    OperandRepairs operands = new OperandRepairs(values, tool);
    SignInRepairs signIn = new SignInRepairs(values, tool.material());
    return new Repairs(
        List.of(
            steps::repository,
            ServerRepairs::server,
            (draft, call) -> ServerRepairs.asOthersRead(draft, call, values.memory().lessons()),
            ServerRepairs::asItSays,
            (draft, call) -> ServerRepairs.holders(draft, call, tool.material()),
            ServerRepairs::retyped,
            steps::project,
            options::answer,
            options::chosen,
            operands::choice,
            operands::member,
            new PrintedConfig(tool, values),
            files::shown,
            files::named,
            new SettingRepair(),
            options::missing,
            options::blamed,
            options::toSet,
            context::refusedSecret,
            context::variable,
            context::credential,
            context::input,
            steps::suggested,
            operands::newName,
            operands::type,
            operands::ending,
            operands::format,
            operands::completed,
            options::inPlaceOfAnOperand,
            operands::count,
            steps::database,
            steps::history,
            steps::mainBranch,
            operands::existing),
        List.of(
            inputs::writtenAlike,
            inputs::likeliest,
            context::wholeAddress,
            signIn::variablesInCode,
            signIn::options,
            context::otherSecret,
            new ClientSettings(),
            options::unlisted,
            options::spokenOf,
            options::switchSpokenOf,
            (draft, call) -> ServerRepairs.fieldsInCode(draft, call, tool.material()),
            operands::listed,
            ServerRepairs::quoted,
            ServerRepairs::spokenOf,
            ServerRepairs::otherFlags,
            ServerRepairs::otherAnswer,
            inputs::folder,
            inputs::sample,
            inputs::structured,
            options::inEarnest,
            inputs::writtenBefore,
            context::asAFilter,
            files::lookedFor,
            files::documented,
            context::documentedKey,
            context::exported,
            operands::secondName,
            operands::otherValue,
            operands::fewer,
            options::something,
            context::otherDatabase,
            files::haystack));
  }

  Repairs withoutGuesses() {
    return new Repairs(asked, List.of());
  }
}
