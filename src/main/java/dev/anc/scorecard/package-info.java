/** Turns results into score, coverage, audience and badge, and writes them as JSON. */
@NullMarked
package dev.anc.scorecard;

import org.jspecify.annotations.NullMarked;
