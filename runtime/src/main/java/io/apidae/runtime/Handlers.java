package io.apidae.runtime;

import java.util.IdentityHashMap;
import java.util.function.Consumer;

/**
 * A handler made of a lambda for each type of packet. It allocates nothing per packet.
 *
 * <pre>{@code
 * new Handlers().on(Housekeeping.class, p -> System.out.println(p.temperature()))
 * }</pre>
 */
public final class Handlers implements PacketHandler {
    private final IdentityHashMap<Class<?>, Consumer<Packet>> actions = new IdentityHashMap<>();
    private Consumer<Rejection> onRejection = rejection -> {};

    /** Makes a handler that does nothing yet. */
    public Handlers() {}

    /**
     * Adds an action for a generated packet class, after any that it has. {@code Packet.class} stands for each packet that
     * has none of its own. The packet is valid only during the call; its {@code copy()} can be kept.
     */
    public <P extends Packet> Handlers on(Class<P> type, Consumer<? super P> action) {
        actions.merge(type, packet -> action.accept(type.cast(packet)), Consumer::andThen);
        return this;
    }

    /** Adds an action for each packet that is bad, or that no descriptor defines. */
    public Handlers rejected(Consumer<Rejection> action) {
        onRejection = onRejection.andThen(action);
        return this;
    }

    @Override
    public void onPacket(Packet packet) {
        Consumer<Packet> own = actions.get(packet.getClass());
        Consumer<Packet> action = own == null ? actions.get(Packet.class) : own;
        if (action != null) {
            action.accept(packet);
        }
    }

    @Override
    public void onRejected(Rejection rejection) {
        onRejection.accept(rejection);
    }
}
