/**
 * Where a command's output goes: a file or standard output, as packets or through a format. Uses {@code console} and
 * {@code filter}.
 */
@NullMarked
package io.apidae.cli.output;

import org.jspecify.annotations.NullMarked;
