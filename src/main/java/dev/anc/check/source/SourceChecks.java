package dev.anc.check.source;

import dev.anc.check.Check;
import java.util.List;

/** The checks of source facts, in the order of the report. */
public final class SourceChecks {
  private SourceChecks() {}

  public static List<Check> all() {
    return List.of(
        new PromptsAreGuarded(),
        new TestsForATerminal(),
        new GlobalOptionsHaveVariables(),
        new SignInHasAnotherPath(),
        new DeclaresJsonOutput(),
        new OutputHasAHome(),
        new DefinesErrorTypes(),
        new ExitCodesHaveNames(),
        ExitsAtTheEntryPoint.inOtherLanguages(),
        ExitsAtTheEntryPoint.inPython(),
        new HandlesParserErrors(),
        new ClosedSetsAreListed(),
        new TracesNeedDebug(),
        new ColourHeedsNoColor(),
        new ServersHandleSigterm(),
        new GlobalOptionsAreInherited(),
        new PagerHasAnOffSwitch(),
        new ClientsHaveTimeouts(),
        new ListsDeclareALimit(),
        new PrintingIsNotScattered(),
        new NoUnwrap(),
        new NoBareExcept(),
        new NoSwallowedExceptions());
  }
}
