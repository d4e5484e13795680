/** Finding files, sharing them out, and remembering those that a stream has taken. Uses {@code options}. */
@NullMarked
package io.apidae.spark.files;

import org.jspecify.annotations.NullMarked;
