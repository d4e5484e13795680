/** Writes the packet writers, which a mission has on request. Uses {@code plan}, {@code code} and {@code view}. */
@NullMarked
package io.apidae.generator.writer;

import org.jspecify.annotations.NullMarked;
