package io.apidae.schema.check;

import io.apidae.schema.layout.Extent;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.StructDef;
import java.util.ArrayList;
import java.util.List;

/** Lays out the parts of a word. */
final class WordParts {
    private WordParts() {}

    static List<Member> place(FieldScope scope, StructDef.Word word) {
        List<Member> members = new ArrayList<>();
        for (ItemUse entry : scope.entries) {
            Item.Part part = (Item.Part) entry.item;
            members.stream()
                    .filter(earlier -> ((Item.Part) earlier.definition()).bits().overlaps(part.bits()))
                    .findFirst()
                    .ifPresent(earlier -> scope.catalog.diagnostics.error(
                            part.place(),
                            "'" + part.name() + "' takes bits " + part.bits() + ", which overlap '" + earlier.name()
                                    + "'"));
            int shift = word.bitZeroIsLsb()
                    ? part.bits().low().intValue()
                    : word.bits() - 1 - part.bits().high().intValue();
            members.add(new Member(
                    part,
                    Position.fixed(0),
                    new Storage.Part(part.type(), shift),
                    List.of(),
                    null,
                    Extent.of(part.type().bits()),
                    Position.START,
                    LazyValue.of(entry).reading(),
                    VerificationCheck.check(entry, part.verification())));
        }
        return members;
    }
}
