/**
 * Internal: follows the sequence counts of packets and frames, source by source, in bounded memory.
 * Uses {@code packet}.
 */
package io.apidae.runtime.count;
