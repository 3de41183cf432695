package dev.anc.evidence;

/** A trial, and one run of it. */
public record TrialRun(Trial trial, Run run) {}
