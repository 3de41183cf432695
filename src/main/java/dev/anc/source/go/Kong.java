package dev.anc.source.go;

import dev.anc.source.Fact;
import dev.anc.source.Site;
import dev.anc.source.compiled.CompiledCall;
import dev.anc.source.compiled.CompiledFacts;
import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.List;
import java.util.stream.Stream;

/**
 * The commands and flags of kong, which are the tagged fields of structs. A file of such structs
 * need not import it.
 */
record Kong(Outline outline, CompiledFacts facts, Packages packages) {
  private static final String LIBRARY = "alecthomas/kong";

  void read() {
    outline.nodes("field_declaration").forEach(this::readField);
    for (CompiledCall call : outline.calls()) {
      if (call.is(LIBRARY + ".Parse", LIBRARY + ".New", LIBRARY + ".Must")) {
        Site site = facts.site(call.at());
        call.arg(0)
            .ifPresent(model -> facts.add(new Fact.Command(site, modelKey(model), "", "", true)));
        facts.add(
            new Fact.Parse(site, !call.isNamed("Parse") && !outline.hasName("FatalIfErrorf")));
      } else if (call.is(LIBRARY + ".DefaultEnvars")) {
        facts.add(new Fact.VariableRead(facts.site(call.at()), "*"));
      }
    }
    for (Node method : outline.nodes("method_declaration")) {
      if (method.textOf("name").equals("Run")
          && method.textOf("receiver").matches(".*(?:Cmd|Command)\\)")) {
        method.field("body").ifPresent(body -> facts.add(body, Fact.CommandAction::new));
      }
    }
  }

  private String modelKey(Node model) {
    Node value = outline.value(model);
    return value.field("type").map(packages::key).orElseGet(() -> packages.key(value));
  }

  private void readField(Node field) {
    StructTag tag = StructTag.of(field);
    boolean isEmbedded = field.field("name").isEmpty() && hasTaggedNeighbour(field);
    if (!(tag.has("help", "cmd", "embed", "kong") || isEmbedded)
        || tag.has("arg")
        || tag.get("kong").equals("-")) {
      return;
    }
    Site site = facts.site(field);
    String owner = keyOf(Outline.holder(Outline.holder(field)));
    Node type =
        field
            .field("type")
            .map(written -> written.is("pointer_type") ? written.first().orElse(written) : written)
            .orElse(field);
    String part = type.is("struct_type") ? keyOf(type) : packages.key(type);
    String name = tag.has("name") ? tag.get("name") : Words.kebab(field.textOf("name"));
    if (tag.has("cmd")) {
      facts.add(new Fact.Command(site, part, name, tag.get("help"), false));
      facts.add(new Fact.Includes(site, owner, part, true));
    } else if (tag.has("embed") || isEmbedded) {
      facts.add(new Fact.Includes(site, owner, part, false));
    } else {
      List<String> choices =
          Stream.of(tag.get("enum").split(",", -1))
              .map(String::strip)
              .filter(choice -> choice.matches("[\\w-]+"))
              .toList();
      boolean isSwitch = type.text().equals("bool") || tag.get("type").equals("counter");
      facts.add(
          new Fact.Option(
              site,
              owner,
              List.of("--" + name),
              !isSwitch,
              tag.get("help"),
              choices,
              "",
              tag.has("env"),
              isBesideCommands(field)));
    }
  }

  private static boolean hasTaggedNeighbour(Node field) {
    return neighbours(field).anyMatch(tag -> tag.has("help", "cmd"));
  }

  /** The flags of a command hold for all the commands below it. */
  private static boolean isBesideCommands(Node field) {
    return neighbours(field).anyMatch(tag -> tag.has("cmd"));
  }

  private static Stream<StructTag> neighbours(Node field) {
    return Outline.holder(field).children().stream().limit(100).map(StructTag::of);
  }

  /** A struct is known by the type or the variable that it is declared for. */
  private String keyOf(Node struct) {
    Node holder = Outline.holder(struct);
    return holder.is("type_spec", "var_spec")
        ? packages.key(holder.textOf("name"))
        : facts.path() + "@" + struct.start();
  }
}
