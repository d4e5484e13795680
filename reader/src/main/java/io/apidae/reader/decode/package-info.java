/**
 * One run of the receiver from a source to an output, or over a split of a file, and why it decoded nothing. Uses {@code detect}, {@code input}
 * and {@code message}.
 */
@NullMarked
package io.apidae.reader.decode;

import org.jspecify.annotations.NullMarked;
