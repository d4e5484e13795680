/**
 * One run of the receiver from a source to an output, with its progress, its summary and its verdict. Uses
 * {@code console}, {@code detect}, {@code input} and {@code output}.
 */
@NullMarked
package io.apidae.cli.decode;

import org.jspecify.annotations.NullMarked;
