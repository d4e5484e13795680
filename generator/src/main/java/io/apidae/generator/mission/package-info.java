/** Writes the classes that a mission has once: itself, its handler, its dispatcher and its enums. Uses {@code plan}, {@code code} and {@code view}. */
@NullMarked
package io.apidae.generator.mission;

import org.jspecify.annotations.NullMarked;
