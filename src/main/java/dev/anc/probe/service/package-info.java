/**
 * What the stand-in server says. A {@link dev.anc.probe.service.Conversation} gives each request of
 * one probe to a chain of responders. Nothing here opens a socket or a file.
 */
@Internal
@NullMarked
package dev.anc.probe.service;

import dev.anc.text.Internal;
import org.jspecify.annotations.NullMarked;
