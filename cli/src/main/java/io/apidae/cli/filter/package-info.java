/** The flags that choose APIDs, fields and times. Uses {@code console}. */
@NullMarked
package io.apidae.cli.filter;

import org.jspecify.annotations.NullMarked;
