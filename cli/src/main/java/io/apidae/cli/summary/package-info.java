/** What a run shows of itself: its progress, its gaps and its summary. Uses {@code console}. */
@NullMarked
package io.apidae.cli.summary;

import org.jspecify.annotations.NullMarked;
