/** Makes one file of packets from recordings that overlap, for {@code apidae merge}. Packets wait in one temporary file, and what is known of them is sorted in others. Uses {@code console} and {@code output}. */
@NullMarked
package io.apidae.cli.merge;

import org.jspecify.annotations.NullMarked;
