tool: pandoc
version: "2.17.1.1"
framework: none
runs:
  - args: [--version]
    exit: 0
    out: "pandoc 2.17.1.1\nCompiled with pandoc-types 1.22.2.1, texmath 0.12.4, skylighting 0.12.3.1,\nciteproc 0.6.0.1, ipynb 0.2\n"
    kind: clean
  - args: [example.md]
    exit: 1
    err: "pandoc: example.md: openBinaryFile: does not exist (No such file or directory)\n"
    kind: failed
    need: file:example.md
  - args: [--anc-no-such-option]
    exit: 6
    err: "Unknown option --anc-no-such-option.\nTry pandoc --help for more information.\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [-t, example]
    exit: 22
    err: "Unknown output format: example\n"
    kind: failed
  - args: [-o]
    exit: 6
    err: "option `-o' requires an argument FILE\nTry pandoc --help for more information.\n"
    kind: rejected
    need: option-value:-o
  - args: [--columns, example]
    exit: 6
    err: "columns must be a number above 0\n"
    kind: rejected
    need: value:integer
  - args: [-s, a.md, -t, html]
    exit: 0
    out: "<!DOCTYPE html>\n<html xmlns=\"http://www.w3.org/1999/xhtml\" lang=\"\" xml:lang=\"\">\n<head>\n"
    err: "[WARNING] This format requires a <title> element that is not empty.\n  Falling back to 'a'.\n  To specify one, use --metadata title=\"...\".\n"
    kind: clean
  - args: [a.md, -o, a.pdf]
    exit: 47
    err: "pdflatex not found. Please choose another --pdf-engine or install pdflatex\n"
    kind: blocked
    need: program:pdflatex
  - args: ["https://api.example.test/a.md"]
    exit: 61
    err: "Could not fetch https://api.example.test/a.md\nHttpExceptionRequest Request {\n (ConnectionFailure Network.Socket.getAddrInfo\n"
    network: true
    kind: failed
    need: network
  - args: [a.md, -F, anc-no-such-thing]
    exit: 83
    err: "Error running the filter anc-no-such-thing:\nCould not find executable anc-no-such-thing\n"
    kind: failed
    need: record
  - args: [--wrap, example]
    exit: 6
    err: "--wrap has to be auto, none, or preserve\n"
    kind: rejected
    need: choice:auto
