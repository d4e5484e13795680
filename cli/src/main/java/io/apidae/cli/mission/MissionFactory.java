package io.apidae.cli.mission;

import io.apidae.runtime.Mission;

/** A generated mission class, from which each stream gets a mission of its own. */
public final class MissionFactory {
    private final Class<? extends Mission> type;

    private MissionFactory(Class<? extends Mission> type) {
        this.type = type;
    }

    static MissionFactory load(String className, ClassLoader loader) {
        try {
            return new MissionFactory(Class.forName(className, true, loader).asSubclass(Mission.class));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the class " + className + " is missing", e);
        }
    }

    /** Makes a mission with its settings at their defaults. */
    public Mission newMission() {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make a " + type.getName() + ": " + e.getCause(), e);
        }
    }
}
