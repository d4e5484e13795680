package io.apidae.schema.xtce;

import io.apidae.schema.model.Body;
import io.apidae.schema.model.Descriptor;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.Notes;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.SettingDef;
import io.apidae.schema.model.StructDef;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import io.apidae.schema.xtce.xml.NameDescription;
import io.apidae.schema.xtce.xml.Parameter;
import io.apidae.schema.xtce.xml.ParameterType;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The enums, structs and settings that packets share. */
final class SharedDefinitions {
    private final Diagnostics diagnostics;
    private final DefinitionNames enumNames = new DefinitionNames();
    private final DefinitionNames structNames = new DefinitionNames();
    private final DefinitionNames settingNames = new DefinitionNames();
    private final Map<ParameterType, EnumDef> enumsByType = new HashMap<>();
    private final Map<String, EnumDef> enums = new HashMap<>();
    private final Map<NameDescription, Map<List<Item>, String>> variants = new HashMap<>();
    private final Map<String, StructDef> structs = new HashMap<>();
    private final Map<Parameter, SettingDef> settings = new HashMap<>();

    SharedDefinitions(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    EnumDef enumeration(DataType type) {
        return enumsByType.computeIfAbsent(type.giving(each -> each.enumerations), this::readEnum);
    }

    private EnumDef readEnum(ParameterType type) {
        Map<Range, EnumDef.Entry> entries = new LinkedHashMap<>();
        for (ParameterType.Enumeration each : type.enumerations) {
            BigInteger low = XtceLiterals.integer(each, "value", each.value);
            Range values =
                    new Range(low, each.maxValue == null ? low : XtceLiterals.integer(each, "maxValue", each.maxValue));
            if (values.high().compareTo(low) < 0) {
                throw each.refuse("has a maxValue below its value");
            }
            String label = each.required(each.label, "label");
            EnumDef.Entry earlier = entries.putIfAbsent(values, new EnumDef.Entry(each.place(), values, label));
            if (earlier != null && !earlier.label().equals(label)) {
                diagnostics.warning(
                        each.place(),
                        values + " is labelled both '" + earlier.label() + "' and '" + label + "'; the first is used");
            }
        }
        EnumDef definition = new EnumDef(type.place(), enumNames.take(type), List.copyOf(entries.values()));
        enums.put(definition.name(), definition);
        return definition;
    }

    /** Returns the name of a struct of these items. A definition whose items differ between packets has several. */
    String struct(NameDescription source, List<Item> items) {
        Map<List<Item>, String> known = variants.computeIfAbsent(source, key -> new LinkedHashMap<>());
        String name = known.get(items);
        if (name == null) {
            name = known.isEmpty()
                    ? structNames.take(source)
                    : structNames.numbered(known.values().iterator().next());
            Body body = new Body(List.copyOf(items), null, null, 0);
            known.put(body.items(), name);
            structs.put(name, new StructDef(source.place(), name, body, null, new Notes(XtceLiterals.doc(source), "")));
        }
        return name;
    }

    SettingDef setting(Parameter parameter, NumberType type, @Nullable EnumDef labels, String initial) {
        Place place = parameter.place();
        return settings.computeIfAbsent(
                parameter,
                key -> new SettingDef(
                        place,
                        settingNames.take(parameter),
                        type,
                        labels == null ? null : new Text(place, labels.name()),
                        new Text(place, initial),
                        XtceLiterals.doc(parameter)));
    }

    /** Returns a descriptor of some packets and settings, with just the definitions that they use. */
    Descriptor describe(
            Place place, String name, String doc, List<PacketDef> packets, Collection<SettingDef> settingsUsed) {
        Set<String> enumsUsed = new LinkedHashSet<>();
        Set<String> structsUsed = new LinkedHashSet<>();
        settingsUsed.stream()
                .flatMap(each -> Stream.ofNullable(each.enumName()))
                .forEach(each -> enumsUsed.add(each.text()));
        packets.forEach(packet -> collect(packet.body(), enumsUsed, structsUsed));
        return new Descriptor(
                place,
                name,
                doc,
                List.copyOf(settingsUsed),
                enumsUsed.stream().map(enums::get).toList(),
                structsUsed.stream().map(structs::get).toList(),
                List.of(),
                packets,
                List.of());
    }

    private void collect(Body body, Set<String> enumsUsed, Set<String> structsUsed) {
        for (Item item :
                body.items().stream().flatMap(SharedDefinitions::withCases).toList()) {
            Text struct = item instanceof Item.Splice splice ? splice.struct() : null;
            if (item instanceof Item.Field field && field.type() instanceof FieldType.Struct nested) {
                struct = nested.name();
            } else if (item instanceof Item.Valued valued
                    && valued.calibration().enumName() != null) {
                enumsUsed.add(valued.calibration().enumName().text());
            }
            if (struct != null && structsUsed.add(struct.text())) {
                collect(Objects.requireNonNull(structs.get(struct.text())).body(), enumsUsed, structsUsed);
            }
        }
    }

    private static Stream<Item> withCases(Item item) {
        return item instanceof Item.Choice choice ? choice.cases().stream().map(Item.Case::field) : Stream.of(item);
    }
}
