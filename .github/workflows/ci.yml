name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Allow the sandbox
        run: |
          sudo apt-get update
          sudo apt-get install -y bubblewrap zsh fish elvish
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: mvn -B -ntp verify
      - uses: ./
        with:
          isolation: sandbox
