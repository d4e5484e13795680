/** A folder with a file for each type of packet. Uses {@code batch} and {@code json}. */
@NullMarked
package io.apidae.formats.table;

import org.jspecify.annotations.NullMarked;
