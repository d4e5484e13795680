/*
 * Decodes LDPC or turbo codewords with IT++. The input is 32-bit integers: the words of a header, then the code's
 * structure, and then each symbol's log-likelihood ratio in 1/4096, positive for 0, in the order that IT++ wants.
 */
#include "harness.h"
#include <itpp/itcomm.h>

enum { KIND, DATA_BITS, FIRST_DATA_BIT, SYMBOLS, CODEWORDS, STRUCTURE_WORDS, HEADER_WORDS };
enum { LDPC, MAX_LOG, LOG_MAP };

static itpp::LDPC_Code *ldpc;
static itpp::Turbo_Codec turbo;

static size_t prepare(unsigned char *input, size_t) {
    const int *header = (const int *) input, *structure = header + HEADER_WORDS;
    if (header[KIND] == LDPC) {
        /* Pairs of a check and a bit, in the order of the checks. */
        itpp::LDPC_Parity checks(structure[header[STRUCTURE_WORDS] - 2] + 1, header[SYMBOLS]);
        for (int i = 0; i < header[STRUCTURE_WORDS]; i += 2) checks.set(structure[i], structure[i + 1], 1);
        ldpc = new itpp::LDPC_Code(&checks);
        ldpc->set_exit_conditions(200, true, true);
    } else {
        itpp::ivec polynomials("19 27"), permutation(structure, header[DATA_BITS]);
        bool isMax = header[KIND] == MAX_LOG;
        turbo.set_parameters(polynomials, polynomials, 5, permutation, 10, isMax ? "LOGMAX" : "LOGMAP", isMax ? 0.7 : 1);
        turbo.set_scaling_factor(1.0 / 4096);
    }
    return (size_t) header[CODEWORDS] * header[DATA_BITS] / 8;
}

static void decode(unsigned char *input, size_t, unsigned char *output) {
    const int *header = (const int *) input, *next = header + HEADER_WORDS + header[STRUCTURE_WORDS];
    for (int word = 0; word < header[CODEWORDS]; word++, next += header[SYMBOLS]) {
        itpp::ivec received(next, header[SYMBOLS]), beliefs;
        itpp::bvec bits;
        if (header[KIND] == LDPC) {
            ldpc->bp_decode(received, beliefs);
            bits = beliefs < 0;
        } else {
            turbo.decode(itpp::to_vec(received), bits);
        }
        for (int i = 0; i < header[DATA_BITS]; i++) {
            *output = *output << 1 | bits[header[FIRST_DATA_BIT] + i].value();
            output += i % 8 == 7;
        }
    }
}
