tool: pdfbox-app
version: "3.0.3"
framework: picocli
runs:
  - args: [version]
    exit: 0
    out: "pdfbox version [3.0.3]\n"
    kind: clean
  - args: []
    exit: 0
    err: "Error: Subcommand required\nUsage: pdfbox [COMMAND] [OPTIONS]\nCommands:\n"
    kind: rejected
    need: known-command
  - args: [anc-no-such-thing]
    exit: 0
    err: "Unmatched argument at index 0: 'anc-no-such-thing'\nDid you mean: pdfbox print or pdfbox encrypt?\n"
    kind: rejected
    need: known-command
  - args: ["export:text"]
    exit: 0
    err: "Missing required option: '--input=<infile>'\nGets the text out of a PDF\nUsage: pdfbox extracttext [-hV] [-addFileName] [-alwaysNext] [-append]\n"
    kind: rejected
    need: option:--input
  - args: ["export:text", -i, example.pdf]
    exit: 0
    err: "Error extracting the text [NoSuchFileException]: example.pdf\n"
    kind: failed
    need: file:example.pdf
  - args: ["export:text", -i]
    exit: 0
    err: "Missing required parameter for option '--input' (<infile>)\nGets the text out of a PDF\nUsage: pdfbox extracttext [-hV] [-addFileName] [-alwaysNext] [-append]\n"
    kind: rejected
    need: option-value:--input
  - args: ["export:text", -i, a.pdf, --anc-no-such-option]
    exit: 0
    err: "Unknown option: '--anc-no-such-option'\nGets the text out of a PDF\nUsage: pdfbox extracttext [-hV] [-addFileName] [-alwaysNext] [-append]\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [split, -i, a.pdf, -split, example]
    exit: 0
    err: "Invalid value for option '-split': 'example' is not an int\nSplits a PDF\nUsage: pdfbox pdfsplit [-hV] [-password[=<password>]] [-endPage=<endPage>]\n"
    kind: rejected
    need: value:integer
  - args: ["export:text", -i, a.pdf]
    exit: 0
    err: "Error extracting the text [IOException]: Error: End-of-File, expected a line at offset 2\n"
    kind: failed
  - args: [fromtext, -i, a.txt, -o, a.pdf]
    exit: 0
    err: "Dec 25, 2026 4:21:46 AM org.apache.pdfbox.pdmodel.font.FileSystemFontProvider loadDiskCache\nWARNING: 22 new fonts were found, rebuilding the cache\nDec 25, 2026 4:21:46 AM org.apache.pdfbox.pdmodel.font.FileSystemFontProvider <init>\n"
    kind: clean
  - args: [merge]
    exit: 0
    err: "Missing required options: '--input=<infile>', '--output=<outfile>'\nJoins PDFs\nUsage: pdfbox merge [-hV] -o=<outfile> -i=<infile> [-i=<infile>]...\n"
    kind: rejected
    need: option:--input
  - args: [decode]
    exit: 0
    err: "Missing required parameter: 'inputfile'\nDecodes the streams of a PDF\nUsage: pdfbox writedecodeddoc [-hV] [-skipImages] [-password[=<password>]]\n"
    kind: rejected
    need: operand
  - args: [fromtext, -i, a, -o, b, -pageSize, example]
    exit: 0
    err: "Invalid value for option '-pageSize': expected one of [LETTER, LEGAL, A0, A1, A2, A3, A4, A5, A6] (case-sensitive) but was 'example'\nMakes a PDF from text\nUsage: pdfbox texttopdf [-hV] [-landscape] [-charset=<charset>]\n"
    kind: rejected
    need: choice:LETTER
  - args: [debug]
    exit: 0
    err: "Unmatched argument at index 0: 'debug'\nDid you mean: pdfbox decode or pdfbox render or pdfbox decrypt?\n"
    kind: rejected
    need: known-command
  - args: [decode, a, b, c]
    exit: 0
    err: "Unmatched argument at index 3: 'c'\nDecodes the streams of a PDF\nUsage: pdfbox writedecodeddoc [-hV] [-skipImages] [-password[=<password>]]\n"
    kind: rejected
    need: fewer-operands
  - args: [help, split]
    exit: 0
    out: "Usage: pdfbox [COMMAND] [OPTIONS]\nCommands:\n  decrypt    Decrypts a PDF\n"
    kind: usage
