package dev.anc.source;

import dev.anc.check.source.Snippets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Branches guard alike in every language. */
class GuardTest {
  private static final String TRACES = "p4-stack-trace-source";
  private static final String PROMPTS = "p1-non-interactive-source";

  @TempDir Path folder;

  @Test
  void theBranchWithoutDebuggingIsOpen() {
    Snippets.judge(
            folder,
            TRACES,
            "a.py",
            """
            import os, traceback
            def off(args):
                if not args.debug: traceback.print_exc()  # <- here
            def unset():
                if os.getenv("DEBUG"): raise
                traceback.print_exc()  # <- here
            def on(args):
                quiet = not args.verbose
                if quiet: return
                traceback.print_exc()
            def negated(args):
                if not args.no_traceback: traceback.print_exc()
            def compared(args):
                if args.verbose < 2: return
                traceback.print_exc()
            """,
            "a.js",
            """
            function off() { if (opts.verbose) log(); else console.trace(); } // <- here
            function on() { if (!process.env.DEBUG) return; console.trace(); }
            """,
            "a.go",
            """
            package a
            import "runtime/debug"
            func off() { if !opts.Verbose { debug.PrintStack() } } // <- here
            func on() { if os.Getenv("DEBUG") == "" { return }; debug.PrintStack() }
            """,
            "a.rs",
            """
            fn off() { if !args.debug { TRACE; } } // <- here
            fn arm() { match args.debug { true => {}, false => TRACE } } // <- here
            fn counted() { match args.verbose { 0 => {}, _ => TRACE } }
            fn on() { if var("DEBUG").is_err() { return; } TRACE; }
            """
                .replace("TRACE", "eprintln!(\"{}\", Backtrace::force_capture())"),
            "A.java",
            """
            class A {
              void off() { if (!verbose) e.printStackTrace(); } // <- here
              void on() { if (!verbose) return; e.printStackTrace(); }
            }
            """)
        .misses();
  }

  @Test
  void anElseIfThatLeavesGuardsTheRestIfTheBranchesBeforeItLeaveToo() {
    Snippets.judge(
            folder,
            PROMPTS,
            "a.js",
            """
            import ask from 'prompts';
            function a() { if (done) { return; } else if (!process.stdin.isTTY) { return; } ask(q); }
            function b() { if (done) { log(); } else if (!process.stdin.isTTY) { return; } ask(q); } // <- here
            """,
            "a.go",
            """
            package a
            import "github.com/AlecAivazis/survey/v2"
            func c() { if done { return } else if !term.IsTerminal(0) { return }; survey.AskOne(q) }
            func d() { if done { log() } else if !term.IsTerminal(0) { return }; survey.AskOne(q) } // <- here
            """,
            "a.rs",
            """
            use dialoguer::Confirm;
            fn e() { if done { return; } else if !stdin().is_terminal() { return; } q.interact(); }
            fn f() { if done { log(); } else if !stdin().is_terminal() { return; } q.interact(); } // <- here
            """)
        .misses();
  }
}
