tool: tox
version: "4.71.1"
framework: argparse
runs:
  - args: [--version]
    exit: 0
    out: "ROOT: No usable tox.ini or setup.cfg found, assuming an empty tox.ini\n4.71.1 from /usr/lib/tool/tox/__init__.py\n"
    kind: clean
  - args: [list]
    exit: 0
    out: "ROOT: No usable tox.ini or setup.cfg found, assuming an empty tox.ini\ndefault environments:\npy -> [no description]\n"
    kind: clean
  - args: [run, -e, example]
    exit: 254
    out: "ROOT: No usable tox.ini or setup.cfg found, assuming an empty tox.ini\nROOT: HandledError| the given environments were not found in the configuration file:\nexample\n"
    kind: failed
    need: record
    unsolved: true
  - args: [--anc-no-such-option]
    exit: 254
    out: "ROOT: No usable tox.ini or setup.cfg found, assuming an empty tox.ini\nROOT: HandledError| unrecognized arguments: --anc-no-such-option\nhint: to pass arguments to a command, put -- before them\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [-c, example.ini, list]
    exit: 254
    out: "ROOT: HandledError| the config file example.ini does not exist\n"
    kind: failed
    need: file:example.ini
  - args: [quickstart]
    exit: 0
    out: "ROOT: No usable tox.ini or setup.cfg found, assuming an empty tox.ini\ntox 4.71.1 quickstart has created /tmp/.anc-probe/work/tox.ini:\n[tox]\n"
    kind: clean
  - args: [--colored, example]
    exit: 2
    err: "usage: tox legacy [-h] [--colored {yes,no}]\ntox legacy: error: argument --colored: invalid choice: 'example' (choose from 'yes', 'no')\n"
    kind: rejected
    need: choice:yes
  - args: [config, -k]
    exit: 2
    err: "usage: tox config [-h] [--colored {yes,no}]\ntox config: error: argument -k: expected at least one argument\n"
    kind: rejected
    need: option-value:-k
