apidae: 1

structs:
  ViirsEngineeringData:
    source: Public
    first_byte: 14
    size: 9304
    fields:
      - {name: viirs_sequence, type: u32, byte: 14, doc: Counts the instrument's packets over all APIDs}
      - {name: packet_time, type: cds, byte: 18, doc: When the packet was made}
      - {name: format_version, type: u8, byte: 26}
      - {name: instrument, type: u8, byte: 27, doc: Instrument number}
      - {spare: 16, byte: 28}
      - {name: software_version, type: u16, byte: 30}
      - {spare: 64, byte: 32}
      - {name: scan_end, type: cds, byte: 40, doc: End of the scan}
      - {name: scan_number, type: u32, byte: 48}
      - {name: mode, type: u4, byte: 52, bit: 0, doc: 4 by day and 5 by night}
      - {name: servo_locked, type: bool, byte: 52, bit: 4}
      - {name: mirror_side, type: u1, byte: 52, bit: 5, doc: Side of the half-angle mirror}
      - {name: diffuser_monitor_active, type: bool, byte: 52, bit: 6}
      - {name: calibration_gain, type: u1, byte: 52, bit: 7}
      - {spare: 2, byte: 53}
      - {name: test_pattern, type: u4, byte: 53, bit: 2}
      - {name: servo_a_scan_sync, type: bool, byte: 53, bit: 6}
      - {name: servo_b_scan_sync, type: bool, byte: 53, bit: 7}
      - {spare: 48, byte: 54}
      - {name: digital_table_revisions, type: u8, count: 6, byte: 60}
      - {name: digital_last_table_revision, type: u16, byte: 66}
      - {spare: 3, byte: 68}
      - {name: servo_in_use, type: u1, byte: 68, bit: 3}
      - {spare: 4}
      - {name: servo_a_powered, type: bool, byte: 69, bit: 0}
      - {spare: 1}
      - {name: servo_a_stopped, type: bool, byte: 69, bit: 2}
      - {name: servo_a_position_known, type: bool, byte: 69, bit: 3}
      - {name: servo_b_powered, type: bool, byte: 69, bit: 4}
      - {spare: 1}
      - {name: servo_b_stopped, type: bool, byte: 69, bit: 6}
      - {name: servo_b_position_known, type: bool, byte: 69, bit: 7}
      - {spare: 10, byte: 70}
      - {name: encoder_difference, type: i14, byte: 71, bit: 2}
      - {spare: 16, byte: 73}
      - {name: digital_monitors, type: u16, count: 18, byte: 75, doc: As sent}
      - {spare: 616, byte: 111}
      - {name: analog_table_revisions, type: u8, count: 4, byte: 188}
      - {spare: 48, byte: 192}
      - {name: focal_plane_counts, type: u16, count: 5, byte: 198, doc: "As sent: LW fine, LW wide, SM fine, SM wide and visible"}
      - {spare: 864, byte: 208}
      - {name: dnb_configuration, type: bytes, byte: 316, size: 128}
      - {name: detector_offsets, type: u16, count: [2, 27, 16], byte: 444, doc: "By mirror side and row: M1 to M15, M16A, M16B, then the even and the odd detectors of I1 to I5"}
      - {spare: 10752, byte: 2172}
      - {name: analog_monitors, type: bytes, byte: 3516, size: 128}
      # Fourteen signed bits in each word.
      - {name: blackbody_counts, type: u16, count: 6, byte: 3644, formula: &counts "((raw + 8192) & 0x3FFF) - 8192", doc: Thermistors}
      - {name: mirror_counts, type: u16, count: 2, byte: 3656, formula: *counts, doc: Temperatures of the half-angle mirror}
      - {name: cooler_counts, type: u16, count: 3, byte: 3660, formula: *counts, doc: "Cold, middle and outer stage"}
      - {spare: 48, byte: 3666}
      - {name: heater_counts, type: u16, count: 4, byte: 3672, formula: *counts}
      - {name: structure_counts, type: u16, count: 23, byte: 3680, formula: *counts}
      - {name: bearing_counts, type: u16, count: 4, byte: 3726, formula: *counts, doc: Motor bearings}
      - {name: electronics_counts, type: u16, count: 12, byte: 3734, formula: *counts}
      - {name: heater_flags, type: u16, byte: 3758}
      - {name: mirror_heater_setpoint, type: u16, byte: 3760}
      - {name: telescope_heater_setpoint, type: u16, byte: 3762}
      - {name: blackbody_mean, type: u16, byte: 3764}
      - {name: blackbody_setpoint, type: u16, byte: 3766}
      - {name: blackbody_thermistors_used, type: u16, byte: 3768, doc: A bit for each}
      - {spare: 16, byte: 3770}
      - {name: diffuser_monitor, type: bytes, byte: 3772, size: 256, doc: The solar diffuser stability monitor}
      - {name: telescope_encoder_times, type: u16, count: 1290, byte: 4028, doc: They wrap}
      - {name: mirror_encoder_times, type: u16, count: 1290, byte: 6608, doc: They wrap}
      - {name: telescope_encoder_start, type: u16, byte: 9188, doc: At the start of the scan}
      - {name: mirror_encoder_start, type: u16, byte: 9190, doc: At the start of the scan}
      - {spare: 1008, byte: 9192}

packets:
  ViirsEngineering:
    doc: VIIRS engineering, once a scan; its time is the start of the scan
    source: Public
    apid: 826
    fields:
      - {splice: Opaque}
      # The payload again, as fields, where it has the size that it should.
      - {seek: "8 * (secondary_header && packet_length == 9318 ? 14 : packet_length)"}
      - {name: engineering, type: ViirsEngineeringData, if: secondary_header && packet_length == 9318}
