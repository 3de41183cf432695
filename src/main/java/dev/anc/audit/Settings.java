package dev.anc.audit;

import dev.anc.check.Check;
import dev.anc.evidence.Evidence;
import dev.anc.scorecard.Scorecard;
import dev.anc.spec.Profile;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What an audit is asked to do.
 *
 * @param invocation the call as it was typed
 * @param targetWords the words that name the target in another call of anc
 * @param checks those outside the conventions
 * @param conventionChecks the checks that the tool's claims add
 * @param narrowed whether only some checks were asked for
 * @param probes null where nothing may run
 * @param baseline an earlier scorecard, whose findings and lost names are tried
 */
public record Settings(
    String ancVersion,
    String invocation,
    List<String> targetWords,
    List<Check> checks,
    Function<Evidence, List<Check>> conventionChecks,
    boolean narrowed,
    @Nullable Profile profile,
    boolean includeTests,
    @Nullable Probing probes,
    @Nullable Scorecard baseline) {}
