/**
 * Makes synthetic packets, from a seed or from JSON Lines, and sends them down a link. Uses {@code console},
 * {@code filter} and {@code output}.
 */
@NullMarked
package io.apidae.cli.simulate;

import org.jspecify.annotations.NullMarked;
