/** The data source {@code apidae}, of which only the options are public. Uses every other package. */
@NullMarked
package io.apidae.spark;

import org.jspecify.annotations.NullMarked;
