package io.apidae.schema.xtce.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A check of a container's bits. */
public final class ErrorDetectCorrect extends Node {
    @XmlElements({
        @XmlElement(name = "CRC", type = Check.class),
        @XmlElement(name = "Checksum", type = Check.class),
        @XmlElement(name = "Parity", type = Check.class),
        @XmlElement(name = "XOR", type = Check.class)
    })
    public List<Check> checks = new ArrayList<>();

    /** Any of the checks; its tag says which. */
    public static final class Check extends Node {
        @XmlAttribute
        public @Nullable String name;

        @XmlAttribute
        public @Nullable String width;

        @XmlAttribute
        public @Nullable String hashSizeInBits;

        @XmlAttribute
        public @Nullable String reflectData;

        @XmlAttribute
        public @Nullable String reflectRemainder;

        @XmlAttribute
        public @Nullable String bitsFromReference;

        @XmlAttribute
        public String reference = "start";

        @XmlElement(name = "Polynomial")
        public @Nullable Content polynomial;

        @XmlElement(name = "InitRemainder")
        public @Nullable Content initRemainder;

        @XmlElement(name = "FinalXOR")
        public @Nullable Content finalXor;
    }
}
