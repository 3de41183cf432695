- id: anc
  name: anc
  description: Check the source and the project's files for what makes a tool hard for an AI agent to use.
  language: unsupported_script
  minimum_pre_commit_version: 4.4.0
  entry: bin/anc
  args: [--source, --quiet, --fail-on, fail]
  pass_filenames: false
  always_run: true
