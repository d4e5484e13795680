package io.apidae.schema.xtce.xml;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * What is known of the elements and attributes that no class binds. One is passed over unless it stands where it could
 * change a position or a value, and says something that is not followed.
 */
final class Vocabulary {
    /** Elements that only group others, whose children are bound as children of their parent. */
    static final Set<String> GROUPING = words("""
            TelemetryMetaData ParameterTypeSet ParameterSet ContainerSet EntryList UnitSet EnumerationList MemberList
            DimensionList ContextCalibratorList ComparisonList Fixed ReferenceTime ByteOrderList""");

    /** Elements that cannot change a decoded value, whatever they hold. */
    static final Set<String> HARMLESS = words("""
            Header ServiceSet MessageSet StreamSet AlgorithmSet AliasSet AncillaryDataSet
            DefaultRateInStream RateInStreamSet TimeAssociation SystemName ValidityCondition PhysicalAddressSet ToString
            SizeRangeInCharacters ContextAlarmList BinaryContextAlarmList ToBinaryTransformAlgorithm""");

    /** Elements in which nothing can change a decoded value, though some of it is read. */
    static final Set<String> DESCRIPTIVE =
            words("ErrorDetectCorrect DefaultAlarm ValidRange LongDescription ShortDescription Unit");

    /** Bound elements of which a parent may have several; all kinds of parameter type may repeat too. */
    private static final Set<String> REPEATABLE = words("""
            SpaceSystem Parameter ParameterRef SequenceContainer ParameterRefEntry ArrayParameterRefEntry
            ContainerRefEntry Unit Enumeration Member Dimension Size Byte ContextCalibrator Term SplinePoint ValueOperand
            ThisParameterOperand Operator ParameterInstanceRefOperand DiscreteLookup Comparison Condition ANDedConditions
            ORedConditions LongDescription ShortDescription Alias include ParameterProperties IndirectParameterRefEntry""");

    /** Elements, by the end of their names, whose every child says where a value lies or what it is. */
    private static final Pattern SHAPING =
            Pattern.compile(".*(Encoding|Entry|EntryList|Calibrator|CalibratorList|SizeInBits|Variable"
                    + "|Value|Index|Count|Offset|Dimension|Size|DimensionList|MemberList|EnumerationList|Criteria|Conditions?|Match"
                    + "|ComparisonList|Expression|Lookup|LookupList|InBits|ReferenceTime|ByteOrderList|BaseContainer)");

    /** Names that speak of a position or a value, wherever they stand within a definition. */
    private static final Pattern TELLING_ELEMENT = Pattern.compile(
            "(?i).*(calibrat|encoding|entry|restriction|comparison|condition|sizeinbits|dimension|location|byte|basecontainer|enumerat|member|epoch|referencetime).*");

    private static final Pattern TELLING_ATTRIBUTE =
            Pattern.compile("(?i).*(order|endian|scale|offset|slope|intercept|factor|mask|shift|calibrat).*");

    /** Names that do so only in a shaping element. A type's own size and sign are those of its calibrated value. */
    private static final Pattern SHAPING_ATTRIBUTE = Pattern.compile(
            "(?i).*(size|bits|length|width|sign|encod|count|locat|posit|repeat|operator|instance|value|ref).*");

    /** Values with which a stray attribute says nothing new. */
    private static final Pattern NEUTRAL =
            Pattern.compile("(?i)|false|0|0\\.0|mostSignificant(Bit|Byte)First|big([-_ ]?endian)?");

    /** The attributes of the standard that cannot change a value, and so are not even listed. */
    private static final Set<String> HARMLESS_ATTRIBUTES = words("""
            name shortDescription changeThreshold
            SequenceContainer.idlePattern ArrayParameterRefEntry.lastEntryForThisArrayInstance Variable.maxSizeInBits
            IntegerParameterType.signed IntegerParameterType.sizeInBits FloatParameterType.sizeInBits
            IntegerParameterType.validRangeAppliesToCalibrated FloatParameterType.validRangeAppliesToCalibrated
            StringParameterType.restrictionPattern StringParameterType.characterWidth Member.initialValue
            ParameterProperties.readOnly ParameterProperties.persistence Unit.description
            FromBinaryTransformAlgorithm.thread AlgorithmText.language""");

    private Vocabulary() {}

    static boolean mayRepeat(String parent, String element) {
        return REPEATABLE.contains(element)
                || element.endsWith("ParameterType")
                || (parent.equals("Condition") && element.equals("ParameterInstanceRef"));
    }

    /** Tells whether an element that is not bound could matter, given the element or the list that it is in. */
    static boolean mayMatter(String parent, String element) {
        boolean isAboutAlarms = element.contains("Alarm");
        return !isAboutAlarms
                && (SHAPING.matcher(parent).matches()
                        || TELLING_ELEMENT.matcher(element).matches());
    }

    static boolean mayMatter(String element, String attribute, String value) {
        boolean isShaping = SHAPING.matcher(element).matches()
                || element.matches("Comparison|Term|SplinePoint|Linear.*|.*InstanceRef.*");
        return !NEUTRAL.matcher(value.strip()).matches()
                && (TELLING_ATTRIBUTE.matcher(attribute).matches()
                        || (isShaping && SHAPING_ATTRIBUTE.matcher(attribute).matches()));
    }

    static boolean isHarmless(String element, String attribute) {
        return element.equals("SpaceSystem")
                || HARMLESS_ATTRIBUTES.contains(attribute)
                || HARMLESS_ATTRIBUTES.contains(element + "." + attribute)
                || attribute.startsWith("xmlns")
                || attribute.startsWith("xml:")
                || attribute.startsWith("xsi:");
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }
}
