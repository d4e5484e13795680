/** Shows a handler only the packets of some APIDs or times. It uses the runtime alone. */
@NullMarked
package io.apidae.reader.filter;

import org.jspecify.annotations.NullMarked;
