/** The skill bundle, and the agent hosts that it is installed for. */
@NullMarked
package dev.anc.skill;

import org.jspecify.annotations.NullMarked;
