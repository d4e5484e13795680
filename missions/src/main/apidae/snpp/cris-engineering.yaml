apidae: 1

# Arrays by band run LW, MW, SW. Decimal digits are read by formula, so that a bad one costs a value and not the packet.

structs:
  CrisBandGeometry:
    doc: The nine fields of view of one band
    source: Public
    size: 58
    fields:
      - {name: cross_track_offsets, type: i16, count: 9}
      - {name: in_track_offsets, type: i16, count: 9}
      - {name: sizes, type: i16, count: 9}
      - {name: misalignment, type: i16, count: 2, doc: Of field of view 5}

  CrisBandTrim:
    doc: How one band's interferograms are packed
    source: Public
    size: 64
    fields:
      - name: zones
        count: 16
        fields:
          - {name: high_bit, type: u8}
          - {name: low_bit, type: u8}
          - {name: end, type: u16, doc: "The zone's last sample, from 1. An unused zone repeats the one before."}
          - {name: bits, value: high_bit - low_bit + 1, doc: The width of a sample}
          - {name: samples, value: "index == 0 ? end : end - zones[index - 1].end"}
          - {name: packed_bits, value: "int(samples == 0 || samples > 0 && bits >= 1 && bits <= 18 ? samples * bits : nan)"}
      - name: words
        doc: The word_count of an interferogram that is packed so; absent if a zone is impossible
        value: >-
          (zones[0].packed_bits + zones[1].packed_bits + zones[2].packed_bits + zones[3].packed_bits
          + zones[4].packed_bits + zones[5].packed_bits + zones[6].packed_bits + zones[7].packed_bits
          + zones[8].packed_bits + zones[9].packed_bits + zones[10].packed_bits + zones[11].packed_bits
          + zones[12].packed_bits + zones[13].packed_bits + zones[14].packed_bits + zones[15].packed_bits + 15) // 16

  CrisEngineeringData:
    source: Public
    first_byte: 14
    size: 7716
    fields:
      - {name: software_version, type: u11, byte: 14, bit: 0, doc: Flight software of the processing electronics}
      - {name: instrument_id, type: u5, byte: 15, bit: 3}
      - {name: update_number, type: u16, byte: 16}
      - {name: layout_version, type: u16, byte: 18, doc: The version of this packet}
      - {name: laser_wavelength, type: u32, byte: 20, formula: bcd(raw) / 1e5}
      - {name: mw_laser_offset, type: i8, byte: 24, unit: ppm}
      - {name: sw_laser_offset, type: i8, byte: 25, unit: ppm}
      - {name: line_shape_fits, type: f32, count: [3, 9, 3, 5], byte: 26, doc: "By band, field of view and place (lower edge, upper edge, middle): c0 to c4"}
      - {name: geometry, type: CrisBandGeometry, count: 3, byte: 1646}
      - {spare: 16, byte: 1820}
      - {name: nonlinearity, type: f32, count: [3, 9], byte: 1822, doc: The coefficient a2}
      - {name: instrument_voltage, type: f32, count: [3, 9], byte: 1930}
      - {name: modulation_efficiency, type: f32, count: [3, 9], byte: 2038}
      - {name: gain_map, type: u16, count: [3, 16], byte: 2146, formula: bcd(raw) / 100}
      - {name: gain_settings, type: u8, count: [3, 9], byte: 2242, formula: bcd(raw)}
      - {spare: 8, byte: 2269}
      - {name: filter_gains, type: f32, count: 3, byte: 2270}
      - {name: lw_target_emissivity, type: u16, count: 713, byte: 2282, formula: bcd(raw) / 1e4}
      - {name: mw_target_emissivity, type: u16, count: 433, byte: 3708, formula: bcd(raw) / 1e4}
      - {name: sw_target_emissivity, type: u16, count: 159, byte: 4574, formula: bcd(raw) / 1e4}
      - {name: polarization, type: u16, count: [31, 3, 3], byte: 4892, formula: "(raw < 0x8000 ? bcd(raw) : -bcd(raw - 0x8000)) / 1000"}
      - {name: polarization_wavenumbers, type: u16, count: [3, 3], byte: 5450, formula: bcd(raw)}
      - {name: emissivities, type: u16, count: [5, 3], byte: 5468, formula: bcd(raw) / 1000, doc: "Mirror, scan baffle, housing, target baffle and Earth, by band"}
      - {name: view_factors, type: u16, count: 6, byte: 5498, formula: bcd(raw) / 1000}
      - {name: earth_temperature, type: f32, byte: 5510}
      - {name: baffle_profile, type: f32, count: 21, byte: 5514}
      - {name: orbit_period, type: i16, byte: 5598}
      - {spare: 256, byte: 5600}
      - {name: telemetry_coefficients, type: f32, count: 35, byte: 5632, doc: For the conversions of APID 1289}
      - {name: drift_limits, type: u16, count: 14, byte: 5772, formula: bcd(raw), doc: "Digits alone: the decimal point is not placed"}
      - {name: cross_track_angles, type: i32, count: 31, byte: 5800, doc: "Commanded: 30 Earth views, then nadir"}
      - {name: in_track_angles, type: i32, count: 31, byte: 5924, doc: "Commanded: 30 Earth views, then nadir"}
      - {name: mounting_angles, type: i32, count: 12, byte: 6048, doc: The fourth is spare}
      - {name: time_bias, type: i16, byte: 6096}
      - {name: trim, type: CrisBandTrim, count: 3, byte: 6098, doc: The trim table in use}
      - {name: tilt_correction, type: bytes, byte: 6290, size: 132, doc: With spare bytes}
      - {name: extraction, type: u16, count: 6, byte: 6422}
      - {name: laser_fringes, type: u16, byte: 6434}
      - {name: neon_sweep_count, type: u16, byte: 6436}
      - {name: neon_wavelength, type: u32, byte: 6438, formula: bcd(raw) / 1e5}
      - {name: neon_days, type: u16, byte: 6442}
      - {name: neon_millis, type: u32, byte: 6444}
      - {name: neon_repeat_time, type: u16, byte: 6448}
      - {name: neon_sweeps, type: u16, count: [128, 5], byte: 6450, doc: "Start, partial start, fringes, partial end and end"}

packets:
  CrisEngineering:
    doc: CrIS calibration constants and the trim table
    source: Table 4.2-2 gives its size; the layout is that of a public reader
    apid: 1290
    fields:
      - {splice: Opaque}
      # The payload again, as fields, where it has the size that it should.
      - {seek: "8 * (secondary_header && packet_length == 7730 ? 14 : packet_length)"}
      - {name: engineering, type: CrisEngineeringData, if: secondary_header && packet_length == 7730}
