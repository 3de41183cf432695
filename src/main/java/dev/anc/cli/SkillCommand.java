package dev.anc.cli;

import picocli.CommandLine.Command;

@Command(name = "skill", description = "Manage the skill bundle that teaches an agent to use anc.")
final class SkillCommand {}
