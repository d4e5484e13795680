package io.apidae.formats.json;

import io.apidae.formats.batch.BatchEncoder;
import io.apidae.formats.batch.OutputBuffer;
import io.apidae.formats.batch.RowBatch;
import io.apidae.formats.batch.Workers;
import io.apidae.reader.message.IoFailure;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Writes one JSON object a line, for each packet, joined message or rejection. */
public final class JsonLinesEncoder extends BatchEncoder {
    /** Small enough that the values and their text stay in a core's cache. */
    private static final int BLOCK_WEIGHT = 1 << 18;

    private static final int BLOCK_OVERHEAD = 4 << 20;

    private final OutputStream out;
    private final String name;
    private Block block = new Block();

    /** Makes an encoder into a stream, which messages call by this name. */
    public JsonLinesEncoder(OutputStream out, String name, Content content) {
        super(content, true);
        this.out = out;
        this.name = name;
    }

    @Override
    protected void added(RowBatch batch, long weight, long capacity) {
        block.order.add(batch);
        block.weight += batch.weight() - weight;
        if (batch.rows() == 1) {
            block.batches.add(batch);
            block.overhead += batch.overhead();
        }
        if (block.weight >= BLOCK_WEIGHT || block.overhead >= BLOCK_OVERHEAD) {
            Block full = next();
            workers.start(full, full.weight + full.overhead, full::recycleAll);
        }
    }

    @Override
    public void flush() {
        drain();
        try {
            out.flush();
        } catch (IOException e) {
            throw IoFailure.cannot("write " + name, e);
        }
    }

    @Override
    public void finish() {
        flush();
    }

    @Override
    protected void release() {
        try (out) {
            drain();
        } catch (IOException e) {
            throw IoFailure.cannot("write " + name, e);
        }
    }

    private void drain() {
        if (!block.order.isEmpty()) {
            Block last = next();
            workers.run(last, last::recycleAll);
        }
        workers.await();
    }

    private Block next() {
        Block full = block;
        block = new Block();
        full.batches.forEach(BatchEncoder::seal);
        return full;
    }

    /** Some lines, of any types. */
    private final class Block implements Workers.Job {
        final List<RowBatch> batches = new ArrayList<>();
        final List<RowBatch> order = new ArrayList<>();
        long weight;
        long overhead;

        @Override
        public Runnable encode(OutputBuffer text) {
            batches.forEach(batch -> batch.reader(JsonRows.class, JsonRows::new).rewind());
            for (RowBatch batch : order) {
                batch.reader(JsonRows.class, JsonRows::new).writeNext(text);
            }
            return () -> {
                try {
                    out.write(text.bytes, 0, text.size);
                } catch (IOException e) {
                    throw IoFailure.cannot("write " + name, e);
                }
            };
        }

        void recycleAll() {
            batches.forEach(JsonLinesEncoder.this::recycle);
        }
    }
}
