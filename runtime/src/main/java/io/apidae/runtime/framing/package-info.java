/**
 * Internal: finds packets in a stream that has no transfer frames. Uses {@code count}, {@code packet} and
 * {@code stream}.
 */
package io.apidae.runtime.framing;
