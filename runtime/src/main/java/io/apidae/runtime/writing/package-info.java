/**
 * What generated writers call: held values, encodings, codecs and the splitting of messages. Programs need none of it,
 * and no decoder uses it. Uses {@code runtime}, {@code bits}, {@code link}, {@code packet}, {@code support} and
 * {@code time}.
 */
package io.apidae.runtime.writing;
