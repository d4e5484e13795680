/**
 * Where bytes come from, how they are wrapped, and the kinds of input. Uses {@code console}.
 */
@NullMarked
package io.apidae.cli.input;

import org.jspecify.annotations.NullMarked;
