/**
 * Soft-decision decoding of the K=7, rate 1/2 convolutional code (CCSDS 131.0-B, section 3).
 * Internal; uses {@code simd}.
 */
package io.apidae.runtime.viterbi;
