package io.apidae.generator;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.generator.plan.JavaNames;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaNamesTest {
    @ParameterizedTest
    @CsvSource({
        "scan_angle,scanAngle",
        "SCAN_ANGLE,scanAngle",
        "CRCValue,crcValue",
        "aB,aB",
        "xRMS,xRMS",
        "pHLevel,pHLevel",
        "Température,temperature"
    })
    void aFieldIsNamedInCamelCaseAndOneThatAlreadyIsKeepsItsName(String name, String java) {
        assertThat(JavaNames.member(name)).isEqualTo(java);
    }
}
