package io.apidae.schema.yaml;

import io.apidae.schema.model.Descriptor;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.SettingDef;
import io.apidae.schema.model.StructDef;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Diagnostics;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads one YAML descriptor, in two steps, because the files that it includes are read between them. */
public final class YamlReader {
    private static final int FORMAT_VERSION = 1;

    private final Keys top;

    private YamlReader(Keys top) {
        this.top = top;
    }

    /** Parses the text; returns nothing after reporting that it is not YAML, or not of this format's version. */
    public static Optional<YamlReader> open(String file, String text, Diagnostics diagnostics) {
        return YamlDocument.compose(file, text, diagnostics).flatMap(root -> {
            Keys top = root.keys();
            if (!root.isMap()) {
                root.error("this is no descriptor: one starts with 'apidae: 1'");
                return Optional.empty();
            }
            Optional<Value> version = top.get("apidae");
            if (version.isEmpty()) {
                top.error("the key 'apidae' is missing; a descriptor starts with 'apidae: 1'");
            } else if (!version.get().text().equals(Integer.toString(FORMAT_VERSION))) {
                version.get()
                        .error("this release reads format version " + FORMAT_VERSION + ", not '"
                                + version.get().text() + "'");
                return Optional.empty();
            }
            return Optional.of(new YamlReader(top.as(Section.DESCRIPTOR)));
        });
    }

    /** Returns the mission's name, or nothing if the file gives none. */
    public String name() {
        return top.get("name").map(Value::name).orElse("");
    }

    public List<Text> includes() {
        return top.get("include").stream()
                .flatMap(value -> value.oneOrMore().stream())
                .map(Value::reference)
                .toList();
    }

    /** Reads the definitions. A struct's name, here or among the included ones, hides a type such as {@code CUC}. */
    public Descriptor read(Set<String> includedStructs) {
        Set<String> structNames = new HashSet<>(includedStructs);
        structNames.addAll(top.each("structs", (name, definition) -> name.text()));
        Definitions found = new Definitions(structNames);
        ItemReader items = new ItemReader(found);
        found.enums()
                .addAll(top.each(
                        "enums", (name, entries) -> CalibrationReader.enumeration(name.place(), name.name(), entries)));
        List<StructDef> structs = new ArrayList<>(top.each("structs", items::struct));
        List<PacketDef> packets = top.each("packets", (name, packet) -> PacketReader.read(name, packet, items));
        List<SettingDef> settings = top.each("settings", (name, setting) -> setting(name, setting, found));
        structs.addAll(found.structs());
        return new Descriptor(
                top.place(),
                name(),
                top.text("doc"),
                settings,
                List.copyOf(found.enums()),
                List.copyOf(structs),
                top.each("codecs", CodecReader::read),
                packets,
                top.each("links", LinkReader::read));
    }

    private static SettingDef setting(Value name, Value definition, Definitions found) {
        Keys keys = definition.keys().as(Section.SETTING);
        Optional<Value> typeName = keys.has("enum") ? keys.get("type") : keys.require("type");
        NumberType type = NumberType.unsigned(32);
        if (typeName.isPresent()) {
            type = NumberType.parse(typeName.get().text()).orElse(null);
            if (type == null && !typeName.get().text().equalsIgnoreCase("epoch")) {
                typeName.get()
                        .error("a setting's type is a number type, bool or epoch, not '"
                                + typeName.get().text() + "'");
                type = NumberType.unsigned(32);
            }
        }
        Text initial = keys.require("default")
                .filter(value -> !keys.isFaulty("type"))
                .map(Value::reference)
                .orElse(new Text(name.place(), ""));
        Text enumName = CalibrationReader.enumName(keys, name.text() + ".setting", found);
        keys.needs("from", "enum");
        boolean follows = keys.get("from").map(from -> from.oneOf("spacecraft")).isPresent();
        return new SettingDef(name.place(), name.name(), type, enumName, initial, keys.text("doc"), follows);
    }
}
