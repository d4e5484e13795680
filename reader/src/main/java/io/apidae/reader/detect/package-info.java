/** Works out from the start of an input how it is laid out, and how sure that is. Uses {@code input}. */
@NullMarked
package io.apidae.reader.detect;

import org.jspecify.annotations.NullMarked;
