/**
 * A link's description, and the receiver and transmitter that are put together from it.
 * Uses {@code coding}, {@code packet}, {@code stream}, {@code count}, {@code framing}, {@code unit}, {@code frame},
 * {@code symbol}, {@code iterative}, {@code turbo} and {@code ldpc}.
 */
package io.apidae.runtime.link;
