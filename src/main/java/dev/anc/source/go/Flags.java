package dev.anc.source.go;

import dev.anc.source.Fact;
import dev.anc.source.compiled.CompiledCall;
import dev.anc.source.compiled.CompiledFacts;
import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Options of the standard flag package and of pflag, on their own or under cobra. */
record Flags(Outline outline, CompiledFacts facts, Packages packages, Owners owners) {
  private static final Pattern DECLARES =
      Pattern.compile(
          "(?<type>(?:String|Bool|U?[iI]nt|Float|Duration|Count|IP|Bytes|Text|Func)(?:\\d+|Slice|Array|To[A-Z][a-z]+\\d*|Func|Hex|Net)*)?(?<target>Var)?(?<short>PF?)?");
  private static final Pattern MAKES_COMMAND = Pattern.compile("[nN]ew\\w*(?:Cmd|Command)\\w*");
  private static final Pattern DEFAULT_SET = Pattern.compile("(?:flag|spf13/pflag)\\.\\w+");

  /** The set that a call works on. */
  private record FlagSet(String owner, boolean posix, boolean inherited) {}

  void read() {
    boolean continues = outline.hasName("ContinueOnError");
    for (CompiledCall call : outline.calls()) {
      Matcher method = DECLARES.matcher(call.name());
      if (call.args().size() >= 2 && !call.name().isEmpty() && method.matches()) {
        set(call).ifPresent(set -> readOption(call, method, set));
      } else if (call.isNamed("Parse") && set(call).isPresent()) {
        facts.add(
            new Fact.Parse(
                facts.site(call.at()), continues && !call.args().isEmpty() && !isDropped(call)));
      } else if (call.is("flag.NewFlagSet", "spf13/pflag.NewFlagSet")) {
        readSet(call);
      } else {
        readHandOver(call);
      }
    }
  }

  /** Whether the error that a call returns is thrown away. */
  static boolean isDropped(CompiledCall call) {
    return call.node().parent().filter(parent -> parent.is("expression_statement")).isPresent()
        || Outline.holder(call.node()).textOf("left").equals("_");
  }

  /** A set whose function or variable repeats its name is taken for a subcommand's. */
  private void readSet(CompiledCall call) {
    String name = outline.string(call, 0).orElse("");
    boolean top =
        !Words.of(
                outline.functionName(call.at()) + " " + Outline.holder(call.node()).textOf("left"))
            .contains(name);
    facts.add(
        new Fact.Command(facts.site(call.at()), owners.key(call.node()), top ? "" : name, "", top));
  }

  private Optional<FlagSet> set(CompiledCall call) {
    if (call.matches(DEFAULT_SET)) {
      return Optional.of(new FlagSet("", !call.is("flag." + call.name()), false));
    }
    return call.receiver().flatMap(this::set);
  }

  private Optional<FlagSet> set(Node expression) {
    Node value = outline.value(expression);
    Optional<CompiledCall> source = outline.call(value);
    if (source
        .filter(call -> call.isMethod("Flags", "PersistentFlags", "LocalFlags"))
        .isPresent()) {
      return Optional.of(
          new FlagSet(owners.key(value), true, source.get().isNamed("PersistentFlags")));
    }
    if (owners.closureParameterType(value).filter(type -> type.endsWith(".FlagSet")).isPresent()) {
      // Whoever calls the closure chooses the set, so its command cannot be told.
      return Optional.of(new FlagSet("", packages.has("spf13/pflag"), false));
    }
    boolean isSet =
        source.filter(call -> call.isNamed("NewFlagSet")).isPresent()
            || owners.parameterType(value).filter(type -> type.endsWith(".FlagSet")).isPresent()
            || (value.is("selector_expression")
                && packages.has("flag", "spf13/pflag")
                && value.textOf("field").matches("(?i)commandline|fs|flags?(?:set)?"));
    return isSet
        ? Optional.of(new FlagSet(owners.key(value), packages.has("spf13/pflag"), false))
        : Optional.empty();
  }

  private void readOption(CompiledCall call, Matcher method, FlagSet set) {
    int first = method.group("target") == null ? 0 : 1;
    Optional<String> name = outline.string(call, first);
    if (name.isEmpty()) {
      facts.add(call.at(), Fact.ComputedOptions::new);
      return;
    }
    // The standard package takes one dash or two.
    List<String> names =
        new ArrayList<>(
            List.of((set.posix() || name.get().length() > 1 ? "--" : "-") + name.get()));
    if (method.group("short") != null) {
      outline
          .string(call, first + 1)
          .filter(letter -> !letter.isEmpty())
          .ifPresent(letter -> names.add("-" + letter));
    }
    String type = Objects.requireNonNullElse(method.group("type"), "");
    String help =
        String.join(
            " ",
            outline.strings(call.args().get(call.args().size() - (type.endsWith("Func") ? 2 : 1))));
    facts.add(
        new Fact.Option(
            facts.site(call.at()),
            set.owner(),
            names,
            !type.matches("Bool(?:Func)?|Count"),
            help,
            List.of(),
            "",
            false,
            set.inherited()));
  }

  /** A function that is given a command or its flags may add options to them. */
  private void readHandOver(CompiledCall call) {
    for (Node argument : call.args()) {
      Node value = outline.value(argument);
      boolean isCommand =
          (value.is("composite_literal") && value.textOf("type").endsWith(".Command"))
              || owners
                  .parameterType(value)
                  .filter(type -> type.endsWith("cobra.Command"))
                  .isPresent()
              || outline
                  .call(value)
                  .filter(maker -> MAKES_COMMAND.matcher(maker.name()).matches())
                  .isPresent();
      if (call.isMethod("AddFlagSet")) {
        facts.add(
            new Fact.Includes(
                facts.site(call.at()), owners.key(call.node()), owners.key(argument), false));
      } else if (!call.isNamed("AddCommand") && (isCommand || set(value).isPresent())) {
        call.node()
            .field("function")
            .ifPresent(
                callee ->
                    facts.add(
                        new Fact.Includes(
                            facts.site(call.at()),
                            owners.key(value),
                            packages.key(callee),
                            false)));
      }
    }
  }
}
