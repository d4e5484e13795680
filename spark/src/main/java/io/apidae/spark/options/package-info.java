/** What a user asks for, and the mission that it names. */
@NullMarked
package io.apidae.spark.options;

import org.jspecify.annotations.NullMarked;
