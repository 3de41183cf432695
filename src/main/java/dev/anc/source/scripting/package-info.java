/**
 * What the front ends of Python, JavaScript and TypeScript share. A {@code Script} is one indexed
 * file in any of them, and a {@code ScriptDialect} holds what differs.
 */
@NullMarked
package dev.anc.source.scripting;

import org.jspecify.annotations.NullMarked;
