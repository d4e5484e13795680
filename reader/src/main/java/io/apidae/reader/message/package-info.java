/** What the user is told, and how failures to read or write are worded. It uses no other package. */
@NullMarked
package io.apidae.reader.message;

import org.jspecify.annotations.NullMarked;
