/** Internal: the turbo codes (CCSDS 131.0-B, section 6). Uses {@code iterative} and {@code simd}. */
package io.apidae.runtime.turbo;
