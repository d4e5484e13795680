package io.apidae.schema.check;

import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.model.Descriptor;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.LinkDef;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.SettingDef;
import io.apidae.schema.model.StructDef;
import io.apidae.schema.source.Diagnostics;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks a whole descriptor, finding every fault in one run, and lays it out. */
public final class Checker {
    private Checker() {}

    /** Returns the layout, which is sound only if no error has been reported. */
    public static MissionLayout check(Descriptor descriptor, Diagnostics diagnostics) {
        PFields pFields = new PFields();
        MissionLayout fixed = layOut(descriptor, pFields, diagnostics);
        if (pFields.isEmpty() || diagnostics.hasErrors()) {
            return fixed;
        }
        // Only now is it known which P-fields have room for a second byte.
        Diagnostics again = new Diagnostics();
        MissionLayout layout = layOut(descriptor, pFields.decided(true), again);
        return again.hasErrors() ? layOut(descriptor, pFields.decided(false), new Diagnostics()) : layout;
    }

    /** Returns the layout of a sound descriptor, with each P-field whose value is not stated taken to be one byte. */
    public static MissionLayout withShortPFields(Descriptor descriptor) {
        return layOut(descriptor, new PFields(), new Diagnostics());
    }

    private static MissionLayout layOut(Descriptor descriptor, PFields pFields, Diagnostics diagnostics) {
        try {
            return layOut(descriptor, new Catalog(descriptor, pFields, diagnostics));
        } catch (Catalog.TooLargeException e) {
            return new MissionLayout(
                    descriptor.name(), descriptor.doc(), List.of(), List.of(), List.of(), List.of(), null);
        }
    }

    private static MissionLayout layOut(Descriptor descriptor, Catalog catalog) {
        Diagnostics diagnostics = catalog.diagnostics;
        descriptor.enums().forEach(each -> checkEnum(each, diagnostics));
        for (SettingDef setting : new DefinitionIndex<>("setting", descriptor.settings(), diagnostics).all()) {
            catalog.settings.put(setting.name(), SettingCheck.check(setting, catalog));
        }
        List<PacketLayout> checked = descriptor.packets().stream()
                .map(packet -> new PacketCheck(catalog, packet).check())
                .toList();
        List<LinkDef> links = List.copyOf(new DefinitionIndex<>("link", descriptor.links(), diagnostics).all());
        links.forEach(link -> LinkCheck.check(link, diagnostics));
        StructLayout recordHeader = LinkCheck.recordHeader(links, catalog);
        List<PacketLayout> packets = checked.stream()
                .map(packet -> packet.remembered(
                        catalog.remembered.contains(packet.name()), catalog.cyclic.contains(packet.name())))
                .toList();
        // Holders come before what they hold, so that an inner struct is checked among the names around it.
        Set<String> held = descriptor.structs().stream()
                .flatMap(struct -> struct.body().items().stream())
                .map(Checker::structNamed)
                .collect(Collectors.toSet());
        for (StructDef struct : descriptor.structs().stream()
                .sorted(Comparator.comparing(each -> held.contains(each.name())))
                .toList()) {
            if (!catalog.usedStructs.contains(struct.name())) {
                new StructPlanner(FieldScope.ofStruct(catalog, struct, true), StructPlanner.Origin.PACKET)
                        .struct(struct);
            }
        }
        return new MissionLayout(
                descriptor.name(),
                descriptor.doc(),
                List.copyOf(catalog.settings.values()),
                packets,
                Routes.of(packets, catalog),
                links,
                recordHeader);
    }

    private static String structNamed(Item item) {
        if (item instanceof Item.Field field && field.type() instanceof FieldType.Struct struct) {
            return struct.name().text();
        }
        return item instanceof Item.Splice splice ? splice.struct().text() : "";
    }

    private static void checkEnum(EnumDef definition, Diagnostics diagnostics) {
        List<EnumDef.Entry> sorted = definition.entries().stream()
                .sorted(Comparator.comparing(entry -> entry.values().low()))
                .toList();
        EnumDef.Entry highest = null;
        for (EnumDef.Entry entry : sorted) {
            Range values = entry.values();
            boolean high = values.low().bitLength() == Long.SIZE && BoundTerm.UNSIGNED_64.contains(values);
            if (!BoundTerm.SIGNED_64.contains(values)
                    && !(high && sorted.get(0).values().low().signum() >= 0)) {
                diagnostics.error(entry.place(), values + " does not fit 64 bits with the other values, or spans 2^63");
            }
            if (highest != null && highest.values().overlaps(values)) {
                diagnostics.error(
                        entry.place(),
                        "duplicate value in enum '" + definition.name() + "': " + values + " ('" + entry.label()
                                + "') overlaps " + highest.values() + " ('"
                                + highest.label() + "')");
            }
            if (highest == null || values.high().compareTo(highest.values().high()) > 0) {
                highest = entry;
            }
        }
    }
}
