/**
 * What a program sees of generated decoders: missions, packets, handlers and rejections. Uses {@code bits},
 * {@code link}, {@code packet}, {@code relay} and {@code time}.
 */
package io.apidae.runtime;
