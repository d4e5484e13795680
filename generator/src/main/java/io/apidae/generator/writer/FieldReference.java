package io.apidae.generator.writer;

import io.apidae.generator.plan.ViewPlan;

/**
 * A field as another struct's writer reaches it.
 *
 * @param owner the chain of variables that leads to its writer, ending in a dot
 * @param view the struct that has it
 */
record FieldReference(String owner, ViewPlan view, WriterField stored) {}
