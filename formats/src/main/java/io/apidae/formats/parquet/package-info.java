/**
 * Tables as Parquet. It alone uses the Parquet library, and none of the library's classes that need Hadoop. Uses
 * {@code table}.
 */
@NullMarked
package io.apidae.formats.parquet;

import org.jspecify.annotations.NullMarked;
