apidae: 1
include: [viirs-calibration.yaml, viirs-engineering.yaml]

# The MDFCB's text ends before its VIIRS chapter. "Public" layouts are other projects' readings, checked on real packets.

enums:
  ViirsBand: {800: M4, 801: M5, 802: M3, 803: M2, 804: M1, 805: M6, 806: M7, 807: M9, 808: M10, 809: M8, 810: M11,
              811: M13, 812: M12, 813: I4, 814: M16, 815: M15, 816: M14, 817: I5, 818: I1, 819: I2, 820: I3,
              821: DNB, 822: DNB_MGS, 823: DNB_LGS, 827: DNB_HGA, 828: DNB_HGB}

codecs:
  ViirsRice: {type: rice, block: 8, reference: 128, predictor: unit-delay}

structs:
  ViirsBandNames:
    source: Table 3.1-2
    fields:
      - {name: band, value: apid, enum: ViirsBand, doc: The band of this APID}
      - name: predictor_band
        doc: The band from which the samples are sent as differences
        enum: ViirsBand
        if: band == M1 || band == M2 || band == M3 || band == M5 || band == M8 || band == M11 || band == M14
          || band == I2 || band == I3 || band == I4 || band == I5
        value: >-
          band == M5 || band == M3 ? M4 : band == M2 ? M3 : band == M1 ? M2 : band == M8 || band == M11 ? M10
          : band == I4 ? M12 : band == M14 || band == I5 ? M15 : band == I2 ? I1 : I2

  ViirsZone:
    doc: One of the six aggregation zones of a detector's scan line
    source: Public
    fields:
      - {name: fill, type: u16, byte: 0, doc: Describes the padding of the stream; not needed to decode it}
      - {name: checksum_offset, type: u16, byte: 2, unit: byte, doc: From the zone's start to its checksum}
      - {name: deleted, value: checksum_offset == 8, doc: The zone was dropped on board and has no samples}
      - name: sample_count
        doc: Samples in this zone
        value: >-
          deleted ? 0 : index == 0 || index == 5 ? edge_samples : index == 1 || index == 4 ? middle_samples
          : nadir_samples
      - {name: samples, type: u15, byte: 4, codec: ViirsRice, size: checksum_offset - 4, count: sample_count, doc: Counts as sent}
      - {name: checksum, type: u32, checksum: xor, from: samples}
      - {name: sync, type: u32, const: 0xFF000063}
      - {name: zone, value: index, doc: Counted from 0}
      # Scans are 1.79 s apart. I4 and I5 have twice the detectors and samples of their predictors.
      - name: counts
        type: i32
        count: sample_count
        doc: The band's own counts; absent if they are sent as differences from a line that has not come
        value: >-
          !has(predictor_band) ? samples[index]
          : band == I4 || band == I5
          ? samples[index] - 16383 + latest(ViirsDetector[predictor_band][detector // 2], 0.85, 0.85).zones[zone].counts[index // 2]
          : samples[index] - 16383 + latest(ViirsDetector[predictor_band][detector], 0.85, 0.85).zones[zone].counts[index]

packets:
  ViirsFirst:
    doc: Opens the group of one VIIRS band and scan
    source: Public
    apid: [800..823, 827..828]
    when: sequence_flags == 1
    size: 180
    fields:
      - {name: time, type: cds, byte: 6, doc: Start of the scan}
      - {name: packets_following, type: u8, byte: 14, doc: Packets in the group less one}
      - {spare: 8, byte: 15}
      - {name: viirs_sequence, type: u32, byte: 16, doc: Counts the instrument's packets over all APIDs}
      - {name: packet_time, type: cds, byte: 20, doc: When the packet was made}
      - {name: format_version, type: u8, byte: 28}
      - {name: instrument, type: u8, byte: 29, doc: Instrument number}
      - {spare: 16, byte: 30}
      - {name: mirror_side, type: u1, byte: 32, bit: 0, doc: Side of the half-angle mirror}
      - {name: scan_sync, type: bool, byte: 32, bit: 1}
      - {name: self_test_pattern, type: u4, byte: 32, bit: 2}
      - {spare: 10, byte: 32, bit: 6}
      - {name: scan_number, type: u32, byte: 34}
      - {name: scan_end, type: cds, byte: 38, doc: End of the scan}
      - {name: mode, type: u8, byte: 46, doc: Sensor mode}
      - {name: model, type: u8, byte: 47, doc: Instrument model}
      - {name: software_version, type: u16, byte: 48}
      - {name: band_control, type: u32, byte: 50, doc: Band control word}
      - {name: partial_start, type: u16, byte: 54}
      - {name: sample_count, type: u16, byte: 56}
      - {name: sample_delay, type: u16, byte: 58}
      - {name: undescribed, type: bytes, size: 118, byte: 60, doc: Zero in all real data seen}
      - {name: checksum, type: u16, byte: 178, doc: "Not checked: zero in all real data seen"}
      - {splice: ViirsBandNames}

  ViirsDetector:
    doc: One VIIRS detector's scan line
    source: Public
    apid: [800..823, 827..828]
    when: sequence_flags == 0 || sequence_flags == 2
    key: [band, detector]
    fields:
      - {name: viirs_sequence, type: u32, byte: 6, doc: Counts the instrument's packets over all APIDs}
      - {name: packet_time, type: cds, byte: 10, doc: When the packet was made}
      - {name: format_version, type: u8, byte: 18}
      - {name: instrument, type: u8, byte: 19, doc: Instrument number}
      - {spare: 16, byte: 20}
      - {name: integrity, type: bool, byte: 22, bit: 0, doc: The integrity check bit}
      - {name: self_test_pattern, type: u4, byte: 22, bit: 1}
      - {spare: 11, byte: 22, bit: 5}
      - {name: band_id, type: u8, byte: 24, doc: The instrument's own number for the band}
      - {name: detector, type: u8, byte: 25, doc: Counted from 0}
      - {name: sync, type: u32, byte: 26, const: 0xFF000063}
      - {spare: 512, byte: 30}
      - {splice: ViirsBandNames}
      - name: dual_gain
        doc: An M band with two gains, whose samples are not aggregated on board
        value: band == M1 || band == M2 || band == M3 || band == M4 || band == M5 || band == M7 || band == M13
      - {name: imaging, value: band == I1 || band == I2 || band == I3 || band == I4 || band == I5, doc: An I band}
      - name: day_night
        doc: The day-night band or one of its gain stages
        value: band == DNB || band == DNB_MGS || band == DNB_LGS || band == DNB_HGA || band == DNB_HGB
      - {name: edge_samples, value: "day_night ? 784 : imaging ? 1280 : 640", doc: Samples in a whole zone 1 or 6}
      - {name: middle_samples, value: "day_night ? 488 : imaging || dual_gain ? 736 : 368", doc: Samples in a whole zone 2 or 5}
      - {name: nadir_samples, value: "day_night ? 760 : imaging ? 1184 : dual_gain ? 1776 : 592", doc: Samples in a whole zone 3 or 4}
      - {name: zones, type: ViirsZone, count: 6, byte: 94}
    images:
      VIIRS:
        doc: Counts, a row for each detector. Zones that were deleted on board, or whose predictor was lost, are blank.
        row: zones.counts
        width: [edge_samples, middle_samples, nadir_samples, nadir_samples, middle_samples, edge_samples]
        split: band
        line: detector
        reverse: true
        caption: "Rebuilt from {predictor_band}"

  ViirsHousekeeping: {apid: 768, doc: VIIRS housekeeping, <<: &opaque {source: Table 3.1-2, fields: [{splice: Opaque}]}}
  ViirsLeoaHousekeeping: {apid: 769, doc: "VIIRS housekeeping for launch, early orbit and anomalies", <<: *opaque}
  ViirsTest: {apid: 770, doc: VIIRS test pattern, <<: *opaque}
  ViirsDiagnosticHousekeeping: {apid: 773, doc: VIIRS diagnostic housekeeping, <<: *opaque}
  ViirsMemoryDump: {apid: 780, doc: VIIRS memory dump, <<: *opaque}
  ViirsDiagnosticBand: {apid: 830..853, doc: VIIRS science in diagnostic mode, <<: *opaque}
  ViirsDiagnosticCalibration: {apid: 855, doc: VIIRS calibration in diagnostic mode, <<: *opaque}
  ViirsDiagnosticEngineering: {apid: 856, doc: VIIRS engineering in diagnostic mode, <<: *opaque}
