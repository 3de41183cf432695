tool: alembic
version: "1.20.1"
framework: argparse
runs:
  - args: [--version]
    exit: 0
    out: "alembic 1.20.1\n"
    kind: clean
  - args: []
    exit: 2
    err: "usage: alembic [-h] [--version] [-c CONFIG] [-n NAME] [-x X] [--raiseerr] [-q]\n               {branches,check,current,downgrade,edit,ensure_version,heads,history,init,list_templates,merge,revision,show,stamp,upgrade}\n               ...\nalembic: error: too few arguments\n"
    kind: rejected
    need: known-command
  - args: [current]
    exit: 255
    out: "FAILED: No 'script_location' key was found in the configuration.\n"
    kind: failed
    need: config
  - args: [init]
    exit: 2
    err: "usage: alembic init [-h] [-t TEMPLATE] [--package] directory\nalembic init: error: the following arguments are required: directory\n"
    kind: rejected
    need: operand
  - args: [init, example]
    exit: 0
    out: "Creating the directory /tmp/.anc-probe/work/example ...  done\nCreating the directory /tmp/.anc-probe/work/example/versions ...  done\nGenerating /tmp/.anc-probe/work/example/script.py.mako ...  done\n"
    kind: clean
  - args: [init, example]
    exit: 255
    out: "FAILED: The directory example already exists and is not empty\n"
    kind: failed
    need: new-name
  - args: [anc-no-such-thing]
    exit: 2
    err: "usage: alembic [-h] [--version] [-c CONFIG] [-n NAME] [-x X] [--raiseerr] [-q]\n               {branches,check,current}\n               ...\nalembic: error: argument {branches,check,current}: invalid choice: 'anc-no-such-thing' (choose from 'branches', 'check', 'current')\n"
    kind: rejected
    need: known-command
  - args: [heads]
    exit: 0
    kind: empty
  - args: [current]
    exit: 1
    err: "Traceback (most recent call last):\n  File \"/usr/lib/tool/alembic\", line 8, in <module>\n    raise exc.NoSuchModuleError(\nsqlalchemy.exc.NoSuchModuleError: Can't load plugin: sqlalchemy.dialects:driver\n"
    kind: crashed
  - args: [show, example]
    exit: 255
    out: "FAILED: Can't locate the revision 'example'\n"
    kind: failed
    need: record
  - args: [revision, -m, example]
    exit: 0
    out: "Generating /tmp/.anc-probe/work/m/versions/a68c2791508c_example.py ...  done\n"
    kind: clean
  - args: [upgrade]
    exit: 2
    err: "usage: alembic upgrade [-h] [--sql] [--tag TAG] revision\nalembic upgrade: error: the following arguments are required: revision\n"
    kind: rejected
    need: operand
  - args: [list_templates]
    exit: 0
    out: "Available templates:\n\ngeneric - For one database.\nmultidb - For several databases.\n"
    kind: clean
  - args: [heads, --anc-no-such-option]
    exit: 2
    err: "usage: alembic [-h] [--version] [-c CONFIG] [-n NAME] [-x X] [--raiseerr] [-q]\n               {branches,check,current,downgrade,edit,ensure_version,heads,history,init,list_templates,merge,revision,show,stamp,upgrade}\n               ...\nalembic: error: unrecognized arguments: --anc-no-such-option\n"
    kind: rejected
    need: known-option:--anc-no-such-option
