/** Compiles and loads generated source in memory. Uses only the runtime, as the class path. */
@NullMarked
package io.apidae.generator.compile;

import org.jspecify.annotations.NullMarked;
