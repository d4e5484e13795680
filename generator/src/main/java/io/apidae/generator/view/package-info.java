/** Writes the flyweight class of a packet or struct. Uses {@code plan} and {@code code}. */
@NullMarked
package io.apidae.generator.view;

import org.jspecify.annotations.NullMarked;
