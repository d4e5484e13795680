package io.apidae.schema.xtce.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A namespace of definitions, and of other space systems. */
public final class SpaceSystem extends NameDescription {
    @XmlElements({
        @XmlElement(name = "IntegerParameterType", type = ParameterType.class),
        @XmlElement(name = "FloatParameterType", type = ParameterType.class),
        @XmlElement(name = "EnumeratedParameterType", type = ParameterType.class),
        @XmlElement(name = "BooleanParameterType", type = ParameterType.class),
        @XmlElement(name = "StringParameterType", type = ParameterType.class),
        @XmlElement(name = "BinaryParameterType", type = ParameterType.class),
        @XmlElement(name = "AbsoluteTimeParameterType", type = ParameterType.class),
        @XmlElement(name = "RelativeTimeParameterType", type = ParameterType.class),
        @XmlElement(name = "ArrayParameterType", type = ParameterType.class),
        @XmlElement(name = "AggregateParameterType", type = ParameterType.class)
    })
    public List<ParameterType> types = new ArrayList<>();

    @XmlElement(name = "Parameter")
    public List<Parameter> parameters = new ArrayList<>();

    @XmlElement(name = "ParameterRef")
    public List<ParameterInstanceRef> parameterRefs = new ArrayList<>();

    @XmlElement(name = "SequenceContainer")
    public List<SequenceContainer> containers = new ArrayList<>();

    /** Telemetry may use the types and parameters that are defined among the commands. */
    @XmlElement(name = "CommandMetaData")
    public @Nullable SpaceSystem commands;

    @XmlElement(name = "include")
    public List<Include> includes = new ArrayList<>();

    @XmlElement(name = "SpaceSystem")
    public List<SpaceSystem> spaceSystems = new ArrayList<>();

    /** An XInclude of a file that holds a space system. */
    public static final class Include extends Node {
        @XmlAttribute
        public String href = "";
    }
}
