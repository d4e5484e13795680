/**
 * What every command shares: the standard streams, the terminal, Ctrl-C, the exit statuses, and errors worded for
 * users. It uses no other package.
 */
@NullMarked
package io.apidae.cli.console;

import org.jspecify.annotations.NullMarked;
