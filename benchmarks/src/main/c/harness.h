/*
 * What the C contenders share. Each is run as `harness INPUT OUTPUT SECONDS`: it decodes INPUT over
 * and over for that long, writes the last result to OUTPUT, and prints its passes per microsecond.
 * INPUT is read into a block that the contender may convert in place, which is not timed.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* The exit status of a contender that cannot run on this machine. */
#define UNAVAILABLE 77

/* Makes ready for the input, and returns the size of the output. */
static size_t prepare(unsigned char *input, size_t size);
static void decode(unsigned char *input, size_t size, unsigned char *output);

static void require(int condition, const char *failure) {
    if (!condition) {
        fprintf(stderr, "harness: %s\n", failure);
        exit(1);
    }
}

static double micros(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e6 + now.tv_nsec / 1e3;
}

int main(int argc, char **argv) {
    require(argc == 4, "usage: harness INPUT OUTPUT SECONDS");
    FILE *file = fopen(argv[1], "rb");
    require(file && fseek(file, 0, SEEK_END) == 0, "cannot open the input");
    size_t size = ftell(file);
    unsigned char *input = (unsigned char *) malloc(size);
    rewind(file);
    require(input && fread(input, size, 1, file) == 1, "cannot read the input");

    size_t output_size = prepare(input, size);
    unsigned char *output = (unsigned char *) malloc(output_size);
    require(output != NULL, "out of memory");
    decode(input, size, output);
    long passes = 0;
    double start = micros(), elapsed;
    do {
        decode(input, size, output);
        passes++;
        elapsed = micros() - start;
    } while (elapsed < 1e6 * atof(argv[3]));

    file = fopen(argv[2], "wb");
    require(file && fwrite(output, output_size, 1, file) == 1 && fclose(file) == 0, "cannot write the output");
    printf("%.9e\n", passes / elapsed);
    return 0;
}
