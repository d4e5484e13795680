apidae: 1

structs:
  AtmsTargetPrt:
    doc: The constants of a 4-wire PRT in a warm target
    source: Table 4.1-6
    size: 8
    fields:
      - &r0 {name: r0, type: u16, bit: 0, poly: &resistance {c0: 1900, c1: 0.003}, unit: ohm, doc: Resistance at the ice point}
      - &alpha {name: alpha, type: u16, bit: 16, poly: {c0: 0.002, c1: 5.0E-8}, unit: 1/degC}
      - &delta {name: delta, type: u16, bit: 32, poly: {c1: 5.0E-5}, unit: degC}
      - {name: beta, type: u16, bit: 48, poly: {c0: -2, c1: 6.0E-5}, unit: degC}

  AtmsShelfPrt:
    doc: The constants of a 2-wire PRT on a receiver shelf, whose beta is zero
    source: Table 4.1-6
    size: 8
    fields:
      - *r0
      - *alpha
      - *delta
      - {name: rc, type: u16, bit: 48, poly: {c1: 3.0E-4}, unit: ohm, doc: Resistance of the cable}

  AtmsLinearPrt:
    doc: The constants of a 2-wire PRT that is converted by a straight line
    source: Table 4.1-6
    size: 4
    fields:
      - {<<: *r0, doc: "Resistance at the ice point, cable included"}
      - {name: a1, type: u16, bit: 16, poly: {c1: 3.0E-6}, unit: degC/ohm}

  AtmsAlignment:
    doc: The alignment of one band's beam at one scan position
    source: Table 4.1-6
    size: 6
    fields:
      - {name: x, bit: 0, <<: &angle {type: u16, poly: {c0: -0.655, c1: 2.0E-5}, unit: deg}}
      - {name: y, bit: 16, <<: *angle}
      - {name: z, bit: 32, <<: *angle}

  AtmsCalibrationData:
    source: Table 4.1-6
    size: 430
    fields:
      - {name: kav_pam_resistance, bit: 0, <<: &pam {type: u16, poly: {c0: 2300, c1: 0.006}, unit: ohm}, doc: "Reference of the K, Ka and V target"}
      - {name: wg_pam_resistance, bit: 16, <<: *pam, doc: Reference of the W and G target}
      - {name: kav_prt, type: AtmsTargetPrt, count: 8, bit: 32, doc: PRT_KAV_1 to 8}
      - {name: wg_prt, type: AtmsTargetPrt, count: 7, bit: 544, doc: PRT_WG_1 to 7}
      - {name: k_target_offset, bit: 992, <<: &target {type: u16, poly: {c1: -7.5E-6}, unit: degC}}
      - {name: ka_target_offset, bit: 1008, <<: *target}
      - {name: v_target_offset, bit: 1024, <<: *target}
      - {name: w_target_offset, bit: 1040, <<: *target}
      - {name: g_target_offset, bit: 1056, <<: *target}
      - {name: k_cold_offset, bit: 1072, <<: &cold {type: u16, poly: {c1: 1.5E-5}, unit: degC}}
      - {name: ka_cold_offset, bit: 1088, <<: *cold}
      - {name: v_cold_offset, bit: 1104, <<: *cold}
      - {name: w_cold_offset, bit: 1120, <<: *cold}
      - {name: g_cold_offset, bit: 1136, <<: *cold}
      - {name: quadratic_coefficient, type: u16, count: 22, bit: 1152, poly: {c0: -0.85, c1: 2.6E-5}, unit: K, doc: Channels 1 to 22}
      - {name: k_alignment, type: AtmsAlignment, count: 3, bit: 1504, doc: "Positions 1, 48 and 96 (Alignment_K)"}
      - {name: ka_alignment, type: AtmsAlignment, count: 3, bit: 1648, doc: "Positions 1, 48 and 96 (Alignment_A)"}
      - {name: v_alignment, type: AtmsAlignment, count: 3, bit: 1792, doc: "Positions 1, 48 and 96 (Alignment_V)"}
      - {name: w_alignment, type: AtmsAlignment, count: 3, bit: 1936, doc: "Positions 1, 48 and 96 (Alignment_W)"}
      - {name: g_alignment, type: AtmsAlignment, count: 3, bit: 2080, doc: "Positions 1, 48 and 96 (Alignment_G)"}
      - {name: k_shelf, type: AtmsShelfPrt, bit: 2224, doc: K_SHELF_PRT}
      - {name: v_shelf, type: AtmsShelfPrt, bit: 2288, doc: V_SHELF_PRT}
      - {name: w_shelf, type: AtmsShelfPrt, bit: 2352, doc: W_SHELF_PRT}
      - {name: g_shelf, type: AtmsShelfPrt, bit: 2416, doc: G_SHELF_PRT}
      - {name: k_rfe, type: AtmsLinearPrt, bit: 2480, doc: K front end (K_RFE_PRT)}
      - {name: ka_rfe, type: AtmsLinearPrt, bit: 2512, doc: Ka front end (KA_RFE_PRT)}
      - {name: v_rfe, type: AtmsLinearPrt, bit: 2544, doc: V front end (V_RFE_PRT)}
      - {name: v_primary_plo, type: AtmsLinearPrt, bit: 2576, doc: V primary phase-locked oscillator (V_PRI_PLO_PRT)}
      - {name: v_redundant_plo, type: AtmsLinearPrt, bit: 2608, doc: V redundant phase-locked oscillator (V_RED_PLO_PRT)}
      - {name: v_if, type: AtmsLinearPrt, bit: 2640, doc: V IF module (V_IF_PRT)}
      - {name: w_rfe, type: AtmsLinearPrt, bit: 2672, doc: W front end (W_RFE_PRT)}
      - {name: saw_filter, type: AtmsLinearPrt, bit: 2704, doc: SAW filter (SAW_FILT_PRT)}
      - {name: w_if, type: AtmsLinearPrt, bit: 2736, doc: W IF module (W_IF_PRT)}
      - {name: w_primary_gdo, type: AtmsLinearPrt, bit: 2768, doc: W primary Gunn oscillator (W_PRI_GDO_PRT)}
      - {name: w_redundant_gdo, type: AtmsLinearPrt, bit: 2800, doc: W redundant Gunn oscillator (W_RED_GDO_PRT)}
      - {name: g_primary_cso, type: AtmsLinearPrt, bit: 2832, doc: G primary cavity oscillator (G_PRI_CSO_PRT)}
      - {name: g_redundant_cso, type: AtmsLinearPrt, bit: 2864, doc: G redundant cavity oscillator (G_RED_CSO_PRT)}
      - {name: g1_if, type: AtmsLinearPrt, bit: 2896, doc: G IF module 1 (G1_IF_PRT)}
      - {name: g2_if, type: AtmsLinearPrt, bit: 2928, doc: G IF module 2 (G2_IF_PRT)}
      - {name: receiver_supply_a, type: AtmsLinearPrt, bit: 2960, doc: Receiver supply A (RCVPS_A_PRT)}
      - {name: receiver_supply_b, type: AtmsLinearPrt, bit: 2992, doc: Receiver supply B (RCVPS_B_PRT)}
      - {name: primary_ocxo, type: AtmsLinearPrt, bit: 3024, doc: Primary crystal oscillator (OCXO_PRI_PRT)}
      - {name: redundant_ocxo, type: AtmsLinearPrt, bit: 3056, doc: Redundant crystal oscillator (OCXO_RED_PRT)}
      - {name: dsp_a_1553, type: AtmsLinearPrt, bit: 3088, doc: 1553 interface of DSP A (DSPA_1553_PRT)}
      - {name: dsp_b_1553, type: AtmsLinearPrt, bit: 3120, doc: 1553 interface of DSP B (DSPB_1553_PRT)}
      - {name: spa_supply_a, type: AtmsLinearPrt, bit: 3152, doc: Signal processor supply A (SPA_PS_A_PRT)}
      - {name: spa_supply_b, type: AtmsLinearPrt, bit: 3184, doc: Signal processor supply B (SPA_PS_B_PRT)}
      - {name: dsp_a_processor, type: AtmsLinearPrt, bit: 3216, doc: Processor of DSP A (DSPA_PROC_PRT)}
      - {name: dsp_b_processor, type: AtmsLinearPrt, bit: 3248, doc: Processor of DSP B (DSPB_PROC_PRT)}
      - {name: scan_drive_mechanism, type: AtmsLinearPrt, bit: 3280, doc: Sent but not used (SD_MECH_TEMP)}
      - {name: scan_drive_supply_a, type: AtmsLinearPrt, bit: 3312, doc: Sent but not used (SD_PS_PRTA)}
      - {name: scan_drive_supply_b, type: AtmsLinearPrt, bit: 3344, doc: Sent but not used (SD_PS_PRTB)}
      - {name: reference_resistance_a, type: u16, count: 2, bit: 3376, poly: *resistance, unit: ohm, doc: MUXREST1_A and MUXREST2_A}
      - {name: reference_resistance_b, type: u16, count: 2, bit: 3408, poly: *resistance, unit: ohm, doc: MUXREST1_B and MUXREST2_B}

packets:
  AtmsCalibration:
    apid: 515
    doc: The constants of this instrument, every 8 seconds
    source: Table 4.1-6
    size: 444
    fields:
      - {name: time, type: cds}
      - {splice: AtmsCalibrationData, byte: 14}

  AtmsHotCalibration:
    apid: 530
    doc: The temperatures of the two warm targets, once a scan. They are NaN without a recent calibration and health packet.
    source: Table 4.1-7, and equations 1 and 2 of section 4.1.4
    size: 48
    fields:
      - {name: time, type: cds}
      - name: kav_temperature
        type: u16
        count: 8
        byte: 14
        unit: degC
        doc: "PRTs of the K, Ka and V target (KV_WL_4WPRT_1 to 8)"
        formula: >-
          cvd(latest(AtmsCalibration, atms_max_age, 16).kav_pam_resistance
          * (raw - latest(AtmsHealth, atms_max_age, 16).four_wire_ground)
          / (kav_reference - latest(AtmsHealth).four_wire_ground),
          latest(AtmsCalibration).kav_prt[index].r0, latest(AtmsCalibration).kav_prt[index].alpha,
          latest(AtmsCalibration).kav_prt[index].delta, latest(AtmsCalibration).kav_prt[index].beta)
      - {name: kav_reference, type: u16, byte: 30, doc: Counts of the reference resistor (KV_WL_4WRES)}
      - name: wg_temperature
        type: u16
        count: 7
        byte: 32
        unit: degC
        doc: PRTs of the W and G target (WG_WL_4WPRT_1 to 7)
        formula: >-
          cvd(latest(AtmsCalibration, atms_max_age, 16).wg_pam_resistance
          * (raw - latest(AtmsHealth, atms_max_age, 16).four_wire_ground)
          / (wg_reference - latest(AtmsHealth).four_wire_ground),
          latest(AtmsCalibration).wg_prt[index].r0, latest(AtmsCalibration).wg_prt[index].alpha,
          latest(AtmsCalibration).wg_prt[index].delta, latest(AtmsCalibration).wg_prt[index].beta)
      - {name: wg_reference, type: u16, byte: 46, doc: Counts of the reference resistor (WG_WL_4WRES)}
