package io.apidae.runtime.frame;

import io.apidae.runtime.annotation.Nullable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** A virtual channel's packet assemblers: one, or in USLP one for each MAP that has been met. */
final class Assemblers {
    private final @Nullable PacketAssembler[] byMap;
    private final List<PacketAssembler> all = new ArrayList<>();
    private final IntFunction<PacketAssembler> maker;

    Assemblers(int maps, IntFunction<PacketAssembler> maker) {
        this.maker = maker;
        byMap = new PacketAssembler[maps + 1];
    }

    void accept(byte[] bytes, PacketZone zone, long inputOffset) {
        PacketAssembler assembler = byMap[zone.map + 1];
        if (assembler == null) {
            assembler = maker.apply(zone.map);
            byMap[zone.map + 1] = assembler;
            all.add(assembler);
        }
        assembler.accept(bytes, zone, inputOffset);
    }

    /** A frame that is missing may have been of any MAP. */
    void forEach(Consumer<PacketAssembler> action) {
        for (int i = 0; i < all.size(); i++) {
            action.accept(all.get(i));
        }
    }

    boolean any(Predicate<PacketAssembler> test) {
        return all.stream().anyMatch(test);
    }

    long pendingOffset() {
        return all.stream().mapToLong(PacketAssembler::pendingOffset).reduce(Long.MAX_VALUE, Math::min);
    }

    long held() {
        long sum = 0;
        for (int i = 0; i < all.size(); i++) {
            sum += all.get(i).held();
        }
        return sum;
    }
}
