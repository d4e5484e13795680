/** Holds packets against the limits of their fields. */
@NullMarked
package io.apidae.formats.limits;

import org.jspecify.annotations.NullMarked;
