/** What checks may ask for. It plans the probes and keeps to what is safe. */
@NullMarked
package dev.anc.evidence;

import org.jspecify.annotations.NullMarked;
