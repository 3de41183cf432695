/** Installs the skill bundle into the folders of agent hosts, and keeps it up to date. */
@NullMarked
package dev.anc.skill;

import org.jspecify.annotations.NullMarked;
