package dev.anc.source.rust;

import dev.anc.source.Fact;
import dev.anc.source.Site;
import dev.anc.source.compiled.CompiledCall;
import dev.anc.source.compiled.CompiledFacts;
import dev.anc.source.compiled.Outline;
import dev.anc.source.rust.Attributes.Setting;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Commands and options that clap, structopt or argh derive from a type. */
record DerivedParsers(Outline outline, CompiledFacts facts, Uses uses, Attributes attributes) {
  private static final Set<String> CONTAINERS = Words.set("Option Vec Box");

  void read() {
    for (Node type : outline.nodes("struct_item", "enum_item")) {
      if (attributes.derives(
          type, "Parser", "Args", "Subcommand", "StructOpt", "Clap", "FromArgs")) {
        readType(type);
      }
    }
    readParses();
  }

  /** The fields of a struct or variant, or the variants of an enum. */
  static List<Node> members(Node type) {
    return type.field("body").map(Node::children).orElse(List.of()).stream()
        .filter(member -> member.is("field_declaration", "enum_variant"))
        .toList();
  }

  private List<Setting> settings(Node item) {
    return attributes.settings(item, "arg", "command", "clap", "structopt", "argh");
  }

  private void readType(Node type) {
    String key = uses.key(type.textOf("name"));
    boolean argh = attributes.derives(type, "FromArgs");
    if (has(type, "subcommand")) {
      text(type, "name")
          .ifPresent(
              name -> facts.add(new Fact.Command(facts.site(type), key, name, help(type), false)));
    } else if (argh || attributes.derives(type, "Parser", "StructOpt", "Clap")) {
      facts.add(new Fact.Command(facts.site(type), key, "", help(type), true));
    }
    for (Node member : members(type)) {
      if (!member.is("enum_variant")) {
        readField(key, member, argh);
      } else if (argh) {
        payload(member)
            .ifPresent(part -> facts.add(new Fact.Includes(facts.site(member), key, part, true)));
      } else {
        readVariant(key, member);
      }
    }
  }

  private void readVariant(String owner, Node variant) {
    Site site = facts.site(variant);
    if (has(variant, "skip", "external_subcommand")) {
      return;
    }
    if (has(variant, "flatten")) {
      payload(variant).ifPresent(part -> facts.add(new Fact.Includes(site, owner, part, false)));
      return;
    }
    String key = owner + "::" + variant.textOf("name");
    String name = text(variant, "name").orElseGet(() -> Words.kebab(variant.textOf("name")));
    facts.add(new Fact.Command(site, key, name, help(variant), false));
    facts.add(new Fact.Includes(site, owner, key, true));
    payload(variant).ifPresent(part -> facts.add(new Fact.Includes(site, key, part, false)));
    members(variant).forEach(field -> readField(key, field, false));
  }

  private Optional<String> payload(Node variant) {
    return variant
        .field("body")
        .flatMap(body -> body.field("type"))
        .map(type -> uses.key(innerType(type)));
  }

  private void readField(String owner, Node field, boolean argh) {
    String type = field.field("type").map(DerivedParsers::innerType).orElse("");
    if (has(field, "flatten", "subcommand")) {
      facts.add(new Fact.Includes(facts.site(field), owner, uses.key(type), false));
      return;
    }
    List<String> names = names(field, argh);
    if (names.isEmpty()) {
      return;
    }
    Optional<Setting> parser = Attributes.find(settings(field), "value_parser", "possible_values");
    boolean counts =
        has(field, "switch")
            || settings(field).stream()
                .filter(setting -> setting.name().matches("action|parse"))
                .flatMap(setting -> setting.value().stream())
                .anyMatch(
                    token -> token.text().matches("Count|Help\\w*|Version|\\(from_occurrences\\)"));
    String typeName =
        parser
            .flatMap(
                setting ->
                    setting.value().stream()
                        .map(Node::text)
                        .filter(name -> name.matches("[A-Z_]{2,}"))
                        .findFirst())
            .orElse(Uses.simpleName(type));
    facts.add(
        new Fact.Option(
            facts.site(field),
            owner,
            names,
            !counts && !type.equals("bool"),
            help(field),
            parser.map(Setting::strings).orElse(List.of()),
            typeName,
            has(field, "env"),
            has(field, "global")));
    text(field, "env").ifPresent(name -> facts.add(new Fact.VariableRead(facts.site(field), name)));
  }

  private List<String> names(Node field, boolean argh) {
    String own =
        text(field, "name", "id")
            .orElseGet(() -> Words.kebab(field.textOf("name").replace("r#", "")));
    List<String> names = new ArrayList<>();
    if (has(field, "long") || (argh && has(field, "option", "switch"))) {
      names.add("--" + text(field, "long").orElse(own));
    }
    if (has(field, "short") && !own.isEmpty()) {
      names.add("-" + text(field, "short").orElse(own.substring(0, 1)));
    }
    settings(field).stream()
        .filter(setting -> setting.name().matches("(?:visible_)?alias(?:es)?"))
        .flatMap(setting -> setting.strings().stream())
        .forEach(alias -> names.add("--" + alias));
    return names;
  }

  private static String innerType(Node type) {
    String name = Uses.written(type);
    return CONTAINERS.contains(name)
        ? type.field("type_arguments")
            .flatMap(Node::first)
            .map(DerivedParsers::innerType)
            .orElse(name)
        : name;
  }

  private boolean has(Node item, String... names) {
    return Attributes.find(settings(item), names).filter(Setting::isOn).isPresent();
  }

  private Optional<String> text(Node item, String... names) {
    return Attributes.find(settings(item), names)
        .flatMap(setting -> setting.strings().stream().findFirst());
  }

  private String help(Node item) {
    return text(item, "help", "about", "description")
        .orElseGet(() -> attributes.documentation(item));
  }

  private void readParses() {
    boolean usesClap = uses.has("clap", "structopt");
    boolean usesArgh = uses.has("argh");
    Set<String> ownMethods = ownMethods();
    for (CompiledCall call : outline.calls()) {
      readParse(call, usesClap && !ownMethods.contains(call.name()), usesArgh);
    }
  }

  /** A free function is not among them, since it is not what {@code Type::name} calls. */
  private Set<String> ownMethods() {
    return outline.nodes("function_item").stream()
        .filter(
            function -> function.ancestors().anyMatch(outer -> outer.is("impl_item", "trait_item")))
        .map(function -> function.textOf("name"))
        .collect(Collectors.toUnmodifiableSet());
  }

  private void readParse(CompiledCall call, boolean mayBeClap, boolean mayBeArgh) {
    boolean onType =
        call.paths().stream().anyMatch(path -> path.matches("(?:.*::)?[A-Z]\\w*::\\w+"));
    boolean exits =
        (call.isNamed("parse", "from_args") && call.args().isEmpty()) || call.isNamed("parse_from");
    boolean returns =
        (call.isNamed("try_parse", "from_args_safe") && call.args().isEmpty())
            || call.isNamed("try_parse_from", "from_iter_safe");
    if (onType && (exits || returns) && mayBeClap) {
      facts.add(new Fact.Parse(facts.site(call.at()), returns));
    } else if (call.is("argh::from_env")) {
      facts.add(new Fact.Parse(facts.site(call.at()), false));
    } else if (onType && call.isNamed("from_args") && mayBeArgh) {
      facts.add(new Fact.Parse(facts.site(call.at()), true));
    }
  }
}
