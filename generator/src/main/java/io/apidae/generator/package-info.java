/**
 * Turns layouts into Java source. Internal. Uses {@code plan}, {@code view}, {@code mission} and {@code writer}.
 */
@NullMarked
package io.apidae.generator;

import org.jspecify.annotations.NullMarked;
