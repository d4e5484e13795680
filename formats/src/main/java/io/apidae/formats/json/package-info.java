/** JSON Lines, and the text of values that other formats agree with. Uses {@code encode}. */
@NullMarked
package io.apidae.formats.json;

import org.jspecify.annotations.NullMarked;
