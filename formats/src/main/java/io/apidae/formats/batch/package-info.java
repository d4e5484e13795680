/** Rows gathered in column batches, and the threads that encode them. */
@NullMarked
package io.apidae.formats.batch;

import org.jspecify.annotations.NullMarked;
