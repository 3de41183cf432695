package dev.anc.source.rust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anc.check.Verdict;
import dev.anc.check.source.SnippetChecks;
import dev.anc.source.Fact;
import dev.anc.source.SourceText;
import dev.anc.source.Unparsable;
import org.junit.jupiter.api.Test;

/** Each source check on Rust: a pass, a miss and the near misses. */
class RustChecksTest extends SnippetChecks {
  RustChecksTest() {
    super("src/main.rs");
  }

  private Verdict judgeModule(String id, String code) {
    return files(id, "src/main.rs", "fn main() {}", "src/store.rs", code);
  }

  @Test
  void unwrapIsFoundInMacrosButNotInTests() {
    file(
            "code-unwrap",
            """
        fn main() {
            let a = load().unwrap(); // <- here
            println!("{}", format!("{}", a.first().unwrap())); // <- here
            let b = a.get(1).unwrap_or(0); // b.unwrap()
            let c = "x.unwrap()";
        }
        #[cfg(not(test))]
        fn real() { load().unwrap(); } // <- here
        #[cfg(any(test, unix))]
        fn shared() { load().unwrap(); } // <- here
        #[cfg(all(test, unix))]
        fn helper() { load().unwrap(); }
        #[tokio::test]
        // a comment between
        async fn loads() { load().unwrap(); }
        #[cfg(test)]
        mod tests { fn f() { load().unwrap(); } }
        """)
        .misses();
    file("code-unwrap", "fn main() { load().expect(\"built in\"); unwrap(); key.unwrap(blob); }")
        .passes();
    judgeModule("code-unwrap", "#![cfg(test)]\nfn f() { load().unwrap(); }").passes();
  }

  @Test
  void testsCountOnRequest() throws Unparsable {
    SourceText source = new SourceText("src/lib.rs", "#[test]\nfn f() { load().unwrap(); }", true);
    assertThat(new RustFrontEnd().read(source).facts())
        .singleElement()
        .isInstanceOf(Fact.Unwrap.class);
  }

  @Test
  void promptsNeedATestOfStdinOrAnOption() {
    file(
            "p1-non-interactive-source",
            """
        use dialoguer::Confirm;
        use std::io::{self, IsTerminal};
        fn main() {
            if io::stdout().is_terminal() { Confirm::new().interact(); } // <- here
            if io::stdin().is_terminal() { Confirm::new().interact(); } else {
                rpassword::prompt_password("Key: "); // <- here
            }
            if io::stdin().is_terminal() || lucky() { Confirm::new().interact(); } // <- here
            print!("Name: ");
            io::stdin().read_line(&mut name); // <- here
        }
        """)
        .misses();
    file(
            "p1-non-interactive-source",
            """
        use std::io::{stdin, IsTerminal};
        fn attended() -> bool { stdin().is_terminal() }
        fn ask() { inquire::Text::new("Name").prompt(); }
        fn first() { if !attended() { bail!("pass --name"); } ask(); }
        fn second(args: Args) { let go = args.yes || inquire::Confirm::new("Go?").prompt()?; }
        fn third() { ensure!(stdin().is_terminal(), "pass --name"); ask(); }
        """)
        .passes();
    file("p1-non-interactive-source", "fn main() { std::io::stdin().read_line(&mut row); }")
        .isNotApplicable();
  }

  @Test
  void colourNeedsATerminalTestAndNoColor() {
    String red = "const RED: &str = \"\\x1b[31m\";\n";
    file("p1-tty-detection-source", red + "fn f(job: Job) { job.is_terminal(); }").misses();
    file("p1-tty-detection-source", red + "fn f() { atty::is(atty::Stream::Stdout); }").passes();
    file("p6-no-color", red + "fn f() { std::env::var(\"TODO_NO_COLOR\"); } // NO_COLOR").misses();
    file("p6-no-color", red + "#[test] fn f() { std::env::var(\"NO_COLOR\"); }").misses();
    file("p6-no-color", red + "use std::env; fn f() { env::var_os(\"NO_COLOR\"); }").passes();
    file("p6-no-color", "use colored::Colorize;").passes();
    file("p6-no-color", "use owo_colors::OwoColorize;").misses();
    file("p6-no-color", "fn f() { print!(\"\\x1b[2J\"); line.contains(\"\\x1b[31m\"); }")
        .isNotApplicable();
  }

  private static String derived(String settings) {
    return """
        use clap::{Parser, Subcommand};
        #[derive(Parser)]
        struct Cli {
            /// Print less
            #[arg(short, long%s)]
            quiet: bool,
            #[command(subcommand)]
            command: Action,
        }
        #[derive(Subcommand)]
        enum Action { Add { title: String }, List(list::Args) }
        """
        .formatted(settings);
  }

  @Test
  void derivedOptionsHaveVariablesAndReachSubcommands() {
    file("p1-env-flags-source", derived(", env = \"TODO_QUIET\"")).passes();
    file("p1-env-flags-source", derived("")).misses();
    file("p6-global-flags", derived(", global = true")).passes();
    file("p6-global-flags", derived(", global = false")).misses();
  }

  @Test
  void typesOfOneNameAreToldApartByModule() {
    String limit = "#[derive(clap::Args)] pub struct Args { #[arg(long)] limit: usize }";
    files("p7-output-clamping", "src/main.rs", derived(""), "src/list.rs", limit).passes();
    files("p7-output-clamping", "src/main.rs", derived(""), "src/add.rs", limit).misses();
  }

  @Test
  void builtCommandsOwnTheirArguments() {
    String code =
        """
        use clap::{arg, Arg, ArgAction, Command};
        fn cap() -> Arg { Arg::new("limit").long("limit") }
        fn main() {
            let search = Command::new("search").arg(arg!(-n --limit <N> "At most so many"));
            Command::new("todo")
                .arg(Arg::new("json").long("json").action(ArgAction::SetTrue).global(true))
                .subcommand(search)
                .subcommand(Command::new("list")%s)
                .get_matches();
        }
        """;
    file("p7-output-clamping", code.formatted(".args([cap()])")).passes();
    file("p7-output-clamping", code.formatted("")).misses();
    file("p6-global-flags", code.formatted("")).passes();
    file("p2-structured-output", code.formatted("")).passes();
    file("p7-output-clamping", "use std::process::Command; fn f() { Command::new(\"ls\"); }")
        .isUnverified();
  }

  @Test
  void jsonIsFoundInEachParser() {
    String id = "p2-structured-output";
    file(
            id,
            "#[derive(Parser)] struct Cli { #[arg(long)] output: Option<Shape> } enum Shape { Text, Json }")
        .passes();
    file(id, "#[derive(StructOpt)] struct Cli { #[structopt(long)] json: bool }").passes();
    file(id, "#[derive(FromArgs)] struct Cli { #[argh(switch)] json: bool }").passes();
    file(id, "fn f() { match arg { Short('j') | Long(\"json\") => json = true, _ => {} } }")
        .passes();
    file(id, "fn f() { if arg == \"--json\" {} }").passes();
    file(id, "#[derive(Parser)] struct Cli { #[arg(long)] output: PathBuf, json: String }")
        .misses();
  }

  @Test
  void signInNeedsAWayWithoutBrowser() {
    String login = "fn login() { webbrowser::open(url); }\n";
    file("p1-headless-auth", login).misses();
    file("p1-headless-auth", login + "fn f() { client.exchange_device_code(); }").passes();
    file("p1-headless-auth", "fn docs() { webbrowser::open(url); }").isNotApplicable();
  }

  @Test
  void errorsStayOffStdout() {
    file(
            "p2-output-module",
            """
        fn main() {
            if let Err(cause) = run() { println!("{cause}"); } // <- here
            println!("error: no such item"); // <- here
            println!("Errors: {}", count);
            eprintln!("error: no such item");
        }
        """)
        .misses();
    file(
            "p2-output-module",
            "fn main() { match run() { Ok(e) => println!(\"{e}\"), Err(e) => eprintln!(\"{e}\") } }")
        .passes();
  }

  @Test
  void printsStayInTheCommandLineLayer() {
    judgeModule("p7-naked-println", "fn save() { println!(\"saved\"); }").misses();
    judgeModule(
            "p7-naked-println",
            "fn save() { writeln!(out, \"saved\"); if verbose { println!(\"saved\"); } }")
        .passes();
    judgeModule("p7-naked-println", "fn save() { if !verbose { println!(\"saved\"); } }").misses();
    judgeModule("p7-naked-println", "fn save() { if !verbosity.quiet() { println!(\"saved\"); } }")
        .passes();
    files(
            "p7-naked-println",
            "src/main.rs",
            "fn main() {}",
            "build.rs",
            "fn emit() { println!(\"cargo:x\"); }")
        .passes();
  }

  @Test
  void errorTypesAndTheirHome() {
    String type = "#[derive(Debug, thiserror::Error)] enum Failure { Missing }";
    file("p4-error-types", type).passes();
    file("p4-error-types", "use std::error::Error; struct Oops; impl Error for Oops {}").passes();
    file("p4-error-types", "use std::io::Error; struct ErrorCount(u32);").misses();
    files("p4-error-module", "src/main.rs", "fn main() {}", "src/error.rs", type).passes();
    file("p4-error-module", "fn main() {}\n" + type).misses();
  }

  @Test
  void exitsAreNamedAndAtTheEntryPoint() {
    file(
            "p4-exit-codes",
            """
        use std::process::{exit as quit, ExitCode};
        fn run() -> i32 { if bad() { return 4; } 0 } // <- here
        fn main() {
            quit(3); // <- here
            ExitCode::from(2); // <- here
            quit(1);
            quit(run());
        }
        """)
        .misses();
    file("p4-exit-codes", "const USAGE: i32 = 2; fn main() { std::process::exit(USAGE); }")
        .passes();
    judgeModule("p4-process-exit", "use std::process::*; fn f() { exit(1); }").misses();
    judgeModule("p4-process-exit", "fn exit(code: i32) {} fn f() { exit(1); span.exit(); }")
        .passes();
  }

  @Test
  void parserErrorsAreHandled() {
    file("p4-try-parse", "use clap::Parser; fn main() { Cli::parse(); }").misses();
    file(
            "p4-try-parse",
            "use clap::Parser; fn main() { Cli::try_parse(); Url::parse(text); text.parse(); }")
        .passes();
    file("p4-try-parse", "fn main() { cli().get_matches(); }").misses();
    file(
            "p4-try-parse",
            "use clap::Parser; impl Cli { fn parse() { Self::try_parse(); } } fn main() { Cli::parse(); }")
        .passes();
  }

  @Test
  void rejectionsListTheValues() {
    String code =
        "fn f() { match %s.as_str() { \"csv\" => 1, \"tsv\" => 2, other => bail!(\"%s\") }; }";
    file("p4-enumerate-valid-set", code.formatted("args.format", "unknown format {other}"))
        .misses();
    file("p4-enumerate-valid-set", code.formatted("args.format", "unknown format; use csv or tsv"))
        .passes();
    file("p4-enumerate-valid-set", code.formatted("args.format", "unknown")).isUnverified();
    file(
            "p4-enumerate-valid-set",
            code.formatted("args.format", "unknown format").replace("bail", "unreachable"))
        .isUnverified();
    file("p4-enumerate-valid-set", code.formatted("header", "unknown header"))
        .isUnverified("declares its commands in no way");
  }

  @Test
  void tracesNeedDebug() {
    String print = "eprintln!(\"{}\", Backtrace::force_capture());";
    file("p4-stack-trace-source", "fn main() { " + print + " }").misses();
    file("p4-stack-trace-source", "fn main() { if args.debug { " + print + " } }").passes();
  }

  @Test
  void serversHandleSigterm() {
    String server = "use tokio::net::TcpListener; fn f() { TcpListener::bind(address); }\n";
    file("p6-sigterm", server + "fn g() { tokio::signal::ctrl_c(); kill(child, SIGTERM); }")
        .misses();
    file(
            "p6-sigterm",
            server
                + "use tokio::signal::unix::SignalKind; fn g() { select! { _ = signal(SignalKind::terminate()) => {} } }")
        .passes();
    file("p6-sigterm", server + "fn g() { signal_hook::flag::register(SIGTERM, flag); }").passes();
    file("p6-sigterm", "fn main() { loop { work(); } }").isNotApplicable();
  }

  @Test
  void pagersCanBeTurnedOff() {
    file("p6-no-pager", "fn f() { std::process::Command::new(\"less\"); }").misses();
    file(
            "p6-no-pager",
            "fn f() { let pager = std::env::var(\"PAGER\")?; std::process::Command::new(pager); }")
        .passes();
    file("p6-no-pager", "fn f() { clap::Command::new(\"more\"); }").isNotApplicable();
  }

  @Test
  void clientsHaveTimeouts() {
    file("p6-timeout", "use reqwest::Client; fn f() { Client::new(); }").misses();
    file("p6-timeout", "fn f() { reqwest::Client::builder().timeout(limit).build(); }").passes();
    file("p6-timeout", "use reqwest::blocking::Client; fn f() { Client::new(); }").passes();
    file("p6-timeout", "use crate::db::Client; fn f() { Client::new(); }").isNotApplicable();
  }

  @Test
  void projectRows() {
    file("p5-dry-run", derived("")).misses();
    file("p5-dry-run", derived(" = \"dry-run\", global = true")).passes();
    file("p6-completions", derived("")).misses();
    file("p6-completions", derived("") + "use clap_complete::generate;").passes();
    files(
            "p6-completions",
            "src/main.rs",
            derived(""),
            "build.rs",
            "use clap_complete::generate_to;")
        .passes();
    file("p6-dependencies", derived("")).misses();
    file(
            "p6-dependencies",
            derived("") + "fn f() { println!(\"{}\", serde_json::to_string(&row)?); }")
        .passes();
  }

  @Test
  void aBrokenFileIsRefusedAndADeepOneIsRead() {
    assertThatThrownBy(
            () -> new RustFrontEnd().read(new SourceText("a.rs", "fn main( {{{ ]", false)))
        .isInstanceOf(Unparsable.class);
    file(
            "code-unwrap",
            "fn main() { " + "f(".repeat(5000) + "x.unwrap()" + ")".repeat(5000) + "; }")
        .misses();
  }

  @Test
  void aPromptMayStandInForAnOption() {
    file(
            "p1-non-interactive-source",
            """
        use dialoguer::Input;
        fn a(args: Args) { args.name.clone().unwrap_or_else(|| Input::new().interact().unwrap()); }
        fn b(args: Args) { match &args.name { Some(n) => n, None => Input::new().interact()? }; }
        fn c(cli: Cli) { if let Some(n) = cli.name { n } else { Input::new().interact()? }; }
        fn d(args: Args) { match args.name { Some(n) => Input::new().interact()?, None => 0 }; } // <- here
        fn e(cache: Cache) { cache.name.unwrap_or_else(|| Input::new().interact().unwrap()); } // <- here
        """)
        .misses();
  }

  @Test
  void writingToStdoutIsPrinting() {
    judgeModule(
            "p7-naked-println",
            """
        use std::io::{self, Write};
        fn save(out: &mut impl Write) {
            writeln!(io::stdout(), "saved"); // <- here
            let handle = &mut io::stdout().lock();
            write!(handle, "saved"); // <- here
            writeln!(io::stderr(), "saved");
            writeln!(out, "saved");
        }
        """)
        .misses();
  }

  @Test
  void aTypeThatIsDisplayedIsAnErrorOnlyInAFileForErrors() {
    String code = "use std::fmt; pub struct Stop; impl fmt::Display for Stop {}";
    files("p4-error-module", "src/error.rs", code).passes("Stop");
    judgeModule("p4-error-types", code).misses();
  }

  @Test
  void aVariantHasTheSummaryOfItsPayload() {
    String code =
        """
        use clap::Parser;
        #[derive(Parser)] enum Tool { Init(Init) }
        /// SUMMARY
        #[derive(Parser)] struct Init { shell: String }
        """;
    file("p5-dry-run", code.replace("SUMMARY", "Generate the shell hook")).isNotApplicable();
    file("p5-dry-run", code.replace("SUMMARY", "Start a notebook")).misses();
  }

  @Test
  void theConstantsOfExitCodeAreExitsWithNames() {
    file(
            "p4-exit-codes",
            "use std::process::ExitCode;\nfn main() -> ExitCode { if ok() { ExitCode::SUCCESS } else { ExitCode::FAILURE } }")
        .passes("2 exits");
    file("p4-exit-codes", "fn main() { note(Status::FAILURE); }").isNotApplicable();
  }

  @Test
  void aLimitOnConnectingIsNoTimeout() {
    file("p6-timeout", "fn main() { reqwest::Client::builder().connect_timeout(limit); }").misses();
    file("p6-timeout", "fn main() { reqwest::Client::builder().read_timeout(limit); }").passes();
  }

  @Test
  void aFreeFunctionNamedParseDoesNotHideTheParser() {
    String parser = "use clap::Parser;\n#[derive(Parser)] struct Cli {}\n";
    judgeModule("p4-try-parse", parser + "pub fn parse() -> Cli { Cli::parse() } // <- here")
        .misses();
    judgeModule("p4-try-parse", parser + "impl Shelf { fn parse() {} }\nfn f() { Shelf::parse(); }")
        .isUnverified();
  }

  @Test
  void variantsThatAllCarryDataAreNoChoices() {
    String parser = "#[derive(clap::Parser)] struct Cli { #[arg(long)] size: Size }\n";
    file("p4-enumerate-valid-set", parser + "enum Size { Bytes(u64), Share(f32) }")
        .isNotApplicable();
    file("p4-enumerate-valid-set", parser + "enum Size { Small, Large }").passes();
  }
}
