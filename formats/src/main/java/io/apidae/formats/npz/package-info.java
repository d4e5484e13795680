/** Tables as NumPy's archives of arrays. Uses {@code batch} and {@code table}. */
@NullMarked
package io.apidae.formats.npz;

import org.jspecify.annotations.NullMarked;
