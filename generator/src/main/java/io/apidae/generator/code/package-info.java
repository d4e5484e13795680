/** Pieces of Java that every generated class is made of: expressions, literals and comments. Uses {@code plan}. */
@NullMarked
package io.apidae.generator.code;

import org.jspecify.annotations.NullMarked;
