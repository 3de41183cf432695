/** What is audited: the executable, the project and its config. */
@NullMarked
package dev.anc.target;

import org.jspecify.annotations.NullMarked;
