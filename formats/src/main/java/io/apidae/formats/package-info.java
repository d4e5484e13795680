/**
 * Writes decoded packets to files: start at {@link io.apidae.formats.Format}. Only this package is public. It may use
 * every other package of this module.
 */
@NullMarked
package io.apidae.formats;

import org.jspecify.annotations.NullMarked;
