package dev.anc.source.go;

import dev.anc.source.FileFacts;
import dev.anc.source.FrontEnd;
import dev.anc.source.Links;
import dev.anc.source.SourceText;
import dev.anc.source.Unparsable;
import dev.anc.source.compiled.CommonFacts;
import dev.anc.source.compiled.CompiledFacts;
import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import dev.anc.source.syntax.TreeSitter;
import java.util.List;
import java.util.Set;
import org.treesitter.TreeSitterGo;

/** Reads one Go file. */
public final class GoFrontEnd implements FrontEnd {
  private static final TreeSitter PARSER = new TreeSitter(TreeSitterGo::new);

  @Override
  public FileFacts read(SourceText source) throws Unparsable {
    Node root = PARSER.parse(source);
    if (root.tokens().stream().anyMatch(GoFrontEnd::excludesFromBuild)) {
      return new FileFacts(List.of(), Set.of());
    }
    Packages packages = new Packages(source.path(), root);
    Outline outline = new Outline(root, new GoDialect(packages));
    CompiledFacts facts = new CompiledFacts(source, root, outline);
    Owners owners = new Owners(outline, packages, source.path());
    List<StructLiteral> literals = StructLiteral.all(outline, packages);
    CommonFacts.read(outline, facts);
    new Cobra(outline, facts, packages, owners).read(literals);
    new Flags(outline, facts, packages, owners).read();
    new UrfaveCli(outline, facts, packages, owners).read(literals);
    new Kong(outline, facts, packages).read();
    new Kingpin(outline, facts, packages).read();
    new GoItems(outline, facts).read();
    new GoConsole(outline, facts, packages).read();
    new GoLibraries(outline, facts, packages).read(literals);
    return facts.finish().with(Links.of(packages.imported(), Set.of(), false));
  }

  /** Generators and build scripts carry such a constraint; they are no part of the program. */
  private static boolean excludesFromBuild(Node node) {
    return node.isComment()
        && node.text().strip().matches("//(?:go:| \\+)build (?:ignore|tools|mage)");
  }
}
