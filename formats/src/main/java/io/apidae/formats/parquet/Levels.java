package io.apidae.formats.parquet;

import io.apidae.runtime.Column;
import io.apidae.runtime.ColumnVector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out a column's repetition and definition levels, by which Parquet records nesting, a run of values at a time. */
final class Levels {
    final Runs repetitions = new Runs();
    final Runs definitions = new Runs();

    /** The values and nulls of the column. */
    int count;

    private Step[] path = {};
    private long @Nullable [] nanos;

    /** One vector on the way down to the column. */
    private static final class Step {
        final ColumnVector vector;
        final int definition;
        final int lists;
        int index;
        int absences;

        Step(ColumnVector vector, int definition, int lists) {
            this.vector = vector;
            this.definition = definition;
            this.lists = lists;
        }
    }

    /**
     * Finds the levels of the last of some vectors, each of which is a child of the one before.
     *
     * @param times its values, if some are {@link Long#MIN_VALUE} and so null
     */
    void find(List<ColumnVector> vectors, int rows, long @Nullable [] times) {
        path = new Step[vectors.size()];
        nanos = times;
        int lists = 0;
        for (int i = 0; i < path.length; i++) {
            path[i] = new Step(vectors.get(i), i + 1 + lists, lists);
            lists += vectors.get(i).column().kind() == Column.Kind.LIST ? 1 : 0;
        }
        repetitions.begin(lists);
        definitions.begin(path.length + lists);
        count = 0;
        walk(0, rows, 0);
        repetitions.end();
        definitions.end();
    }

    /** Goes through some slots, the first of which has the given repetition level. */
    private void walk(int depth, int slots, int first) {
        Step step = path[depth];
        int repetition = first;
        for (int left = slots; left > 0; repetition = step.lists) {
            int run = Math.min(left, step.vector.absence(step.absences) - step.absences - step.index);
            if (run == 0) {
                step.absences++;
                add(repetition, step.lists, step.definition - 1, 1);
            } else {
                present(depth, run, repetition);
                step.index += run;
            }
            left -= Math.max(1, run);
        }
    }

    private void present(int depth, int run, int first) {
        Step step = path[depth];
        if (step.vector.column().kind() == Column.Kind.LIST) {
            for (int i = step.index; i < step.index + run; i++) {
                int elements = step.vector.ints()[i] - step.vector.start(i);
                int repetition = i == step.index ? first : step.lists;
                if (elements == 0) {
                    add(repetition, step.lists, step.definition, 1);
                } else {
                    walk(depth + 1, elements, repetition);
                }
            }
        } else if (depth + 1 < path.length) {
            walk(depth + 1, run, first);
        } else if (nanos == null) {
            add(first, step.lists, step.definition, run);
        } else {
            for (int i = 0; i < run; i++) {
                add(
                        i == 0 ? first : step.lists,
                        step.lists,
                        step.definition - (nanos[step.index + i] == Long.MIN_VALUE ? 1 : 0),
                        1);
            }
        }
    }

    private void add(int firstRepetition, int laterRepetition, int definition, int slots) {
        repetitions.add(firstRepetition, 1);
        repetitions.add(laterRepetition, slots - 1);
        definitions.add(definition, slots);
        count += slots;
    }
}
