/** JSON Lines. Uses {@code batch}. */
@NullMarked
package io.apidae.formats.json;

import org.jspecify.annotations.NullMarked;
