package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code apidae diff}. */
class DiffTest {
    private static final String OLD = """
            apidae: 1
            settings: {side: {type: u8, default: 1}}
            links: {down: {frame: {type: tm, size: 100}, channels: {0: Live}}}
            packets:
              Power:
                apid: 1
                when: kind == 1
                fields:
                  - {name: kind, type: u8}
                  - {name: mode, type: u4, enum: {0: OFF, 1: ON}, doc: What it does}
                  - {spare: 4}
                  - {name: volts, type: u16, poly: {c1: 0.5}, unit: V}
                  - {name: heat, type: u8, table: {0: 1, 255: 9}}
                  - {name: n, type: u8}
                  - {name: cells, count: n, fields: [{name: level, type: u8}]}
                  - {name: end, type: u8, const: 7}
              Other: {apid: 2..3, fields: [{name: x, type: u8}]}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c1: 0.5           | c1: 0.50001                    | 1 | Power.volts: conversion was 0.5 * raw; now 0.50001 * raw
            type: u16         | type: i16                      | 1 | Power.volts: type was u16; now i16
            type: u16         | type: u16, endian: little      | 1 | little-endian
            unit: V           | unit: mV                       | 1 | unit was V; now mV
            255: 9            | 255: 10                        | 1 | Power.heat: conversion
            {spare: 4}        | {spare: 12}                    | 1 | Power.volts: position was byte 8; now byte 9
            name: volts       | name: voltage                  | 1 | Power.volts: renamed to voltage
            1: ON             | 1: RUN                         | 1 | label of 1 was ON; now RUN
            const: 7          | const: 8                       | 1 | Power.end: check
            count: n,         | count: n + 1,                  | 1 | Power.cells: type
            type: u8}]}       | type: u8}, {spare: 8}]}        | 1 | size of an element was 1 byte; now 2 bytes
            kind == 1         | kind == 2                      | 1 | Power: condition was kind == 1; now kind == 2
            apid: 2..3        | apid: 2                        | 1 | Other: had APID 2..3; now APID 2
            Other:            | Another:                       | 1 | Other: renamed to Another
            default: 1        | default: 2                     | 1 | setting side: default was 1; now 2
            size: 100         | size: 101                      | 1 | link down: frame
            packets:          | packets:;  New: {apid: 2, when: y == 1, fields: [{name: y, type: u8}]} | 1 | New: is now tried ahead of Other
            packets:          | packets:;  New: {apid: 1, when: y == 9, fields: [{name: y, type: u8}]} | 0 | New: added, with APID 1
            {spare: 4}        | {name: extra, type: u4}        | 0 | Power.extra: added: u4 at byte 7 bit 4
            1: ON             | 1: ON, 2: SAFE                 | 0 | label of 2 added: SAFE
            apid: 2..3        | apid: 2..4                     | 0 | now APID 2..4
            What it does      | The mode                       | 0 | description
            unit: V           | unit: V, limits: {alarm: [0, 9]} | 0 | limits added
            , const: 7        | ''                             | 0 | check removed
            0: Live           | 0: Now                         | 0 | link down: channels
            """)
    void eachChangeIsNamedAndJudged(String from, String to, int status, String line) throws IOException {
        assertThat(OLD).contains(from);
        Path old = Files.writeString(folder.resolve("old.yaml"), OLD);
        Path now = Files.writeString(folder.resolve("new.yaml"), OLD.replace(from, to.replace(';', '\n')));

        Cli run = Cli.run("diff", old, now);

        assertThat(run.lines())
                .as(run.err())
                .anyMatch(each -> each.contains(line) && each.startsWith(status == 0 ? "safe" : "breaks"));
        assertThat(run.status()).as(run.text()).isEqualTo(status);
        assertThat(Cli.run("diff", "--strict", old, now).status()).isEqualTo(1);
    }

    @Test
    void aDefinitionAndItsXtceDecodeTheSameUntilOneChanges() throws IOException {
        Path yaml = Files.writeString(
                folder.resolve("a.yaml"), OLD.replaceAll("(?m)^(settings|links):.*\\n|, const: 7", ""));
        String xtce = Cli.run("convert", yaml).text();
        Path same = Files.writeString(folder.resolve("same.xml"), xtce);
        Path other = Files.writeString(folder.resolve("other.xml"), xtce.replace("\"0.5\"", "\"0.25\""));

        Cli alike = Cli.run("diff", yaml, same);

        assertThat(alike.status()).as(alike.text()).isZero();
        assertThat(Cli.run("diff", same, other).lines())
                .hasSize(2)
                .first()
                .asString()
                .startsWith("breaks  Power.volts: conversion");
    }

    @ParameterizedTest
    @ValueSource(strings = {"snpp", "aws", "earthcare"})
    void aMissionDoesNotDifferFromItself(String mission) {
        Cli run = Cli.run("diff", "--strict", mission, "../missions/src/main/apidae/" + mission);

        assertThat(run.lines()).containsExactly("no changes; old data decodes the same");
        assertThat(run.status()).isZero();
    }

    @Test
    void aFaultyDefinitionIsNoVerdict() throws IOException {
        assertThat(Cli.run("diff", "aws", Files.writeString(folder.resolve("bad.yaml"), "apidae: 1\npackets: {A: {}}"))
                        .status())
                .isEqualTo(2);
    }
}
