/** Tables as Parquet. Uses {@code batch} and {@code table}. */
@NullMarked
package io.apidae.formats.parquet;

import org.jspecify.annotations.NullMarked;
