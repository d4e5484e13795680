/**
 * Internal: finds CADUs, reads and writes transfer frames, and rebuilds each channel's packets.
 * Uses {@code coding}, {@code count}, {@code packet} and {@code stream}.
 */
package io.apidae.runtime.frame;
