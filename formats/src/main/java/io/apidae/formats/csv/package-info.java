/** Tables as CSV (RFC 4180), with the value text of JSON Lines. Uses {@code batch}, {@code json} and {@code table}. */
@NullMarked
package io.apidae.formats.csv;

import org.jspecify.annotations.NullMarked;
