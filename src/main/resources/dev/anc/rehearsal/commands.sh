#!/bin/sh
case "$*" in
  *--help | -h)
    echo 'Keeps a list of notes.

Usage: commands [OPTIONS] <COMMAND> [FILE]...

Commands:
  list    List the notes
  delete  Delete a note

Options:
  -q, --quiet            Print less
      --json             Print JSON
      --color <WHEN>     When to colour [default: auto] [possible values: auto, always, never]
      --token=TOKEN      The token of the server [env: TOOL_TOKEN]
      --generate <KIND>  Print shell completions: bash, zsh or fish
  -h, --help             Print help
  -V, --version          Print the version

Examples:
  $ commands list --json'
    ;;
  --version | -V) echo 'commands 1.0.0' ;;
  'list --json') echo '[{"id": 1}]' ;;
  list) echo 'one note' ;;
  *)
    echo "error: unexpected argument '$1'; try 'commands --help'" >&2
    exit 2
    ;;
esac
