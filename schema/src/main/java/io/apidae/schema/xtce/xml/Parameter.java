package io.apidae.schema.xtce.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named value. */
public final class Parameter extends NameDescription {
    @XmlAttribute
    public @Nullable String parameterTypeRef;

    @XmlAttribute
    public @Nullable String initialValue;

    @XmlElement(name = "ParameterProperties")
    public @Nullable ParameterProperties properties;

    @XmlElement(name = "Alias")
    public List<Alias> aliases = new ArrayList<>();

    /** Another name, such as an on-board id. */
    public static final class Alias extends Node {
        @XmlAttribute
        public String nameSpace = "";

        @XmlAttribute
        public String alias = "";
    }

    /** Where a value comes from. */
    public static final class ParameterProperties extends Node {
        @XmlAttribute
        public @Nullable String dataSource;
    }
}
