package io.apidae.schema.reference;

import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.model.EnumDef;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Gathers a page's blocks, and ends it with the structs and enums that they link to. */
final class PageBuilder {
    private final List<Page.Block> blocks = new ArrayList<>();
    private final List<StructLayout> structs = new ArrayList<>();
    private final List<EnumDef> enums = new ArrayList<>();
    private final IdentityHashMap<Object, String> anchors = new IdentityHashMap<>();

    void add(Page.Block block) {
        if (!(block instanceof Page.Table table && table.rows().isEmpty())) {
            blocks.add(block);
        }
    }

    void paragraph(String text) {
        if (!text.isBlank()) {
            add(new Page.Paragraph(Page.Cell.of(text)));
        }
    }

    /** Adds a table under its title, unless it has no rows. */
    void table(String title, List<String> headings, List<Page.Row> rows) {
        if (!title.isEmpty() && !rows.isEmpty()) {
            add(new Page.Heading(2, title, ""));
        }
        add(new Page.Table(headings, rows).withoutEmptyColumns());
    }

    String linkTo(StructLayout struct) {
        return "#" + anchor(struct, structs, "struct-");
    }

    String linkTo(EnumDef labels) {
        return "#" + anchor(labels, enums, "enum-");
    }

    List<Page.Block> finish() {
        if (!structs.isEmpty()) {
            add(new Page.Heading(2, "Structs", ""));
            paragraph("Positions count from the start of the struct.");
        }
        // Describing one struct may add others.
        for (int i = 0; i < structs.size(); i++) {
            describe(structs.get(i));
        }
        if (!enums.isEmpty()) {
            add(new Page.Heading(2, "Enums", ""));
        }
        for (EnumDef labels : enums) {
            add(new Page.Heading(3, labels.name(), anchor(labels, enums, "enum-")));
            table(
                    "",
                    List.of("Value", "Label"),
                    labels.entries().stream()
                            .map(entry -> Page.Row.of(entry.values().toString(), entry.label()))
                            .toList());
        }
        return blocks;
    }

    private void describe(StructLayout struct) {
        String anchor = anchor(struct, structs, "struct-");
        add(new Page.Heading(3, struct.name(), anchor));
        paragraph(struct.notes().doc());
        Storage.Scalar word = struct.word();
        paragraph(Wording.list(
                Wording.size(struct.extent()),
                word == null
                        ? ""
                        : "one word, read " + (word.order() == ByteOrder.LITTLE_ENDIAN ? "little" : "big")
                                + "-endian and then cut, with bits counted here from its most significant end",
                struct.notes().source().isEmpty()
                        ? ""
                        : "source: " + struct.notes().source()));
        FieldTable fields = new FieldTable(struct, anchor, this, false);
        add(fields.bitMap());
        add(fields.table());
    }

    /** Anchors are numbered, so that no user's text is in them. */
    private <T> String anchor(T definition, List<T> listed, String prefix) {
        return anchors.computeIfAbsent(definition, unused -> {
            listed.add(definition);
            return prefix + listed.size();
        });
    }
}
