apidae: 1

structs:
  ViirsCalibrationView:
    doc: One detector's samples of one calibration source
    source: Public
    fields:
      - {name: fill, type: u16, byte: 0, doc: Describes the padding of the stream; not needed to decode it}
      - {name: checksum_offset, type: u16, byte: 2, unit: byte, doc: From the view's start to its checksum}
      - {name: samples, type: u15, byte: 4, codec: ViirsRice, size: checksum_offset - 4, count: view_samples, doc: Counts}
      - {name: checksum, type: u32, checksum: xor, from: samples}
      - {name: sync, type: u32, const: 0xFF000063}

  ViirsCalibrationScan:
    doc: Opens a scan's group. It is taken to begin as the first packet of a band does.
    source: Public
    first_byte: 16
    fields:
      - {name: viirs_sequence, type: u32, byte: 16, doc: Counts the instrument's packets over all APIDs}
      - {name: packet_time, type: cds, byte: 20, doc: When the packet was made}
      - {name: format_version, type: u8, byte: 28}
      - {name: instrument, type: u8, byte: 29, doc: Instrument number}
      - {spare: 16, byte: 30}
      - {name: mirror_side, type: u1, byte: 32, bit: 0, doc: Side of the half-angle mirror}
      - {name: scan_sync, type: bool, byte: 32, bit: 1}
      - {name: self_test_pattern, type: u4, byte: 32, bit: 2}
      - {name: dnb_sequence, type: u6, byte: 32, bit: 6, doc: The step of the day-night band's calibration}
      - {spare: 4}
      - {name: scan_number, type: u32, byte: 34}
      - {name: scan_end, type: cds, byte: 38, doc: End of the scan}
      - {name: mode, type: u8, byte: 46, doc: Sensor mode}

  ViirsCalibrationBand:
    source: Public
    first_byte: 6
    fields:
      - {name: viirs_sequence, type: u32, byte: 6, doc: Counts the instrument's packets over all APIDs}
      - {name: packet_time, type: cds, byte: 10, doc: When the packet was made}
      - {name: format_version, type: u8, byte: 18}
      - {name: instrument, type: u8, byte: 19, doc: Instrument number}
      - {spare: 32, byte: 20}
      - name: band
        type: u8
        byte: 24
        enum: {1: DNB, 2: M1, 3: M2, 4: M4, 5: M3, 6: I1, 7: I2, 8: M7, 9: M5, 10: M6, 11: M13, 12: M12, 13: I4, 14: I3,
               15: M10, 16: M11, 17: M8, 18: M9, 19: I5, 20: M16A, 21: M16B, 22: M15, 23: M14}
      - {name: view_samples, type: u8, byte: 25, doc: "Samples in a view: 48 for M bands, 96 for I, 64 or 16 for the DNB"}
      - {spare: 544, byte: 26}
      - {name: band_word, type: u32, byte: 94, doc: Not interpreted}
      - name: detectors
        count: "band == I1 || band == I2 || band == I3 || band == I4 || band == I5 ? 32 : 16"
        byte: 98
        fields:
          - {name: space, type: ViirsCalibrationView}
          - {name: blackbody, type: ViirsCalibrationView}
          - {name: solar_diffuser, type: ViirsCalibrationView}

packets:
  ViirsCalibration:
    doc: "VIIRS calibration: a group for each scan, with a first packet and then one for each band"
    source: Public
    apid: 825
    fields:
      - {splice: Opaque}
      # The payload again, as fields, where it has the size or the marker that it should.
      - {seek: "8 * (!secondary_header && packet_length > 98 ? 26 : packet_length)"}
      - {name: sync, type: u32, if: "!secondary_header && packet_length > 98", doc: FF000063 in a band's packet}
      - {name: opens_scan, value: secondary_header && group == FIRST && packet_length == 168, doc: It has the field scan}
      - {seek: "8 * (opens_scan ? 16 : has(sync) && sync == 0xFF000063 ? 6 : packet_length)"}
      - {name: scan, type: ViirsCalibrationScan, if: opens_scan}
      - {name: views, type: ViirsCalibrationBand, if: sync == 0xFF000063}
      - {seek: 8 * packet_length}
