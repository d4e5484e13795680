/** Compares two missions by their layouts, so that YAML and XTCE compare alike. Uses {@code layout}, {@code model}, {@code reference}, {@code source} and {@code writer}. */
@NullMarked
package io.apidae.schema.diff;

import org.jspecify.annotations.NullMarked;
