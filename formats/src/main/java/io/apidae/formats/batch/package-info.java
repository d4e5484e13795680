/** Rows gathered in column batches, and the threads that encode them. Uses {@code limits}. */
@NullMarked
package io.apidae.formats.batch;

import org.jspecify.annotations.NullMarked;
