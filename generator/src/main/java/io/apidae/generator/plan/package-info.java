/** Decides which classes a mission has and what everything in them is called. Uses only the schema. */
@NullMarked
package io.apidae.generator.plan;

import org.jspecify.annotations.NullMarked;
