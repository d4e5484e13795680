/**
 * Internal: carries input across chunks, accounts for its bytes, and knows what lies around each packet.
 * Uses {@code packet}.
 */
package io.apidae.runtime.stream;
