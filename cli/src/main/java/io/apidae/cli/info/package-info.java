/**
 * Takes stock of an input and words the result, for {@code apidae info}. Uses {@code console}, {@code mission} and
 * {@code summary}.
 */
@NullMarked
package io.apidae.cli.info;

import org.jspecify.annotations.NullMarked;
