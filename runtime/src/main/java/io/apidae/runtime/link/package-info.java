/**
 * A link's description, and the receiver and transmitter that are put together from it.
 * Uses {@code coding}, {@code packet}, {@code stream}, {@code count}, {@code framing}, {@code unit}, {@code frame} and
 * {@code symbol}.
 */
package io.apidae.runtime.link;
