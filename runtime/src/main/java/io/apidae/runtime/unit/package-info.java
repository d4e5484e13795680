/**
 * Internal: cuts a stream into units by a framing other than the space packet's own length, and finds the packets in
 * each. Uses {@code bits}, {@code count}, {@code packet} and {@code stream}.
 */
package io.apidae.runtime.unit;
