package io.apidae.schema.xtce.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Any of the data encodings; its tag says which. */
public final class DataEncoding extends Node {
    @XmlAttribute
    public @Nullable String encoding;

    @XmlAttribute
    public @Nullable String sizeInBits;

    @XmlAttribute
    public @Nullable String byteOrder;

    @XmlAttribute
    public String bitOrder = "mostSignificantBitFirst";

    @XmlElement(name = "Byte")
    public List<ByteSignificance> bytes = new ArrayList<>();

    @XmlElements({
        @XmlElement(name = "SizeInBits", type = SizeInBits.class),
        @XmlElement(name = "Variable", type = SizeInBits.class)
    })
    public List<SizeInBits> sizes = new ArrayList<>();

    @XmlElement(name = "DefaultCalibrator")
    public @Nullable Calibrator defaultCalibrator;

    @XmlElement(name = "ContextCalibrator")
    public List<ContextCalibrator> contextCalibrators = new ArrayList<>();

    @XmlElement(name = "FromBinaryTransformAlgorithm")
    public @Nullable Algorithm decoder;

    @XmlElement(name = "ErrorDetectCorrect")
    public @Nullable ErrorDetectCorrect errorDetectCorrect;

    /** Yamcs's way to say how a number is spelt as text. */
    @XmlElement(name = "StringDataEncoding")
    public @Nullable DataEncoding text;

    /** Code that turns bits into a raw value. */
    public static final class Algorithm extends NameDescription {
        @XmlElement(name = "AlgorithmText")
        public @Nullable Content text;
    }

    /** One byte of a {@code ByteOrderList}; 0 is the least significant. */
    public static final class ByteSignificance extends Node {
        @XmlAttribute
        public @Nullable String byteSignificance;
    }
    /** The room that a string or binary value takes, and where a string ends in it. */
    public static final class SizeInBits extends IntegerValue {
        @XmlElement(name = "TerminationChar")
        public @Nullable Content terminationChar;

        @XmlElement(name = "LeadingSize")
        public @Nullable LeadingSize leadingSize;
    }
    /** A count of bytes ahead of a string. */
    public static final class LeadingSize extends Node {
        @XmlAttribute
        public String sizeInBitsOfSizeTag = "16";
    }
    /** A calibrator that applies on a condition. */
    public static final class ContextCalibrator extends Node {
        @XmlElement(name = "ContextMatch")
        public @Nullable MatchCriteria contextMatch;

        @XmlElement(name = "Calibrator")
        public @Nullable Calibrator calibrator;
    }
}
