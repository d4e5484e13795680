/** Shows a format only some fields of each packet. It uses no other package. */
@NullMarked
package io.apidae.formats.select;

import org.jspecify.annotations.NullMarked;
