/** Where bytes come from, how they are wrapped, and the kinds of input. Uses {@code message}. */
@NullMarked
package io.apidae.reader.input;

import org.jspecify.annotations.NullMarked;
