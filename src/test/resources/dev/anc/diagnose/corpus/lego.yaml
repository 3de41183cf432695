tool: lego
version: "4.9.1"
framework: urfave-cli
runs:
  - args: [--version]
    exit: 0
    out: "lego version dev linux/amd64\n"
    kind: clean
  - args: []
    exit: 0
    out: "NAME:\n   lego - a client for certificates\n\nUSAGE:\n"
    kind: usage
  - args: [anc-no-such-thing]
    exit: 3
    err: "No help topic for 'anc-no-such-thing'\n"
    kind: rejected
    need: known-command
  - args: [run]
    exit: 1
    err: "2026/12/25 04:21:24 Please specify --domains/-d (or --csr/-c if there is a CSR)\n"
    kind: failed
    need: option:--domains
  - args: [--anc-no-such-option]
    exit: 1
    out: "Incorrect Usage. flag provided but not defined: -anc-no-such-option\n\nNAME:\n   lego - a client for certificates\n"
    err: "2026/12/25 04:21:24 flag provided but not defined: -anc-no-such-option\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [list]
    exit: 0
    out: "No certificates were found.\n"
    kind: empty
  - args: [--http-timeout, example, list]
    exit: 1
    out: "Incorrect Usage. invalid value \"example\" for flag -http-timeout: parse error\n\nNAME:\n   lego - a client for certificates\n"
    err: "2026/12/25 04:21:24 invalid value \"example\" for flag -http-timeout: parse error\n"
    kind: rejected
    need: value:integer
    unsolved: true
  - args: [--email]
    exit: 1
    out: "Incorrect Usage. flag needs an argument: -email\n\nNAME:\n   lego - a client for certificates\n"
    err: "2026/12/25 04:21:24 flag needs an argument: -email\n"
    kind: rejected
    need: option-value:--email
  - args: [-d, example.test, run]
    exit: 1
    err: "2026/12/25 04:21:24 You have to give an account (an email address) using --email or -m\n"
    kind: failed
    need: option:--email
  - args: [-d, example.test, -m, "a@example.test", -s, "https://api.example.test", --http, run]
    exit: 1
    err: "2026/12/25 04:21:25 No key found for a@example.test. Making a P256 key.\n2026/12/25 04:21:25 Could not make a client: get directory at 'https://api.example.test': Get \"https://api.example.test\": dial tcp: lookup api.example.test on 127.0.0.53:53: dial udp 127.0.0.53:53: connect: network is unreachable\n"
    network: true
    kind: failed
    need: network
  - args: [-d, example.test, -m, "a@example.test", -s, "http://127.0.0.1:8765", --http, run]
    exit: 1
    err: "2026/12/25 04:21:25 No key found for a@example.test. Making a P256 key.\n2026/12/25 04:21:25 Could not make a client: the directory is missing its registration URL\n"
    answered: 200
    kind: failed
    need: server-answer
  - args: [-d, example.test, -m, "a@example.test", -s, "http://127.0.0.1:8765", --http, run]
    exit: 1
    err: "2026/12/25 04:21:25 No key found for a@example.test. Making a P256 key.\n2026/12/25 04:21:25 Could not make a client: get directory at 'http://127.0.0.1:8765': acme: error: 0 :: GET :: http://127.0.0.1:8765 ::  ::\n"
    answered: 500
    kind: failed
    need: server-answer
  - args: [dnshelp, -c, example]
    exit: 1
    err: "2026/12/25 04:21:25 \"example\" is not supported yet\n"
    kind: failed
  - args: [-d, example.test, -m, "a@example.test", -s, "http://127.0.0.1:8765", revoke]
    exit: 1
    err: "2026/12/25 04:21:25 No key found for a@example.test. Making a P256 key.\n2026/12/25 04:21:25 Could not make a client: the directory is missing its registration URL\n"
    answered: 200
    kind: failed
    need: server-answer
  - args: [list, --anc-no-such-option]
    exit: 1
    out: "Incorrect Usage: flag provided but not defined: -anc-no-such-option\n\nNAME:\n   lego list - Show certificates and accounts.\n"
    err: "2026/12/25 04:21:25 flag provided but not defined: -anc-no-such-option\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [dnshelp]
    exit: 0
    out: "The credentials of DNS providers must be given in environment variables.\nTo see the page of a provider:\n  $ lego dnshelp -c code\n"
    kind: clean
