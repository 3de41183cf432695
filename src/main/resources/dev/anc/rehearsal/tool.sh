#!/bin/sh
case "$*" in
  *--help | -h)
    echo 'Keeps a list of notes.

Usage: tool [OPTIONS] <COMMAND> [FILE]...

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
  $ tool list --json'
    ;;
  --version | -V) echo 'tool 1.0.0' ;;
  'list --json') echo '[{"id": 1}]' ;;
  list) echo 'one note' ;;
  *)
    echo "error: unexpected argument '$1'; try 'tool --help'" >&2
    exit 2
    ;;
esac
