package dev.anc.source.java;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParseStart;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Problem;
import com.github.javaparser.StringProvider;
import com.github.javaparser.ast.CompilationUnit;
import dev.anc.source.FileFacts;
import dev.anc.source.FrontEnd;
import dev.anc.source.Heap;
import dev.anc.source.SourceText;
import dev.anc.source.Unparsable;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one Java file. */
public final class JavaFrontEnd implements FrontEnd {
  private static final int MAX_CAUSE = 80;

  @Override
  public FileFacts read(SourceText source) throws Unparsable {
    CompilationUnit tree = parse(source.text());
    Unit unit = new Unit(source, new Imports(tree));
    List<FactFinder> finders =
        List.of(
            new Libraries(unit),
            new Declarations(unit),
            new Exits(unit),
            new Prints(unit),
            new TerminalTests(unit),
            new Prompts(unit),
            new Colours(unit),
            new Variables(unit),
            new Services(unit),
            new Clients(unit),
            new Launches(unit),
            new Parses(unit),
            new Rejections(unit),
            new PicocliAnnotations(unit),
            new PicocliModel(unit),
            new JCommander(unit),
            new Args4j(unit),
            new Aesh(unit),
            new SpringShell(unit),
            new CommonsCli(unit),
            new HandParser(unit),
            new OwnCalls(unit));
    new Walk(unit, finders.stream().filter(FactFinder::applies).toList()).run(tree);
    return unit.facts().with(References.of(tree, source.text()));
  }

  private static CompilationUnit parse(String text) throws Unparsable {
    ParserConfiguration settings =
        new ParserConfiguration().setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_26);
    // The processors validate and attach comments. They cost more than the parse, and no fact
    // needs them.
    settings.getProcessors().clear();
    // A source launcher's first line is no Java.
    String code = text.startsWith("#!") ? "//" + text.substring(2) : text;
    ParseResult<CompilationUnit> result =
        new JavaParser(settings)
            .parse(
                ParseStart.COMPILATION_UNIT,
                new StringProvider(code) {
                  @Override
                  public int read(char[] buffer, int offset, int length) throws IOException {
                    Heap.requireRoom();
                    return super.read(buffer, offset, length);
                  }
                });
    if (!result.getProblems().isEmpty()) {
      throw unparsable(result.getProblem(0));
    }
    return result.getResult().orElseThrow(() -> new Unparsable(1, "not Java source"));
  }

  private static Unparsable unparsable(Problem problem) {
    String message = problem.getMessage().lines().findFirst().orElse("syntax error");
    Matcher lexical = Pattern.compile("at line (\\d{1,9})").matcher(message);
    int line =
        problem
            .getLocation()
            .flatMap(tokens -> tokens.getBegin().getRange())
            .map(range -> range.begin.line)
            .orElseGet(() -> lexical.find() ? Integer.parseInt(lexical.group(1)) : 1);
    String cause = Words.spaced(Parts.before(message, ", expected one of "));
    return new Unparsable(line, cause.substring(0, Math.min(cause.length(), MAX_CAUSE)));
  }
}
