/** Checks of AGENTS-CLI 0.1: pages for AI agents. */
@NullMarked
package dev.anc.check.agents;

import org.jspecify.annotations.NullMarked;
