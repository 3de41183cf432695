package dev.anc.source.javascript;

import dev.anc.source.FileFacts;
import dev.anc.source.FrontEnd;
import dev.anc.source.Language;
import dev.anc.source.SourceText;
import dev.anc.source.Unparsable;
import dev.anc.source.scripting.CommonScriptFacts;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptComparisons;
import dev.anc.source.scripting.ScriptFacts;
import dev.anc.source.scripting.UsageTexts;
import dev.anc.source.syntax.Node;
import dev.anc.source.syntax.TreeSitter;
import java.util.Optional;
import org.treesitter.TreeSitterJavascript;
import org.treesitter.TreeSitterTsx;
import org.treesitter.TreeSitterTypescript;

/** Reads one JavaScript or TypeScript file. */
public final class JavaScriptFrontEnd implements FrontEnd {
  private static final TreeSitter JAVASCRIPT = new TreeSitter(TreeSitterJavascript::new);
  private static final TreeSitter TYPESCRIPT = new TreeSitter(TreeSitterTypescript::new);
  private static final TreeSitter TSX = new TreeSitter(TreeSitterTsx::new);

  @Override
  public FileFacts read(SourceText source) throws Unparsable {
    Script script = new Script(parse(source), new JavaScriptDialect());
    ScriptFacts facts = new ScriptFacts(source, script);
    new CommonScriptFacts(script, facts).read();
    new Commander(script, facts).read();
    new Yargs(script, facts).read();
    new OptionTables(script, facts).read();
    new Oclif(script, facts).read();
    new UsageTexts(script, facts).read();
    new ScriptComparisons(script, facts).read();
    new JavaScriptStatements(script, facts).read();
    new JavaScriptConsole(script, facts).read();
    new JavaScriptLibraries(script, facts).read();
    return facts.finish().with(JavaScriptLinks.of(script));
  }

  private static Node parse(SourceText source) throws Unparsable {
    Optional<Language> language =
        Language.ofPath(source.path())
            .or(() -> source.text().lines().findFirst().flatMap(Language::ofFirstLine));
    return language.equals(Optional.of(Language.TYPESCRIPT))
        ? (source.path().endsWith(".tsx") ? TSX : TYPESCRIPT)
            .parse(source, NewerTypeScript.respelled(source.text()))
        : JAVASCRIPT.parse(source);
  }
}
