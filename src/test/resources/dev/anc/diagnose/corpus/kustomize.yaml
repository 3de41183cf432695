tool: kustomize
version: "5.8.1"
framework: cobra
runs:
  - args: [version]
    exit: 0
    out: "v5.8.1\n"
    kind: clean
  - args: [build]
    exit: 1
    err: "Error: unable to find any of 'kustomization.yaml', 'kustomization.yml' or 'Kustomization' in directory '/tmp/.anc-probe/work'\n"
    kind: failed
    need: file:kustomization.yaml
  - args: [build, example]
    exit: 1
    err: "Error: must build in a directory: not a valid directory: could not follow 'example' : lstat /tmp/.anc-probe/work/example: no such file or directory\n"
    kind: failed
    need: file:example
  - args: [create]
    exit: 0
    kind: empty
  - args: [create]
    exit: 1
    err: "Error: the kustomization file already exists\nUsage:\n  kustomize create [flags]\n"
    kind: failed
    need: new-name
  - args: [edit, add, resource]
    exit: 1
    err: "Error: must specify the file of a resource\nUsage:\n  kustomize edit add resource [flags]\n"
    kind: rejected
    need: operand
    unsolved: true
  - args: [edit, add, resource, example.yaml]
    exit: 1
    err: "Error: example.yaml has no match: must build in a directory: not a valid directory: could not follow '/tmp/.anc-probe/work/example.yaml' : lstat /tmp/.anc-probe/work/example.yaml: no such file or directory\nUsage:\n  kustomize edit add resource [flags]\n"
    kind: failed
    need: file:example.yaml
  - args: [edit, add, resource, example.yaml]
    exit: 1
    err: "Error: example.yaml has no match: must build in a directory: not a valid directory: could not follow '/tmp/.anc-probe/work/example.yaml' : lstat /tmp/.anc-probe/work/example.yaml: no such file or directory\nUsage:\n  kustomize edit add resource [flags]\n"
    kind: failed
    need: file:example.yaml
  - args: [edit, add, label, example]
    exit: 0
    kind: empty
  - args: [edit, set, replicas, example]
    exit: 1
    err: "Error: invalid replica, use this format: <name>=<count>\nUsage:\n  kustomize edit set replicas [flags]\n"
    kind: failed
    need: value:key-value
  - args: [edit]
    exit: 0
    out: "Changes a kustomization\n\nUsage:\n  kustomize edit [command]\n"
    kind: usage
  - args: [anc-no-such-thing]
    exit: 1
    err: "Error: unknown command \"anc-no-such-thing\" for \"kustomize\"\nRun 'kustomize --help' for usage.\n"
    kind: rejected
    need: known-command
  - args: [build, --anc-no-such-option]
    exit: 1
    err: "Error: unknown flag: --anc-no-such-option\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [edit, fix]
    exit: 0
    out: "Fixed fields:\n  patchesJson6902 -> patches\n  patchesStrategicMerge -> patches\n"
    kind: clean
  - args: [build, a, b]
    exit: 1
    err: "Error: specify just one path to kustomization.yaml\n"
    kind: rejected
    need: fewer-operands
    unsolved: true
