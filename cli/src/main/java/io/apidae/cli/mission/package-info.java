/** Finds a mission's generated class: built in, or made from descriptors. Uses {@code console}. */
@NullMarked
package io.apidae.cli.mission;

import org.jspecify.annotations.NullMarked;
