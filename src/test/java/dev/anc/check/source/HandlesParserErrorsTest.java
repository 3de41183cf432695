package dev.anc.check.source;

import org.junit.jupiter.api.Test;

class HandlesParserErrorsTest extends SnippetChecks {
  HandlesParserErrorsTest() {
    super("main.py");
  }

  @Test
  void theEvidenceNamesTheStartThatHandlesThem() {
    files(
            "p4-try-parse",
            "app.py",
            """
            import click

            @click.group()
            def cli():
                pass
            """,
            "main.py",
            """
            import click
            from app import cli

            try:
                cli(standalone_mode=False)
            except click.ClickException as e:
                report(e)
            """)
        .passes("handled at main.py:5");
  }
}
