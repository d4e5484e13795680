package io.apidae.schema.diff;

/**
 * One difference between two definitions.
 *
 * @param subject the packet, field, setting or link
 * @param breaks whether data that the old definition decodes may come out otherwise under the new one
 */
public record Change(String subject, String what, boolean breaks) {}
