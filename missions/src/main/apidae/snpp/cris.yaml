apidae: 1
include: [cris-engineering.yaml]

settings:
  side: {type: u8, default: 1, doc: "Which CrIS electronics are powered, 1 or 2"}

enums:
  CrisBand: {0: LW, 1: MW, 2: SW}
  CrisScene: {0: EARTH, 1: DEEP_SPACE, 2: ICT}
  CrisView: {0: ICT, 1..30: EARTH, 31: DEEP_SPACE, 32: UNKNOWN, 33: NADIR}
  CrisSweep: {0: FORWARD, 1: REVERSE, 2..3: UNKNOWN}
  CrisBank: {0: BANK_1, 1: BANK_2}
  CrisChannel: {24: CHANNEL_1, 25: CHANNEL_2, 26: CHANNEL_3, 27: CHANNEL_4, 20: CHANNEL_5, 21: CHANNEL_6, 22: CHANNEL_7,
                23: CHANNEL_8, 12: CHANNEL_9, 13..15: NOT_USED, 0..11: INVALID, 16..19: INVALID, 28..31: INVALID}
  CrisTrimTable: {0: UNKNOWN, 1: LW_TRUNCATED, 2: LW_FULL, 3: MW_TRUNCATED, 4: MW_FULL, 5: SW_TRUNCATED, 6: SW_FULL,
                  7: LW_LOW_RESOLUTION, 8: MW_HIRES2, 9: SW_HIRES2, 10: ANNOUNCED}

codecs:
  CrisTrim:
    type: zones
    word: 16
    first_bit: lsb
    tables:
      - if: trim_announced
        repeat: 16
        count: latest(CrisEngineering).engineering.trim[band].zones[index].samples
        bits: latest(CrisEngineering).engineering.trim[band].zones[index].bits
      # Table 4.2-4, with each zone's last sample turned into its count.
      - if: trim_table == LW_TRUNCATED
        zones: [{count: 50, bits: 11}, {count: 41, bits: 13}, {count: 284, bits: 12}, {count: 46, bits: 13},
                {count: 24, bits: 18}, {count: 46, bits: 13}, {count: 284, bits: 12}, {count: 41, bits: 13},
                {count: 50, bits: 11}]
      - if: trim_table == LW_FULL
        zones: [{count: 54, bits: 11}, {count: 41, bits: 13}, {count: 284, bits: 12}, {count: 46, bits: 13},
                {count: 24, bits: 18}, {count: 46, bits: 13}, {count: 284, bits: 12}, {count: 41, bits: 13},
                {count: 54, bits: 11}]
      - if: trim_table == MW_TRUNCATED
        zones: [{count: 134, bits: 13}, {count: 75, bits: 14}, {count: 106, bits: 17}, {count: 75, bits: 14},
                {count: 140, bits: 13}]
      - if: trim_table == MW_FULL
        zones: [{count: 116, bits: 10}, {count: 200, bits: 11}, {count: 193, bits: 12}, {count: 34, bits: 17},
                {count: 193, bits: 12}, {count: 200, bits: 11}, {count: 116, bits: 10}]
      - if: trim_table == SW_TRUNCATED
        zones: [{count: 42, bits: 10}, {count: 35, bits: 10}, {count: 48, bits: 15}, {count: 36, bits: 10},
                {count: 41, bits: 10}]
      - if: trim_table == SW_FULL
        zones: [{count: 94, bits: 8}, {count: 55, bits: 9}, {count: 94, bits: 8}, {count: 81, bits: 9},
                {count: 55, bits: 10}, {count: 50, bits: 15}, {count: 55, bits: 10}, {count: 81, bits: 9},
                {count: 94, bits: 8}, {count: 55, bits: 9}, {count: 94, bits: 8}]
      # Tables that public readers know.
      - if: trim_table == LW_LOW_RESOLUTION
        zones: [{count: 30, bits: 12}, {count: 107, bits: 13}, {count: 161, bits: 12}, {count: 54, bits: 13},
                {count: 54, bits: 13}, {count: 53, bits: 18}, {count: 55, bits: 13}, {count: 53, bits: 13},
                {count: 161, bits: 12}, {count: 107, bits: 13}, {count: 31, bits: 12}]
      - if: trim_table == MW_HIRES2
        zones: [{count: 116, bits: 10}, {count: 200, bits: 11}, {count: 193, bits: 12}, {count: 34, bits: 16},
                {count: 193, bits: 12}, {count: 200, bits: 11}, {count: 116, bits: 10}]
      - if: trim_table == SW_HIRES2
        zones: [{count: 90, bits: 8}, {count: 54, bits: 9}, {count: 95, bits: 8}, {count: 81, bits: 9},
                {count: 55, bits: 10}, {count: 49, bits: 15}, {count: 55, bits: 10}, {count: 81, bits: 9},
                {count: 95, bits: 8}, {count: 54, bits: 9}, {count: 90, bits: 8}]

structs:
  CrisInterferogramHeader:
    source: Table 4.2-5
    size: 20
    fields:
      - {name: software_version, type: u11, bit: 0, doc: Flight software of the processing electronics}
      - {name: instrument_id, type: u5, bit: 11}
      - {name: field_of_regard, type: u6, bit: 16, doc: 1 to 30 across the Earth; see view for the others}
      - {name: view, value: field_of_regard, enum: CrisView, doc: What the field of regard looks at}
      - {name: sweep_direction, type: u2, bit: 22, enum: CrisSweep}
      - {spare: 2, bit: 24}
      - {name: end_of_memory, type: bool, bit: 26, doc: PCI memory ended with no end-of-data mark}
      - {name: iq_count_mismatch, type: bool, bit: 27, doc: The counts of I and Q differ}
      - {name: padded_zeros, type: u4, bit: 28, doc: Zeros added as padding}
      - {name: zpd_saturated, type: bool, bit: 32, doc: "The interferogram is invalid: its peak passed the saturation limit"}
      - {name: i_bit_trim_failure, type: bool, bit: 33}
      - {name: q_bit_trim_failure, type: bool, bit: 34}
      - {name: fringe_count_error, type: bool, bit: 35}
      - {spare: 1, bit: 36}
      - {name: i_coefficient_table_error, type: bool, bit: 37, doc: Memory error}
      - {name: q_coefficient_table_error, type: bool, bit: 38, doc: Memory error}
      - {name: bit_trim_table_error, type: bool, bit: 39, doc: Memory error}
      - {name: impulse_table_error, type: bool, bit: 40, doc: Memory error}
      - {spare: 7, bit: 41}
      - {spare: 6, bit: 48}
      - {name: impulse_noise_count, type: u10, bit: 54, doc: Impulses detected}
      - {spare: 6, bit: 64}
      - {name: zpd_amplitude, type: i10, bit: 70, poly: {c1: 16}, doc: Converter counts at zero path difference}
      - {name: zpd_location, type: i16, bit: 80, doc: Where zero path difference lies}
      - {name: convert_pulses, type: u16, bit: 96, doc: Pulses received from the interferometer}
      - {name: fir_revision, type: u3, bit: 112, doc: Revision of the filter}
      - {name: last_bank_filled, type: u1, bit: 115, enum: CrisBank}
      - {spare: 1, bit: 116}
      - {name: diagnostic_channel, type: u5, bit: 117, enum: CrisChannel}
      - {name: diagnostic_mode, type: bool, bit: 122}
      - {name: byte_swap, type: bool, bit: 123}
      - {name: sample_pulse_error, type: bool, bit: 124, doc: Wrong number of sample pulses}
      - {name: coefficient_set_2_checksum_error, type: bool, bit: 125}
      - {name: coefficient_set_1_checksum_error, type: bool, bit: 126}
      - {name: impulse_mask_error, type: bool, bit: 127}
      - {spare: 5, bit: 128}
      - {name: output_sample_error, type: bool, bit: 133, doc: Wrong number of samples out of the filter}
      - {spare: 1, bit: 134}
      - {name: adc_9_timeout, type: bool, bit: 135, doc: Converter 9 stayed busy}
      - {name: adc_8_timeout, type: bool, bit: 136, doc: Converter 8 stayed busy}
      - {name: adc_7_timeout, type: bool, bit: 137, doc: Converter 7 stayed busy}
      - {name: adc_6_timeout, type: bool, bit: 138, doc: Converter 6 stayed busy}
      - {name: adc_5_timeout, type: bool, bit: 139, doc: Converter 5 stayed busy}
      - {name: adc_4_timeout, type: bool, bit: 140, doc: Converter 4 stayed busy}
      - {name: adc_3_timeout, type: bool, bit: 141, doc: Converter 3 stayed busy}
      - {name: adc_2_timeout, type: bool, bit: 142, doc: Converter 2 stayed busy}
      - {name: adc_1_timeout, type: bool, bit: 143, doc: Converter 1 stayed busy}
      - {name: word_count, type: u16, bit: 144, doc: "16-bit words of I after trimming, and as many of Q"}

  CrisEpoch:
    doc: What is measured in each of a scan's 40 epochs
    source: Table 4.2-6
    size: 10
    fields:
      - {spare: 2, bit: 0}
      - {name: resistor_temp, type: i14, bit: 2, doc: Temperature of the calibration resistors, convert: [
          {if: side == 1, poly: {c0: 21.052, c1: 0.0062985}},
          {if: side == 2, poly: {c0: 22.89, c1: 0.00632057}}]}
      - {spare: 2, bit: 16}
      - {name: low_range_resistor, type: i14, bit: 18, doc: Low-range calibration resistor, convert: [
          {if: side == 1, poly: {c0: 23.6157147848609, c1: 0.00632450851228198}},
          {if: side == 2, poly: {c0: 23.9436702010479, c1: 0.0062993081297153}}]}
      - {spare: 2, bit: 32}
      - {name: high_range_resistor, type: i14, bit: 34, doc: High-range calibration resistor, convert: [
          {if: side == 1, poly: {c0: 23.6157147848609, c1: 0.00632450851228198}},
          {if: side == 2, poly: {c0: 23.9436702010479, c1: 0.0062993081297153}}]}
      - {spare: 2, bit: 48}
      - {name: ict_temp_1, type: i14, bit: 50, doc: Internal calibration target sensor 1, convert: [
          {if: side == 1, poly: {c0: 21.475, c1: 0.00629693}},
          {if: side == 2, poly: {c0: 23.618, c1: 0.00631454}}]}
      - {spare: 2, bit: 64}
      - {name: ict_temp_2, type: i14, bit: 66, doc: Internal calibration target sensor 2, convert: [
          {if: side == 1, poly: {c0: 22.144, c1: 0.00631254}},
          {if: side == 2, poly: {c0: 23.481, c1: 0.00631525}}]}

  CrisEarthEpoch:
    doc: An epoch in which the mirror points at the Earth
    source: Table 4.2-6
    size: 14
    fields:
      - {splice: CrisEpoch}
      - {name: cross_track_servo_error, type: i16, bit: 80, doc: At sample 21,
         poly: {c1: 2.996}}
      - {name: in_track_servo_error, type: i16, bit: 96, doc: At sample 21, convert: [
          {if: side == 1, poly: {c1: 0.5645}},
          {if: side == 2, poly: {c1: 0.5653}}]}

  CrisScanTelemetry:
    source: Table 4.2-6, Figure 4.2-10
    size: 546
    fields:
      - {name: software_version, type: u11, bit: 0, doc: Flight software of the processing electronics}
      - {name: instrument_id, type: u5, bit: 11}
      - {name: epochs_1_to_3, type: CrisEpoch, count: 3, bit: 16}
      - {name: epochs_4_to_33, type: CrisEarthEpoch, count: 30, bit: 256}
      - {name: epochs_34_to_38, type: CrisEpoch, count: 5, bit: 3616}
      - {spare: 2, bit: 4016}
      - {name: laser_diode_current, type: i14, bit: 4018, doc: Metrology laser,
         poly: {c0: 0.035, c1: 0.0000030517578125}}
      - {name: epoch_39, type: CrisEpoch, bit: 4032}
      - {spare: 2, bit: 4112}
      - {name: laser_diode_temp, type: i14, bit: 4114, doc: Metrology laser, convert: [
          {if: side == 1, poly: {c0: 21.929, c1: 0.00631698}},
          {if: side == 2, poly: {c0: 22.864, c1: 0.00630896}}]}
      - {spare: 2, bit: 4128}
      - {name: beamsplitter_temp_1, type: i14, bit: 4130, doc: Beamsplitter, convert: [
          {if: side == 1, poly: {c0: 21.598, c1: 0.00630965}},
          {if: side == 2, poly: {c0: 23.122, c1: 0.00631155}}]}
      - {spare: 2, bit: 4144}
      - {name: oma_structure_input_temp_1, type: i14, bit: 4146, doc: Opto-mechanical assembly, convert: [
          {if: side == 1, poly: {c0: 21.886, c1: 0.00631732}},
          {if: side == 2, poly: {c0: 22.727, c1: 0.00630348}}]}
      - {spare: 2, bit: 4160}
      - {name: oma_structure_input_temp_2, type: i14, bit: 4162, doc: Opto-mechanical assembly, convert: [
          {if: side == 1, poly: {c0: 21.93, c1: 0.0063153}},
          {if: side == 2, poly: {c0: 23.021, c1: 0.00631298}}]}
      - {spare: 2, bit: 4176}
      - {name: ssm_scan_mirror_temp, type: i14, bit: 4178, doc: Raw; the ICD gives no conversion}
      - {spare: 2, bit: 4192}
      - {name: ssm_scan_mirror_baffle_temp, type: i14, bit: 4194, doc: Baffle of the scan mirror, convert: [
          {if: side == 1, poly: {c0: 29.02, c1: 0.006357116699}},
          {if: side == 2, poly: {c0: 27.49, c1: 0.006328}}]}
      - {spare: 2, bit: 4208}
      - {name: stage_2_cooler_temp, type: i14, bit: 4210, doc: Cooler stage 2,
         poly: {c0: 70.7661, c1: 0.0286777, c2: 3.3213E-7, c3: -3.80786E-11, c4: 2.04113E-15, c5: -4.20953E-20}}
      - {spare: 2, bit: 4224}
      - {name: stage_4_cooler_temp, type: i14, bit: 4226, doc: Cooler stage 4,
         poly: {c0: 33.48383, c1: 0.0072903872}}
      - {spare: 2, bit: 4240}
      - {name: stage_1_cooler_temp, type: i14, bit: 4242, doc: Cooler stage 1,
         poly: {c0: 25.544758, c1: 0.030142016}}
      - {spare: 2, bit: 4256}
      - {name: stage_3_cooler_temp, type: i14, bit: 4258, doc: Raw; placed by Figure 4.2-10}
      - {spare: 2, bit: 4272}
      - {name: telescope_temp_1, type: i14, bit: 4274, doc: Raw; placed by Figure 4.2-10}
      - {name: epoch_40, type: CrisEpoch, bit: 4288}

packets:
  CrisScienceTelemetry:
    doc: CrIS temperatures and pointing errors over one eight-second scan
    source: Figure 4.2-10
    apid: 1289
    size: 560
    fields:
      - {name: time, type: cds, byte: 6}
      - {splice: CrisScanTelemetry, byte: 14}

  CrisInterferogram:
    doc: One sweep of one CrIS detector
    source: Figure 4.2-9, Table 4.2-2
    apid: 1315..1395
    fields:
      - {name: time, type: cds, byte: 6}
      - {name: scene, value: (apid - 1315) // 27, enum: CrisScene}
      - {name: band, value: (apid - 1315) // 9 % 3, enum: CrisBand}
      - {name: fov, value: (apid - 1315) % 9 + 1, doc: "Field of view, 1 to 9"}
      - {splice: CrisInterferogramHeader, byte: 14}
      - name: trim_table
        doc: The published table whose size matches, or else ANNOUNCED; if UNKNOWN, i_words and q_words stand in for i and q
        source: Table 4.2-4
        enum: CrisTrimTable
        value: >-
          band == LW && word_count == 664 ? LW_TRUNCATED : band == LW && word_count == 669 ? LW_FULL :
          band == MW && word_count == 467 ? MW_TRUNCATED : band == MW && word_count == 746 ? MW_FULL :
          band == SW && word_count == 142 ? SW_TRUNCATED : band == SW && word_count == 457 ? SW_FULL :
          band == LW && word_count == 697 ? LW_LOW_RESOLUTION : band == MW && word_count == 744 ? MW_HIRES2 :
          band == SW && word_count == 452 ? SW_HIRES2 : trim_announced ? ANNOUNCED : UNKNOWN
      - {name: i, type: i18, byte: 34, codec: CrisTrim, size: 2 * word_count, if: trim_table != UNKNOWN, doc: In-phase samples}
      - {name: q, type: i18, codec: CrisTrim, size: 2 * word_count, if: trim_table != UNKNOWN, doc: Quadrature samples}
      - {name: i_words, type: u16, count: word_count, if: trim_table == UNKNOWN, doc: In-phase samples still packed}
      - {name: q_words, type: u16, count: word_count, if: trim_table == UNKNOWN, doc: Quadrature samples still packed}
      - name: trim_announced
        doc: The samples are unpacked by the table in the latest APID 1290, which has this size
        value: >-
          has(latest(CrisEngineering).engineering.trim[band].words)
          && latest(CrisEngineering).engineering.trim[band].words == word_count
    images:
      CrIS: {row: i, split: [band, scene], doc: "In-phase interferograms, a row for each sweep of each detector"}

  CrisTest:
    doc: CrIS test pattern, 256 bytes in all
    source: Table 4.2-2
    apid: 1398
    fields:
      - {name: time, type: cds, if: secondary_header}
      - {name: pattern, type: bytes, size: "secondary_header ? 242 : 250", doc: "Not checked: the ICD does not give it"}

  CrisHousekeeping: {apid: 1280..1287, doc: CrIS housekeeping 1 to 8, <<: &opaque {source: Table 3.1-2, fields: [{splice: Opaque}]}}
  CrisLeoaHousekeeping: {apid: 1288, doc: "CrIS housekeeping for launch, early orbit and anomalies", <<: *opaque}
  CrisHousekeepingDwell: {apid: 1291, doc: CrIS housekeeping dwell, <<: *opaque}
  CrisSsmDwell: {apid: 1292, doc: CrIS scene selection module dwell, <<: *opaque}
  CrisIfmDwell: {apid: 1293, doc: CrIS interferometer dwell, <<: *opaque}
  CrisDiagnosticLw: {apid: 1294, doc: CrIS long-wave diagnostics, <<: *opaque}
  CrisDiagnosticMw: {apid: 1295, doc: CrIS mid-wave diagnostics, <<: *opaque}
  CrisDiagnosticSw: {apid: 1296, doc: CrIS short-wave diagnostics, <<: *opaque}
  CrisMemoryDump: {apid: 1397, doc: CrIS memory dump, <<: *opaque}
