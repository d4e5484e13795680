package io.apidae.schema;

import org.jspecify.annotations.Nullable;

/**
 * How descriptors are read.
 *
 * @param root the name or path of the XTCE container at which packets start, or null to find it
 * @param strict whether an XTCE container that has to be left out is an error, rather than a warning
 * @param base a built-in mission to which the files add, or null
 * @param includePath where an include is sought as a resource, if it is neither beside its file nor bundled
 */
public record LoadOptions(
        @Nullable String root,
        boolean strict,
        @Nullable String base,
        @Nullable ClassLoader includePath) {
    public static final LoadOptions DEFAULT = new LoadOptions(null, false);

    public LoadOptions(@Nullable String root, boolean strict) {
        this(root, strict, null, null);
    }

    public LoadOptions basedOn(@Nullable String mission) {
        return new LoadOptions(root, strict, mission, includePath);
    }

    public LoadOptions including(@Nullable ClassLoader path) {
        return new LoadOptions(root, strict, base, path);
    }
}
