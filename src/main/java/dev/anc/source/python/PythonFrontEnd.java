package dev.anc.source.python;

import dev.anc.source.FileFacts;
import dev.anc.source.FrontEnd;
import dev.anc.source.SourceText;
import dev.anc.source.Unparsable;
import dev.anc.source.scripting.CommonScriptFacts;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptComparisons;
import dev.anc.source.scripting.ScriptFacts;
import dev.anc.source.scripting.UsageTexts;
import dev.anc.source.syntax.TreeSitter;
import org.treesitter.TreeSitterPython;

/** Reads one Python file. */
public final class PythonFrontEnd implements FrontEnd {
  private static final TreeSitter PARSER = new TreeSitter(TreeSitterPython::new);

  @Override
  public FileFacts read(SourceText source) throws Unparsable {
    Script script = new Script(PARSER.parse(source), new PythonDialect());
    ScriptFacts facts = new ScriptFacts(source, script);
    Modules modules = new Modules(script);
    new CommonScriptFacts(script, facts).read();
    modules.read(facts);
    new Argparse(script, facts).read();
    new Click(script, facts, modules).read();
    new Typer(script, facts, modules).read();
    new UsageTexts(script, facts).read();
    new ScriptComparisons(script, facts).read();
    new PythonStatements(script, facts).read();
    new PythonConsole(script, facts).read();
    new PythonLibraries(script, facts).read();
    return facts.finish().with(PythonLinks.of(script));
  }
}
