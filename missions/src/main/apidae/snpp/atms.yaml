apidae: 1
include: [atms-calibration.yaml, atms-health.yaml, atms-status.yaml]

packets:
  AtmsScience:
    apid: [528, 536]
    doc: The counts of one scan position; 536 in diagnostic mode
    source: Table 4.1-5
    size: 62
    fields:
      - {name: time, type: cds, doc: The boundary pulse that follows the sample}
      # The ICD's constant is Suomi NPP's resolver offset of 91 counts. NOAA-20's is -228, and NOAA-21's is 32.
      - {name: scan_angle, type: u16, byte: 14, unit: deg, convert: [
          {if: satellite == NOAA20, poly: {c0: 1.2524496, c1: 5.493E-3}},
          {if: satellite == NOAA21, poly: {c0: -0.1757824, c1: 5.493E-3}},
          {poly: {c0: -0.4998812, c1: 5.493E-3}}]}
      - {name: start_of_scan, type: bool, byte: 16, doc: This is the first position of a scan}
      - {spare: 1}
      - {name: time_error, type: u2, enum: AtmsTimeError}
      - {name: sde_data_parity_error, type: bool}
      - {name: sde_header_parity_error, type: bool}
      - {name: reflector_position_missing, type: bool, doc: The scan drive gave no position}
      - {name: sde_command_timeout, type: bool}
      - {name: sde_header_code, type: u8, byte: 17}
      - {name: counts, type: u16, count: 22, byte: 18, doc: Radiometric counts of channels 1 to 22}
    images:
      ATMS channel:
        doc: Counts of a scan's first 96 positions, which view the Earth
        row: counts
        split: [counts, apid]
        labels: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22]
        start: start_of_scan
        width: 96

  AtmsTest:
    apid: 514
    doc: A fixed pattern, with no time
    source: Figure 4.1-15
    size: 256
    fields:
      - {name: pattern, type: u8, count: 250, byte: 6, const: 0xCC}

  AtmsDiagnostic:
    apid: 516
    doc: Stable test signals, sampled through one scan
    source: Table 4.1-9
    size: 622
    fields:
      - {name: time, type: cds}
      - {name: start_of_scan_time, type: cds, byte: 14}
      - {name: scan_sync_time, type: cds, byte: 22, doc: The scan sync pulse}
      - name: test_counts
        count: 148
        byte: 30
        doc: Scan positions 1 to 148
        fields:
          - {name: kav, type: u16, doc: "The K, Ka and V shelves"}
          - {name: wg, type: u16, doc: The W and G shelves}

  AtmsDwell:
    apid: 517
    doc: One health item, sampled through one scan
    source: Table 4.1-10
    size: 312
    fields:
      - {name: time, type: cds, doc: When the first sample was taken}
      - {name: item, type: u16, byte: 14, enum: AtmsHealthItem, doc: The word of the health packet that is dwelt on}
      - {name: samples, type: u16, count: 148, byte: 16, doc: Unconverted counts}

  AtmsMemoryDump:
    apid: 524
    doc: A whole dump. Past 1,002 bytes it goes on in packets that have a time but no dump header.
    source: Table 4.1-11, Figures 4.1-11 to 4.1-14
    # Only a full packet is continued, so a stray final packet cannot swallow the dumps that follow it.
    join: {by: length, length: "packet_length < 1024 ? packet_length : 22 + 2 * word_count", head: 8}
    fields:
      - {name: time, type: cds, doc: When the first packet was made}
      - {name: memory, type: u2, byte: 14, enum: {0: PROGRAM, 1: DATA, 2: IO, 3: SDE}}
      - {name: start_address, type: u30, byte: 14, bit: 2}
      - {name: word_count, type: u32, byte: 18, doc: Words in the whole dump}
      - {name: words, type: u16, count: word_count, byte: 22}

  AtmsCommandStatus: {apid: 512, doc: ATMS command status, <<: &opaque {source: Table 3.1-2, fields: [{splice: Opaque}]}}
  AtmsLeoaHousekeeping: {apid: 513, doc: "ATMS housekeeping for launch, early orbit and anomalies", <<: *opaque}
  AtmsHousekeeping: {apid: 518, doc: ATMS housekeeping, <<: *opaque}
  AtmsHardwareError: {apid: 543, doc: ATMS hardware error status, <<: *opaque}
