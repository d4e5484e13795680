package io.apidae.schema.export;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.Step;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.Notes;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.TimeCode;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parameter types of one packet; types that say the same are written once. */
final class ParameterTypeSet {
    private final MissionLayout mission;
    private final Resolver resolver;
    private final Diagnostics diagnostics;
    private final Names names = new Names();
    private final Map<XmlElement, String> known = new LinkedHashMap<>();
    private final Set<String> calibrated = new HashSet<>();

    ParameterTypeSet(MissionLayout mission, Resolver resolver, Diagnostics diagnostics) {
        this.mission = mission;
        this.resolver = resolver;
        this.diagnostics = diagnostics;
    }

    List<XmlElement> all() {
        return known.entrySet().stream()
                .map(each -> each.getKey().named(each.getValue()))
                .toList();
    }

    String name(String owner, XmlElement type) {
        return known.computeIfAbsent(type, key -> names.fresh(owner + "_type"));
    }

    boolean isCalibrated(String type) {
        return calibrated.contains(type);
    }

    void warn(Member member, String predicate) {
        diagnostics.warning(member.definition().place(), "'" + member.name() + "' " + predicate);
    }

    /** Warns of a step that takes no bits, or of a member's check. */
    void warnOfUnsaid(Step step, Place around) {
        if (step instanceof Step.Requirement requirement) {
            diagnostics.warning(
                    around, "XTCE cannot say a requirement, so this is not checked: " + requirement.reason());
        } else if (step instanceof Member member) {
            if (member.storage() instanceof Storage.Computed) {
                warn(member, "is left out: an XTCE container cannot say a derived field");
            } else if (member.check() != null) {
                String what = member.check() instanceof Member.Constant ? "constant" : "checksum";
                warn(member, "is exported as a plain number: its " + what + " is not checked");
            }
        }
    }

    String array(Member member, String element, List<LinearAdjustment> counts) {
        if (counts.isEmpty()) {
            return element;
        }
        XmlElement dimensions = XmlElement.of("DimensionList");
        for (LinearAdjustment count : counts) {
            dimensions.add(XmlElement.of(
                    "Dimension",
                    XmlElement.of("StartingIndex", LinearAdjustment.of(0).xml()),
                    XmlElement.of("EndingIndex", count.plus(-1).xml())));
        }
        return name(
                member.name() + "_array",
                XmlElement.of("ArrayParameterType", dimensions).with("arrayTypeRef", element));
    }

    /** Returns the type of bytes, text or coded samples that take so many bits. */
    String run(Member member, LinearAdjustment bits) {
        if (member.isCoded()) {
            warn(member, "is exported as packed bytes: XTCE cannot say a codec");
        } else if (member.storage() instanceof Storage.Run run && run.text() != null) {
            try {
                return name(member.name(), DataEncodingWriter.string(run.text(), bits, run.order()));
            } catch (NotExportableException e) {
                warn(member, "is exported as bytes: " + e.getMessage());
            }
        }
        return name(member.name(), DataEncodingWriter.binary(bits));
    }

    /** Returns the type of one element of fixed size, which is read only where {@code given} holds. */
    String element(PlacedMember placed, NameScope frame, Term given) {
        Member member = placed.member();
        if (placed.storage() instanceof Storage.Scalar scalar) {
            return number(member, scalar, frame, given);
        } else if (placed.storage() instanceof Storage.Time time) {
            return time(member, time);
        } else if (placed.storage() instanceof Storage.Nested) {
            return aggregate(member, frame.enter(member), given);
        }
        return run(
                member,
                LinearAdjustment.of(
                        member.isCoded() ? placed.bits() : member.element().minBits()));
    }

    private String number(Member member, Storage.Scalar scalar, NameScope frame, Term given) {
        try {
            if (member.reading().epoch() != null) {
                return name(member.name(), TimeTypeWriter.type(member, mission, scalar));
            }
            if (scalar.type().equals(new NumberType(NumberType.Kind.FLOAT, 16))) {
                warn(member, "is f16, which XTCE allows, but Yamcs then refuses the file");
            }
            boolean converted = member.reading().conversion() != null;
            List<XmlElement> calibrators = converted ? CalibratorWriter.of(member, frame, resolver, given) : List.of();
            String type =
                    name(member.name(), NumberTypeWriter.type(member, scalar, calibrators, lost -> warn(member, lost)));
            if (converted) {
                calibrated.add(type);
            }
            return type;
        } catch (NotExportableException e) {
            warn(member, "is exported raw, with no unit or limits: " + e.getMessage());
            return name(member.name(), DataEncodingWriter.plain(scalar));
        }
    }

    private String time(Member member, Storage.Time time) {
        TimeCode code = time.code();
        int bits = code.bits() - code.bitOf(0);
        List<XmlElement> members = new ArrayList<>();
        if (code.pField()) {
            members.add(member("pfield", DataEncodingWriter.unsigned(code.pFieldBits())));
        }
        if (code.expectedPField() != null) {
            warn(member, "has a preamble whose value is not checked");
        } else if (code.pField()) {
            warn(member, "has a preamble that is taken to be one byte, whatever its top bit announces");
        }
        boolean oneCount = code.parts().size() == 1 || time.order().equals(ByteOrder.BIG_ENDIAN);
        if (code.kind() == TimeCode.Kind.CUC && oneCount && bits < 64) {
            Storage.Scalar count = new Storage.Scalar(NumberType.unsigned(bits), time.order());
            XmlElement type = TimeTypeWriter.type(member, mission, count, Math.scalb(1.0, -code.widthOf(1)), 0);
            if (!code.pField()) {
                return name(member.name(), type);
            }
            members.add(member("time", type));
        } else {
            warn(member, "is exported as its counters: XTCE cannot say a time other than one count below 64 bits");
            for (TimeCode.Part part : code.parts()) {
                members.add(
                        member(part.name(), DataEncodingWriter.plain(new Storage.Scalar(part.type(), time.order()))));
            }
        }
        return name(member.name(), XmlElement.of("AggregateParameterType", XmlElement.listOf("MemberList", members)));
    }

    private XmlElement member(String name, XmlElement type) {
        return XmlElement.of("Member").with("name", name).with("typeRef", name(name, type));
    }

    private String aggregate(Member owner, NameScope frame, Term given) {
        StructLayout struct = frame.struct();
        if (struct.word() != null && PlacedMember.isTangled(struct)) {
            warn(
                    owner,
                    "is exported as one number: XTCE cannot say a part that crosses a byte of a little-endian word");
            return name(owner.name(), DataEncodingWriter.plain(struct.word()));
        }
        struct.steps().forEach(step -> warnOfUnsaid(step, owner.definition().place()));
        Names memberNames =
                new Names(struct.members().stream().map(Member::name).toList());
        XmlElement list = XmlElement.of("MemberList");
        long end = 0;
        for (PlacedMember placed : PlacedMember.all(struct)) {
            Member member = placed.member();
            if (placed.bits() == 0) {
                warn(member, "is left out, since it takes no bits");
                continue;
            }
            list.add(spare(placed.bit() - end, memberNames));
            List<LinearAdjustment> counts = member.isCoded()
                    ? List.of()
                    : member.counts().stream().map(LinearAdjustment::of).toList();
            Notes notes = member.definition().notes();
            list.add(Names.described("Member", memberNames.own(member.name()), member.name(), notes)
                    .with("typeRef", array(member, element(placed, frame, given), counts)));
            end = placed.bit() + placed.bits();
        }
        list.add(spare(struct.extent().minBits() - end, memberNames));
        XmlElement type = Names.described("AggregateParameterType", "", "", struct.notes());
        return name(struct.name(), type.add(list));
    }

    private @Nullable XmlElement spare(long bits, Names memberNames) {
        return bits == 0
                ? null
                : member(memberNames.fresh("spare"), DataEncodingWriter.spare(LinearAdjustment.of(bits)));
    }
}
