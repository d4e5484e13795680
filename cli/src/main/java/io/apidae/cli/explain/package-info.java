/** Shows one packet field by field, for {@code apidae explain}. Uses {@code console} and {@code summary}. */
@NullMarked
package io.apidae.cli.explain;

import org.jspecify.annotations.NullMarked;
