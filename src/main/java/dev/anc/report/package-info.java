/** Renders a scorecard, with one renderer a format. */
@NullMarked
package dev.anc.report;

import org.jspecify.annotations.NullMarked;
