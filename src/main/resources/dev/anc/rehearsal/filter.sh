#!/bin/sh
case "$*" in
  --help | -h)
    echo 'filter 1.0.0
Prints the lines that match.

USAGE:
    filter [OPTIONS] PATTERN [PATH ...]

ARGS:
    <PATTERN>    What to look for
    <PATH>...    The files to read; - is stdin

OPTIONS:
        --json
            Print the matches as JSON.
        --sort <ORDER>
            The order, one of: name, size. The default is name.
        --log-level <LEVEL>
            How much to say (info, debug, silent), for example:

                filter --log-level debug word
        --max-count <N>
            Stop after N matches. See also the FILTER_LIMIT environment variable.
    -o, --output <FILE>
            Write to this file.
    -V, --version
            Print the version.

    filter --json word notes.txt'
    ;;
  --version) echo 'filter 1.0.0' ;;
  *)
    echo "error: found argument '$1', which was not expected" >&2
    exit 2
    ;;
esac
