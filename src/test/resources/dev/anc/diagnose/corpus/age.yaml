tool: age
version: "1.1.1"
framework: none
runs:
  - args: [--version]
    exit: 0
    out: "1.1.1\n"
    kind: clean
  - args: [-e]
    exit: 1
    err: "age: error: missing recipients\nage: hint: did you forget to give -r/--recipient, -R/--recipients-file or -p/--passphrase?\nage: report odd errors at https://example.test/report\n"
    kind: failed
    need: option:--recipient
  - args: [-r, example]
    exit: 1
    err: "age: error: unknown type of recipient: \"example\"\nage: report odd errors at https://example.test/report\n"
    kind: failed
  - args: [-d, example.json]
    exit: 1
    err: "age: error: failed to open the input \"example.json\": open example.json: no such file or directory\nage: report odd errors at https://example.test/report\n"
    kind: failed
    need: file:example.json
  - args: [--anc-no-such-option]
    exit: 2
    err: "flag provided but not defined: -anc-no-such-option\nUsage:\n    age [--encrypt] (-r RECIPIENT | -R PATH)... [--armor] [-o OUTPUT] [INPUT]\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [-r]
    exit: 2
    err: "flag needs an argument: -r\nUsage:\n    age [--encrypt] (-r RECIPIENT | -R PATH)... [--armor] [-o OUTPUT] [INPUT]\n"
    kind: rejected
    need: option-value:-r
  - args: [-p]
    exit: 1
    err: "age: error: could not read the passphrase: stdin is not a terminal, and there is no /dev/tty: open /dev/tty: no such device or address\nage: report odd errors at https://example.test/report\n"
    kind: failed
    need: terminal
  - args: [-d, -i, example.json]
    exit: 1
    err: "age: error: reading \"example.json\": failed to open the file: open example.json: no such file or directory\nage: report odd errors at https://example.test/report\n"
    kind: failed
    need: file:example.json
  - args: [a, b]
    exit: 1
    err: "age: error: too many INPUT arguments: \"a\" \"b\"\nage: hint: only one input file can be given\nage: report odd errors at https://example.test/report\n"
    kind: rejected
    need: fewer-operands
  - args: [-d]
    exit: 1
    err: "age: error: failed to read the header: failed to read intro: EOF\nage: report odd errors at https://example.test/report\n"
    kind: failed
    need: input
