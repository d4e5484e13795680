/**
 * The page of {@code apidae report}: what is gathered as packets stream by, in bounded memory, and its HTML. Uses
 * {@code console} and {@code summary}.
 */
@NullMarked
package io.apidae.cli.report;

import org.jspecify.annotations.NullMarked;
