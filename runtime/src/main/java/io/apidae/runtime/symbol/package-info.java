/**
 * Internal: turns a demodulator's symbols, in any orientation, into the bit stream that holds CADUs or into the data of
 * turbo and LDPC codewords, and back. Uses {@code viterbi}, {@code iterative}, {@code stream} and {@code frame}.
 */
package io.apidae.runtime.symbol;
