/* Decodes VIIRS zones with libaec. Each is its count of samples, its length in bytes, and its stream. */
#include "harness.h"
#include <libaec.h>

static size_t word(unsigned char *at) {
    return at[0] << 8 | at[1];
}

static size_t prepare(unsigned char *input, size_t size) {
    size_t samples = 0;
    for (size_t at = 0; at < size; at += 4 + word(input + at + 2)) samples += word(input + at);
    return 2 * samples;
}

static void decode(unsigned char *input, size_t size, unsigned char *output) {
    for (size_t at = 0; at < size; at += 4 + word(input + at + 2)) {
        struct aec_stream zone = {
            .next_in = input + at + 4, .avail_in = word(input + at + 2),
            .next_out = output, .avail_out = 2 * word(input + at),
            .bits_per_sample = 15, .block_size = 8, .rsi = 128, .flags = AEC_DATA_PREPROCESS,
        };
        require(aec_buffer_decode(&zone) == AEC_OK, "a zone does not decode");
        output += 2 * word(input + at);
    }
}
