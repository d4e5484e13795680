package io.apidae.schema.xtce.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parameter, an array or a container within a container; its tag says which. */
public final class SequenceEntry extends Node {
    @XmlAttribute
    public @Nullable String parameterRef;

    @XmlAttribute
    public @Nullable String containerRef;

    /** In an indirect entry, the parameter whose value names the one that lies here. */
    @XmlElement(name = "ParameterInstance")
    public @Nullable ParameterInstanceRef instance;

    @XmlAttribute
    public @Nullable String aliasNameSpace;

    @XmlElement(name = "LocationInContainerInBits")
    public @Nullable LocationInContainerInBits location;

    @XmlElement(name = "RepeatEntry")
    public @Nullable RepeatEntry repeatEntry;

    @XmlElement(name = "IncludeCondition")
    public @Nullable MatchCriteria includeCondition;

    @XmlElements({
        @XmlElement(name = "Dimension", type = Dimension.class),
        @XmlElement(name = "Size", type = Dimension.class)
    })
    public List<Dimension> dimensions = new ArrayList<>();

    /** Where an entry lies. */
    public static final class LocationInContainerInBits extends IntegerValue {
        @XmlAttribute
        public String referenceLocation = "previousEntry";
    }
    /** How often an entry comes, and the bits between one and the next. */
    public static final class RepeatEntry extends Node {
        @XmlElement(name = "Count")
        public @Nullable IntegerValue count;

        @XmlElement(name = "Offset")
        public @Nullable IntegerValue offset;
    }
}
