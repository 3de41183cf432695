/** Which files belong to a project: the walk, git's rules, and what is vendored or built. */
@NullMarked
package dev.anc.target.walk;

import org.jspecify.annotations.NullMarked;
