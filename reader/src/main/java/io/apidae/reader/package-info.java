/**
 * Reads a file or a stream as the command line does: start at {@link io.apidae.reader.TelemetryReader}. Uses
 * {@code decode}, {@code detect}, {@code input} and {@code message}.
 */
@NullMarked
package io.apidae.reader;

import org.jspecify.annotations.NullMarked;
