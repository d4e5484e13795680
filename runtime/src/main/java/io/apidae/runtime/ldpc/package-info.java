/** Internal: the AR4JA and C2 LDPC codes (CCSDS 131.0-B, section 7). Uses {@code iterative} and {@code simd}. */
package io.apidae.runtime.ldpc;
