/** Principles, requirements, tiers and profiles. */
@NullMarked
package dev.anc.spec;

import org.jspecify.annotations.NullMarked;
