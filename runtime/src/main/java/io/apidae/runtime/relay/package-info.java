/** Passes packets on to a sink, at once or later. Uses {@code packet}. */
package io.apidae.runtime.relay;
