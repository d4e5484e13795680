/** Packets as Spark's types, filters and column batches. Uses {@code options}. */
@NullMarked
package io.apidae.spark.rows;

import org.jspecify.annotations.NullMarked;
