package io.apidae.schema.xtce;

import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.Range;
import io.apidae.schema.xtce.xml.Parameter;
import io.apidae.schema.xtce.xml.SequenceEntry;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the parameters that an indirect entry can stand for. */
final class IndirectTargets {
    private IndirectTargets() {}

    /** Returns them by the value of the id, which gives their alias or path as a number or as a label. */
    static Map<BigInteger, Parameter> of(SequenceEntry entry, Operand id, ReadContext reading) {
        EnumDef labels = id.calibrated() && id.type().is("Enumerated") ? reading.shared.enumeration(id.type()) : null;
        Map<BigInteger, Parameter> targets = new LinkedHashMap<>();
        for (Parameter parameter : reading.tree.parameters()) {
            for (String name : namesOf(parameter, entry.aliasNameSpace)) {
                for (BigInteger value : valuesOf(name, labels)) {
                    Parameter rival = targets.putIfAbsent(value, parameter);
                    if (rival != null && !rival.equals(parameter)) {
                        throw entry.refuse("cannot tell '" + rival.name + "' from '" + parameter.name
                                + "': both are called " + name);
                    }
                }
            }
        }
        if (targets.isEmpty()) {
            throw entry.refuse("has an id by which no parameter is called");
        }
        return targets;
    }

    private static List<String> namesOf(Parameter parameter, @Nullable String nameSpace) {
        return nameSpace == null
                ? List.of(parameter.name, SystemTree.pathOf(parameter))
                : parameter.aliases.stream()
                        .filter(alias -> alias.nameSpace.equals(nameSpace))
                        .map(alias -> alias.alias)
                        .toList();
    }

    private static List<BigInteger> valuesOf(String name, @Nullable EnumDef labels) {
        return labels != null
                ? labels.valuesOf(name).stream()
                        .filter(Range::isSingle)
                        .map(Range::low)
                        .toList()
                : Stream.ofNullable(XtceLiterals.numberOrNull(name))
                        .filter(XtceLiterals::isWhole)
                        .map(BigDecimal::toBigInteger)
                        .toList();
    }
}
