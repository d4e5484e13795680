/**
 * What a build needs, from Maven or the command line: descriptors in folders and jars, and generated source in a
 * folder. Uses {@code generator} and {@code compile}.
 */
@NullMarked
package io.apidae.generator.project;

import org.jspecify.annotations.NullMarked;
