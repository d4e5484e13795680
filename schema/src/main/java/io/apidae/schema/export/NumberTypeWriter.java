package io.apidae.schema.export;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.Limits;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Range;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the type of a number with its labels, conversion, unit and limits. */
final class NumberTypeWriter {
    private static final Range LONGS = Range.of(Long.MIN_VALUE, Long.MAX_VALUE);

    private NumberTypeWriter() {}

    /** Returns the type; {@code lost} is told what had to be dropped from it. */
    static XmlElement type(Member member, Storage.Scalar scalar, List<XmlElement> calibrators, Consumer<String> lost) {
        Calibration calibration = member.definition().calibration();
        Limits limits = calibration.limits();
        XmlElement encoding = DataEncodingWriter.number(scalar).addAll(calibrators);
        XmlElement unit = calibration.unit().isEmpty()
                ? null
                : XmlElement.of("UnitSet", XmlElement.text("Unit", calibration.unit()));
        if (scalar.type().kind() == NumberType.Kind.BOOL) {
            return XmlElement.of("BooleanParameterType", unit, encoding);
        }
        EnumDef labels = member.reading().labels();
        if (labels != null && !calibrators.isEmpty()) {
            lost.accept("loses its labels: XTCE cannot say both labels and a conversion");
        } else if (labels != null) {
            if (limits != null) {
                lost.accept("loses its limits: XTCE cannot say ranges of an enum");
            }
            return XmlElement.of("EnumeratedParameterType", unit, encoding, labels(labels, lost));
        }
        XmlElement type = DataEncodingWriter.numberType(scalar.type(), !calibrators.isEmpty())
                .add(unit)
                .add(encoding);
        if (limits != null) {
            type.add(band("ValidRange", limits.valid(), type.tag().startsWith("Integer")));
            XmlElement ranges = XmlElement.of(
                    "StaticAlarmRanges",
                    band("WarningRange", limits.warning(), false),
                    band("CriticalRange", limits.alarm(), false));
            type.add(ranges.children().isEmpty() ? null : XmlElement.of("DefaultAlarm", ranges));
        }
        return type;
    }

    private static XmlElement labels(EnumDef labels, Consumer<String> lost) {
        XmlElement list = XmlElement.of("EnumerationList");
        for (EnumDef.Entry entry : labels.entries()) {
            Range values = entry.values();
            if (!LONGS.contains(values)) {
                lost.accept("loses the label '" + entry.label() + "': XTCE cannot say a value beyond 63 bits");
                continue;
            }
            XmlElement label =
                    XmlElement.of("Enumeration").with("value", values.low()).with("label", entry.label());
            list.add(values.isSingle() ? label : label.with("maxValue", values.high()));
        }
        if (list.children().isEmpty()) {
            throw new NotExportableException("an enum with no labels");
        }
        return list;
    }

    private static @Nullable XmlElement band(String tag, Limits.Band band, boolean whole) {
        XmlElement range = XmlElement.of(tag);
        if (Double.isFinite(band.low())) {
            range.with(
                    "minInclusive",
                    whole ? Long.toString((long) Math.ceil(band.low())) : XmlElement.number(band.low()));
        }
        if (Double.isFinite(band.high())) {
            range.with(
                    "maxInclusive",
                    whole ? Long.toString((long) Math.floor(band.high())) : XmlElement.number(band.high()));
        }
        return range.attributes().isEmpty() ? null : range;
    }
}
