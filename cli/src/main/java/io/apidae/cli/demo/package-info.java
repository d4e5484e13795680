/**
 * The synthetic pass of {@code apidae demo}, made with the typed writers. It is the one place here that knows a
 * mission. Uses {@code simulate}.
 */
@NullMarked
package io.apidae.cli.demo;

import org.jspecify.annotations.NullMarked;
