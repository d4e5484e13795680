/**
 * Takes stock of an input and words the result, for {@code apidae info}. Uses {@code console}, {@code decode},
 * {@code detect}, {@code input}, {@code mission}, {@code output} and {@code time}.
 */
@NullMarked
package io.apidae.cli.info;

import org.jspecify.annotations.NullMarked;
