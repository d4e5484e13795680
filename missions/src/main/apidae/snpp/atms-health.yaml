apidae: 1

settings:
  atms_reference: {type: u8, default: 1, doc: "Which reference resistor, 1 or 2, converts the 2-wire PRTs of ATMS"}
  atms_max_age: {type: u32, default: 3600, doc: Seconds for which a calibration or health packet converts the PRTs of ATMS}

structs:
  AtmsHealthData:
    source: Table 4.1-8
    size: 148
    fields:
      - {name: software_version, type: u16, bit: 0, doc: Software version and serial number (ATSWVER2)}
      - {name: spa_plus_5v, type: u16, bit: 16, poly: {c1: 8.5832E-5}, unit: V, doc: Signal processor supply (SPA_P5V_VMON)}
      - {name: spa_plus_15v, type: u16, bit: 32, poly: {c1: 2.7466E-4}, unit: V, doc: Signal processor supply (SPA_P15V_VMON)}
      - {name: spa_minus_15v, type: u16, bit: 48, poly: {c1: -2.7466E-4}, unit: V, doc: Signal processor supply (SPA_N15V_VMON)}
      - {name: receiver_plus_6v_rf, type: u16, bit: 64, poly: {c1: 1.0717E-4}, unit: V, doc: Receiver supply (RCV_P6V_RF_VMON)}
      - {name: receiver_plus_12v_rf, type: u16, bit: 80, poly: {c1: 2.12505E-4}, unit: V, doc: Receiver supply (RCV_P12V_RF2_VMON)}
      - {name: receiver_plus_15v_rf, type: u16, bit: 96, poly: {c0: 0.7, c1: 2.5628E-4}, unit: V, doc: Receiver supply (RCV_P15V_RF_VMON)}
      - {name: receiver_minus_15v_rf, type: u16, bit: 112, poly: {c0: -0.7, c1: -2.5628E-4}, unit: V, doc: Receiver supply (RCV_N15V_RF_VMON)}
      - {name: receiver_plus_15v_analog, type: u16, bit: 128, poly: {c1: 2.656E-4}, unit: V, doc: Receiver supply (RCV_P15V_ANA_VMON)}
      - {name: receiver_minus_15v_analog, type: u16, bit: 144, poly: {c1: -2.656E-4}, unit: V, doc: Receiver supply (RCV_N15V_ANA_VMON)}

      # Equation 3
      - {name: k_rfe_temperature, type: u16, bit: 160, unit: degC, doc: K front end (K_RFE_PRT),
         formula: "latest(AtmsCalibration).k_rfe.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).k_rfe.r0)"}
      - {name: ka_rfe_temperature, type: u16, bit: 176, unit: degC, doc: Ka front end (KA_RFE_PRT),
         formula: "latest(AtmsCalibration).ka_rfe.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).ka_rfe.r0)"}
      - {name: v_rfe_temperature, type: u16, bit: 192, unit: degC, doc: V front end (V_RFE_PRT),
         formula: "latest(AtmsCalibration).v_rfe.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).v_rfe.r0)"}
      - {name: v_primary_plo_temperature, type: u16, bit: 208, unit: degC, doc: V primary phase-locked oscillator (V_PRI_PLO_PRT),
         formula: "latest(AtmsCalibration).v_primary_plo.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).v_primary_plo.r0)"}
      - {name: v_redundant_plo_temperature, type: u16, bit: 224, unit: degC, doc: V redundant phase-locked oscillator (V_RED_PLO_PRT),
         formula: "latest(AtmsCalibration).v_redundant_plo.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).v_redundant_plo.r0)"}
      - {name: v_if_temperature, type: u16, bit: 240, unit: degC, doc: V IF module (V_IF_PRT),
         formula: "latest(AtmsCalibration).v_if.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).v_if.r0)"}
      - {name: w_rfe_temperature, type: u16, bit: 256, unit: degC, doc: W front end (W_RFE_PRT),
         formula: "latest(AtmsCalibration).w_rfe.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).w_rfe.r0)"}
      - {name: saw_filter_temperature, type: u16, bit: 272, unit: degC, doc: SAW filter (SAW_FILT_PRT),
         formula: "latest(AtmsCalibration).saw_filter.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).saw_filter.r0)"}
      - {name: w_if_temperature, type: u16, bit: 288, unit: degC, doc: W IF module (W_IF_PRT),
         formula: "latest(AtmsCalibration).w_if.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).w_if.r0)"}
      - {name: w_primary_gdo_temperature, type: u16, bit: 304, unit: degC, doc: W primary Gunn oscillator (W_PRI_GDO_PRT),
         formula: "latest(AtmsCalibration).w_primary_gdo.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).w_primary_gdo.r0)"}
      - {name: w_redundant_gdo_temperature, type: u16, bit: 320, unit: degC, doc: W redundant Gunn oscillator (W_RED_GDO_PRT),
         formula: "latest(AtmsCalibration).w_redundant_gdo.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).w_redundant_gdo.r0)"}
      - {name: g_primary_cso_temperature, type: u16, bit: 336, unit: degC, doc: G primary cavity oscillator (G_PRI_CSO_PRT),
         formula: "latest(AtmsCalibration).g_primary_cso.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).g_primary_cso.r0)"}
      - {name: g_redundant_cso_temperature, type: u16, bit: 352, unit: degC, doc: G redundant cavity oscillator (G_RED_CSO_PRT),
         formula: "latest(AtmsCalibration).g_redundant_cso.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).g_redundant_cso.r0)"}
      - {name: g1_if_temperature, type: u16, bit: 368, unit: degC, doc: G IF module 1 (G1_IF_PRT),
         formula: "latest(AtmsCalibration).g1_if.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).g1_if.r0)"}
      - {name: g2_if_temperature, type: u16, bit: 384, unit: degC, doc: G IF module 2 (G2_IF_PRT),
         formula: "latest(AtmsCalibration).g2_if.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).g2_if.r0)"}

      # Equations 1 and 2, with beta zero. The calibration packet has the shelves in another order.
      - {name: w_shelf_temperature, type: u16, bit: 400, unit: degC, doc: W shelf (W_SHELF_PRT),
         formula: "cvd(ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).w_shelf.rc,
           latest(AtmsCalibration).w_shelf.r0, latest(AtmsCalibration).w_shelf.alpha, latest(AtmsCalibration).w_shelf.delta, 0)"}
      - {name: k_shelf_temperature, type: u16, bit: 416, unit: degC, doc: K and Ka shelf (KKA_SHELF_PRT),
         formula: "cvd(ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).k_shelf.rc,
           latest(AtmsCalibration).k_shelf.r0, latest(AtmsCalibration).k_shelf.alpha, latest(AtmsCalibration).k_shelf.delta, 0)"}
      - {name: g_shelf_temperature, type: u16, bit: 432, unit: degC, doc: G shelf (G_SHELF_PRT),
         formula: "cvd(ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).g_shelf.rc,
           latest(AtmsCalibration).g_shelf.r0, latest(AtmsCalibration).g_shelf.alpha, latest(AtmsCalibration).g_shelf.delta, 0)"}
      - {name: v_shelf_temperature, type: u16, bit: 448, unit: degC, doc: V shelf (V_SHELF_PRT),
         formula: "cvd(ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).v_shelf.rc,
           latest(AtmsCalibration).v_shelf.r0, latest(AtmsCalibration).v_shelf.alpha, latest(AtmsCalibration).v_shelf.delta, 0)"}

      # Equation 3
      - {name: receiver_supply_a_temperature, type: u16, bit: 464, unit: degC, doc: Receiver supply A (RCVPS_A_PRT),
         formula: "latest(AtmsCalibration).receiver_supply_a.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).receiver_supply_a.r0)"}
      - {name: receiver_supply_b_temperature, type: u16, bit: 480, unit: degC, doc: Receiver supply B (RCVPS_B_PRT),
         formula: "latest(AtmsCalibration).receiver_supply_b.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).receiver_supply_b.r0)"}
      - {name: primary_ocxo_temperature, type: u16, bit: 496, unit: degC, doc: Primary crystal oscillator (OCXO_PRI_PRT),
         formula: "latest(AtmsCalibration).primary_ocxo.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).primary_ocxo.r0)"}
      - {name: redundant_ocxo_temperature, type: u16, bit: 512, unit: degC, doc: Redundant crystal oscillator (OCXO_RED_PRT),
         formula: "latest(AtmsCalibration).redundant_ocxo.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).redundant_ocxo.r0)"}
      - {name: dsp_a_1553_temperature, type: u16, bit: 528, unit: degC, doc: 1553 interface of DSP A (DSPA_1553_PRT),
         formula: "latest(AtmsCalibration).dsp_a_1553.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).dsp_a_1553.r0)"}
      - {name: dsp_b_1553_temperature, type: u16, bit: 544, unit: degC, doc: 1553 interface of DSP B (DSPB_1553_PRT),
         formula: "latest(AtmsCalibration).dsp_b_1553.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).dsp_b_1553.r0)"}
      - {name: spa_supply_a_temperature, type: u16, bit: 560, unit: degC, doc: Signal processor supply A (SPA_PS_A_PRT),
         formula: "latest(AtmsCalibration).spa_supply_a.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).spa_supply_a.r0)"}
      - {name: spa_supply_b_temperature, type: u16, bit: 576, unit: degC, doc: Signal processor supply B (SPA_PS_B_PRT),
         formula: "latest(AtmsCalibration).spa_supply_b.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).spa_supply_b.r0)"}
      - {name: dsp_a_processor_temperature, type: u16, bit: 592, unit: degC, doc: Processor of DSP A (DSPA_PROC_PRT),
         formula: "latest(AtmsCalibration).dsp_a_processor.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).dsp_a_processor.r0)"}
      - {name: dsp_b_processor_temperature, type: u16, bit: 608, unit: degC, doc: Processor of DSP B (DSPB_PROC_PRT),
         formula: "latest(AtmsCalibration).dsp_b_processor.a1 * (ohms_per_count * (raw - two_wire_ground) - latest(AtmsCalibration).dsp_b_processor.r0)"}

      - {name: scan_drive_mechanism_temperature, type: u16, bit: 624, unit: degC, doc: Scan drive mechanism (SD_MECH_TEMP),
         formula: &drive_prt "1.0E6 * (raw - 399.3371) / (8905947 - 1907.3 * raw)"}
      - {name: scan_drive_supply_temperature, type: u16, bit: 640, formula: *drive_prt, unit: degC, doc: Scan drive supply (SD_PS_PRT)}
      - {name: v_plo_a_lock_voltage, type: u16, bit: 656, poly: {c1: 2.0399E-4}, unit: V, doc: Lock of V oscillator A (V_PLO_A_LOCK_VMON)}
      - {name: v_plo_b_lock_voltage, type: u16, bit: 672, poly: {c1: 2.0399E-4}, unit: V, doc: Lock of V oscillator B (V_PLO_B_LOCK_VMON)}
      - {name: two_wire_reference, type: u16, count: 2, bit: 688, doc: Counts of reference resistors 1 and 2 (HK_2WREST)}
      - {name: four_wire_ground, type: u16, bit: 720, doc: Counts of a 4-wire PRT at zero ohms (4W_GND)}
      - {name: two_wire_ground, type: u16, bit: 736, doc: Counts of a 2-wire PRT at zero ohms (2W_GND)}
      - {name: digitizer_reference_voltage, type: u16, count: 4, bit: 752, poly: {c1: 6.8666E-5}, unit: V, doc: Modules 1 to 4 (VD_REF)}
      - {name: digitizer_ground_voltage, type: u16, count: 4, bit: 816, poly: {c1: 6.8666E-5}, unit: V, doc: Modules 1 to 4 (VD_GND)}
      - {name: scan_drive_plus_5v, type: u16, bit: 880, formula: "5008 / raw", unit: V, doc: Count1 (SD_P5V_VMON)}
      - {name: scan_drive_plus_12v, type: u16, bit: 896, unit: V, doc: Count3 (SD_P12V_VMON),
         formula: "(4.284 * raw - 45.08657 * raw(scan_drive_minus_12v)) / raw(scan_drive_plus_5v) + 43.30089"}
      - {name: scan_drive_minus_12v, type: u16, bit: 912, unit: V, doc: Count2 (SD_N12V_VMON),
         formula: "63.096 * raw / raw(scan_drive_plus_5v) - 60.6212"}
      - {name: main_motor_current, type: i16, bit: 928, poly: {c0: -0.3888, c1: 0.021777}, unit: A, doc: MAIN_MOTOR_CUR}
      - {name: compensation_motor_current, type: i16, bit: 944, poly: {c0: -0.3888, c1: 0.021777}, unit: A, doc: COMP_MOTOR_CUR}
      - {name: resolver_voltage, type: i16, bit: 960, poly: {c1: 0.008817}, unit: V, doc: RESOLVER_VMON}
      - {name: main_motor_velocity, type: i16, bit: 976, poly: {c1: 0.0625}, unit: deg/s, doc: SD_MAIN_MOTOR_VEL}
      - {name: compensation_motor_velocity, type: i16, bit: 992, poly: {c1: 0.0625}, unit: deg/s, doc: SD_COMP_MOTOR_VEL}
      - {name: main_loop_error, type: i16, bit: 1008, poly: {c1: 0.005493}, unit: deg, doc: SD_MAIN_LOOP_ERROR}
      - {name: main_loop_integral_error, type: i16, bit: 1024, poly: {c1: 0.005493}, unit: deg, doc: SD_MAIN_LOOP_INT_ERROR}
      - {name: main_loop_velocity_error, type: i16, bit: 1040, poly: {c1: 0.0625}, unit: deg/s, doc: SD_MAIN_LOOP_VEL_ERROR}
      - {name: compensation_loop_velocity_error, type: i16, bit: 1056, poly: {c1: 0.0625}, unit: deg/s, doc: SD_COMP_LOOP_VEL_ERROR}
      - {name: main_motor_requested_voltage, type: i16, bit: 1072, poly: {c1: 5.493164E-4}, unit: V, doc: SD_MAIN_MOTOR_REQ_VOLTAGE}
      - {name: compensation_motor_requested_voltage, type: i16, bit: 1088, poly: {c1: 5.493164E-4}, unit: V, doc: SD_COMP_MOTOR_REQ_VOLTAGE}
      - {name: feed_forward_voltage, type: i16, bit: 1104, formula: "458752 / raw", unit: V, doc: SD_FEED_FORWARD_VOLTAGE}
      - {name: compensation_motor_position, type: i16, bit: 1120, poly: {c1: 0.005493164}, unit: deg, doc: COMP_MOTOR_POS}
      - {name: scan_drive_mode, type: AtmsScanDriveMode, bit: 1136, doc: SD_MODE_ERRORS}
      - {name: instrument_mode, type: AtmsInstrumentMode, bit: 1152, doc: INSTRUMENT_MODE}
      - {name: error_status, type: AtmsErrorStatus, bit: 1168, doc: ERROR_STATUS}

      # Every PRT that needs the calibration packet is scaled by this, so the age that is stated here holds for them all.
      # This packet bears the time of its first sample, so one of the same 8-second cycle may bear a later one.
      - name: ohms_per_count
        unit: ohm
        doc: The scale of the 2-wire PRTs, from the reference resistor of the active signal processor
        source: Table 4.1-4
        value: >-
          (instrument_mode.spa_side == A
          ? latest(AtmsCalibration, atms_max_age, 16).reference_resistance_a[atms_reference - 1]
          : latest(AtmsCalibration, atms_max_age, 16).reference_resistance_b[atms_reference - 1])
          / (two_wire_reference[atms_reference - 1] - two_wire_ground)

packets:
  AtmsHealth:
    apid: 531
    doc: Voltages, temperatures and status, every 8 seconds. PRTs outside the scan drive are NaN without a recent calibration packet.
    source: Table 4.1-8
    size: 162
    fields:
      - {name: time, type: cds, doc: When the first sample was taken}
      - {splice: AtmsHealthData, byte: 14}
