/** Works out from the start of an input how it is laid out, and how sure that is. Uses {@code input}. */
@NullMarked
package io.apidae.cli.detect;

import org.jspecify.annotations.NullMarked;
