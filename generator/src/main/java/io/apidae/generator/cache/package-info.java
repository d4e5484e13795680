/**
 * Compiles a mission in memory, and keeps its classes in the user's cache. Uses {@code generator}, {@code compile}
 * and {@code project}.
 */
@NullMarked
package io.apidae.generator.cache;

import org.jspecify.annotations.NullMarked;
