package io.apidae.schema.xtce.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
import jakarta.xml.bind.annotation.XmlValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Any of the parameter types; its tag says which. */
public final class ParameterType extends NameDescription {
    @XmlAttribute
    public @Nullable String baseType;

    @XmlAttribute
    public @Nullable String initialValue;

    @XmlAttribute
    public @Nullable String zeroStringValue;

    @XmlAttribute
    public @Nullable String oneStringValue;

    @XmlAttribute
    public @Nullable String arrayTypeRef;

    @XmlAttribute
    public @Nullable String numberOfDimensions;

    @XmlElement(name = "Unit")
    public List<Unit> units = new ArrayList<>();

    @XmlElements({
        @XmlElement(name = "IntegerDataEncoding", type = DataEncoding.class),
        @XmlElement(name = "FloatDataEncoding", type = DataEncoding.class),
        @XmlElement(name = "StringDataEncoding", type = DataEncoding.class),
        @XmlElement(name = "BinaryDataEncoding", type = DataEncoding.class)
    })
    public List<DataEncoding> encodings = new ArrayList<>();

    /** COSMOS puts an encoding's list of bytes here. */
    @XmlElement(name = "Byte")
    public List<DataEncoding.ByteSignificance> bytes = new ArrayList<>();

    @XmlElement(name = "Encoding")
    public @Nullable Encoding timeEncoding;

    @XmlElement(name = "Epoch")
    public @Nullable Content epoch;

    @XmlElement(name = "OffsetFrom")
    public @Nullable ParameterInstanceRef offsetFrom;

    @XmlElement(name = "Enumeration")
    public List<Enumeration> enumerations = new ArrayList<>();

    @XmlElement(name = "Member")
    public List<Member> members = new ArrayList<>();

    @XmlElements({
        @XmlElement(name = "Dimension", type = Dimension.class),
        @XmlElement(name = "Size", type = Dimension.class)
    })
    public List<Dimension> dimensions = new ArrayList<>();

    @XmlElement(name = "ValidRange")
    public @Nullable NumericRange validRange;

    @XmlElement(name = "DefaultAlarm")
    public @Nullable DefaultAlarm defaultAlarm;

    /** One factor of a unit. */
    public static final class Unit extends Node {
        @XmlAttribute
        public String power = "1";

        @XmlAttribute
        public String factor = "1";

        @XmlAttribute
        public String form = "calibrated";

        @XmlValue
        public String text = "";
    }
    /** How a time is stored and scaled. */
    public static final class Encoding extends Node {
        @XmlAttribute
        public String units = "seconds";

        @XmlAttribute
        public String scale = "1";

        @XmlAttribute
        public String offset = "0";

        @XmlElements({
            @XmlElement(name = "IntegerDataEncoding", type = DataEncoding.class),
            @XmlElement(name = "FloatDataEncoding", type = DataEncoding.class),
            @XmlElement(name = "StringDataEncoding", type = DataEncoding.class),
            @XmlElement(name = "BinaryDataEncoding", type = DataEncoding.class)
        })
        public List<DataEncoding> encodings = new ArrayList<>();
    }
    /** A label for a value, or for a range of them. */
    public static final class Enumeration extends Node {
        @XmlAttribute
        public @Nullable String value;

        @XmlAttribute
        public @Nullable String maxValue;

        @XmlAttribute
        public @Nullable String label;
    }
    /** A part of an aggregate. */
    public static final class Member extends NameDescription {
        @XmlAttribute
        public @Nullable String typeRef;

        /** Not in the standard, but in its examples; a member comes with its aggregate, whatever this says. */
        @XmlElement(name = "ParameterProperties")
        public Parameter.@Nullable ParameterProperties properties;
    }
    /** The alarm that applies in any context. */
    public static final class DefaultAlarm extends Node {
        @XmlElement(name = "StaticAlarmRanges")
        public @Nullable StaticAlarmRanges staticAlarmRanges;
    }
    /** The bands of each level of concern. */
    public static final class StaticAlarmRanges extends Node {
        @XmlAttribute
        public String rangeForm = "outside";

        @XmlElement(name = "WatchRange")
        public @Nullable NumericRange watchRange;

        @XmlElement(name = "WarningRange")
        public @Nullable NumericRange warningRange;

        @XmlElement(name = "DistressRange")
        public @Nullable NumericRange distressRange;

        @XmlElement(name = "CriticalRange")
        public @Nullable NumericRange criticalRange;

        @XmlElement(name = "SevereRange")
        public @Nullable NumericRange severeRange;
    }
}
