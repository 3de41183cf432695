package dev.anc.source.rust;

import dev.anc.source.Fact;
import dev.anc.source.FileFacts;
import dev.anc.source.FrontEnd;
import dev.anc.source.SourceText;
import dev.anc.source.Unparsable;
import dev.anc.source.compiled.CommonFacts;
import dev.anc.source.compiled.CompiledFacts;
import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import dev.anc.source.syntax.TreeSitter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.treesitter.TreeSitterRust;

/** Reads one Rust file. */
public final class RustFrontEnd implements FrontEnd {
  private static final TreeSitter PARSER = new TreeSitter(TreeSitterRust::new);

  @Override
  public FileFacts read(SourceText source) throws Unparsable {

    Node root = PARSER.parse(source);
    List<Node> all = root.walk();
    Attributes attributes = new Attributes(all);
    Set<Node> tests = source.includeTests() ? Set.of() : testCode(all, attributes);
    Uses uses =
        new Uses(source.path(), all.stream().filter(node -> !tests.contains(node)).toList());
    Outline outline = new Outline(root, new RustDialect(uses, tests));
    CompiledFacts facts = new CompiledFacts(source, root, outline);
    CommonFacts.read(outline, facts);
    new DerivedParsers(outline, facts, uses, attributes).read();
    new ClapBuilder(outline, facts, uses).read();
    new HandParsers(outline, facts, uses).read();
    new RustItems(outline, facts, uses, attributes).read();
    new RustConsole(outline, facts, uses).read();
    new RustLibraries(outline, facts, uses).read();
    return isBuildScript(source.path())
        ? new FileFacts(List.copyOf(facts.all(Fact.Completions.class)), Set.of())
        : facts.finish();
  }

  /** It talks to Cargo by printing, and is no part of the program; it may write completions. */
  private static boolean isBuildScript(String path) {
    return ("/" + path).endsWith("/build.rs") && !("/" + path).contains("/src/");
  }

  private static Set<Node> testCode(List<Node> all, Attributes attributes) {
    Set<Node> tests = new HashSet<>();
    for (Node node : all) {
      if (attributes.isTest(node) || node.parent().filter(tests::contains).isPresent()) {
        tests.add(node);
      }
    }
    return tests;
  }
}
