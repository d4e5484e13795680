/** What every format implements and shares. It uses no other package. */
@NullMarked
package io.apidae.formats.encode;

import org.jspecify.annotations.NullMarked;
