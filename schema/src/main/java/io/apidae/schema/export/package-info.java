/** Writes a mission as XTCE. Uses {@code check}, {@code layout}, {@code model} and {@code source}. */
@NullMarked
package io.apidae.schema.export;

import org.jspecify.annotations.NullMarked;
