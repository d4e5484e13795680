/** A folder with one table for each type of packet, in any file format. Uses {@code encode}. */
@NullMarked
package io.apidae.formats.table;

import org.jspecify.annotations.NullMarked;
