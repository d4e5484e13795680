package io.apidae.schema.xtce.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of entries, which may follow those of a base container. */
public final class SequenceContainer extends NameDescription {
    @XmlAttribute(name = "abstract")
    public @Nullable String isAbstract;

    @XmlElements({
        @XmlElement(name = "ParameterRefEntry", type = SequenceEntry.class),
        @XmlElement(name = "ArrayParameterRefEntry", type = SequenceEntry.class),
        @XmlElement(name = "IndirectParameterRefEntry", type = SequenceEntry.class),
        @XmlElement(name = "ContainerRefEntry", type = SequenceEntry.class)
    })
    public List<SequenceEntry> entries = new ArrayList<>();

    @XmlElement(name = "BaseContainer")
    public @Nullable BaseContainer baseContainer;

    @XmlElement(name = "BinaryEncoding")
    public @Nullable DataEncoding binaryEncoding;

    /** The container that this one extends, and on what condition. */
    public static final class BaseContainer extends Node {
        @XmlAttribute
        public @Nullable String containerRef;

        @XmlElement(name = "RestrictionCriteria")
        public @Nullable MatchCriteria restrictionCriteria;
    }
}
