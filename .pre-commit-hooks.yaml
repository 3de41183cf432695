- id: anc
  name: anc
  description: Check the source and the project's files for what makes a tool hard for an AI agent to use.
  language: script
  entry: bin/anc
  args: [--source, --quiet, --fail-on, fail]
  pass_filenames: false
  always_run: true
