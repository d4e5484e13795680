apidae: 1

structs:
  BbrHousekeeping:
    doc: The end of both kinds of packet
    source: 3.1.1.1.4.4.6, rows 181 to 314; 3.1.1.1.4.4.3, rows 105 to 238
    size: 268
    fields:
      - {name: delimiter_2, type: u16, byte: 0, const: 0x55AA}
      - {name: telescope_hk, type: TelescopeHousekeeping, byte: 2}
      - {name: delimiter_3, type: u16, byte: 106, const: 0x5555}
      - {name: icu_hk, type: IcuHousekeeping, byte: 108}

  TelescopeHousekeeping:
    doc: Thermometers, supplies and FPGA state of the telescope assembly, in counts
    source: 3.1.1.1.4.4.6, rows 182 to 233
    size: 104
    fields:
      - {name: bb_1_prt_base, type: u16, byte: 0, unit: BU}
      - {name: bb_1_prt_side, type: u16, byte: 2, unit: BU}
      - {name: bb_2_prt_base, type: u16, byte: 4, unit: BU}
      - {name: bb_2_prt_side, type: u16, byte: 6, unit: BU}
      - {name: bb_3_prt_base, type: u16, byte: 8, unit: BU}
      - {name: bb_3_prt_side, type: u16, byte: 10, unit: BU}
      - {name: bb_4_prt_base, type: u16, byte: 12, unit: BU}
      - {name: bb_4_prt_side, type: u16, byte: 14, unit: BU}
      - {name: tele_1_prt_a, type: u16, byte: 16, unit: BU}
      - {name: tele_1_prt_b, type: u16, byte: 18, unit: BU, doc: Described as PRT A of the nadir telescope}
      - {name: tele_2_prt_a, type: u16, byte: 20, unit: BU, doc: Described as PRT A of the fore telescope}
      - {name: tele_2_prt_b, type: u16, byte: 22, unit: BU, doc: Described as PRT B of the aft telescope}
      - {name: tele_3_prt_a, type: u16, byte: 24, unit: BU, doc: Described as PRT B of the nadir telescope}
      - {name: tele_3_prt_b, type: u16, byte: 26, unit: BU}
      - {name: vmon_ta_p_12, type: u16, byte: 28, unit: BU}
      - {name: vmon_ta_m_12, type: u16, byte: 30, unit: BU}
      - {name: vmon_ta_p_5, type: u16, byte: 32, unit: BU}
      - {name: vmon_ta_p_3_3, type: u16, byte: 34, unit: BU}
      - {name: vmon_ta_p_1_5, type: u16, byte: 36, unit: BU}
      - {name: therm_ta_sce, type: u16, byte: 38, unit: BU}
      - {name: vmon_det_1_vref, type: u16, byte: 40, unit: BU}
      - {name: vmon_det_1_vbolo, type: u16, byte: 42, unit: BU}
      - {name: vmon_det_1_vshunt, type: u16, byte: 44, unit: BU}
      - {name: vmon_det_1_vthermo, type: u16, byte: 46, unit: BU}
      - {name: vmon_det_2_vref, type: u16, byte: 48, unit: BU}
      - {name: vmon_det_2_vbolo, type: u16, byte: 50, unit: BU}
      - {name: vmon_det_2_vshunt, type: u16, byte: 52, unit: BU}
      - {name: vmon_det_2_vthermo, type: u16, byte: 54, unit: BU}
      - {name: vmon_det_3_vref, type: u16, byte: 56, unit: BU}
      - {name: vmon_det_3_vbolo, type: u16, byte: 58, unit: BU}
      - {name: vmon_det_3_vshunt, type: u16, byte: 60, unit: BU}
      - {name: vmon_det_3_vthermo, type: u16, byte: 62, unit: BU}
      - {name: tele_1_pix_30, type: u16, byte: 64, unit: BU}
      - {name: tele_1_pix_31, type: u16, byte: 66, unit: BU}
      - {name: tele_2_pix_30, type: u16, byte: 68, unit: BU}
      - {name: tele_2_pix_31, type: u16, byte: 70, unit: BU}
      - {name: tele_3_pix_30, type: u16, byte: 72, unit: BU}
      - {name: tele_3_pix_31, type: u16, byte: 74, unit: BU}
      - {name: imon_tele_prt, type: u16, byte: 76, unit: BU}
      - {name: imon_bb_prt, type: u16, byte: 78, unit: BU}
      - {name: spare_hk_52, type: u16, byte: 80, unit: BU}
      - {name: spare_hk_53, type: u16, byte: 82, unit: BU}
      - {name: wga_table_id, type: u16, byte: 84, unit: BU}
      - {name: hk_seq_counter, type: u16, byte: 86, unit: BU}
      - {name: command_counter, type: u16, byte: 88, unit: BU}
      - {name: test_id, type: u16, byte: 90, unit: BU}
      - {name: flag_adc_roic_latchup, type: u16, byte: 92, unit: BU}
      - {name: flag_fpga_error, type: u16, byte: 94, unit: BU}
      - {name: fpga_sampling, type: FpgaSampling, byte: 96}
      - {name: fpga_configuration, type: FpgaConfiguration, byte: 98}
      - {name: lut_version_number, type: u16, byte: 100, unit: BU}
      - {name: fpga_version_number, type: u16, byte: 102, unit: BU}

  FpgaSampling:
    doc: Samples in an integration, 0 to 127
    source: 3.1.1.1.4.4.6, row 230
    type: u16
    parts:
      - {name: full_integration, bits: 0..7}
      - {name: part_integration, bits: 8..15}

  FpgaConfiguration:
    source: 3.1.1.1.4.4.6, row 231
    type: u16
    parts:
      - {name: roic_gain, bits: 0..7, enum: {0: PF_0_1, 1: PF_1, 2: PF_8, 3: PF_16}, doc: Capacitance in picofarads}
      - {name: unassigned, bits: 8..11, doc: Expected to be zero}
      - {name: sce_mode, bits: 12..13, enum: {0: WAIT, 1: RUN, 2: SIMULATED_DATA}}
      - {name: raw_telescope, bits: 14..15, enum: {0: NONE, 1: AFT, 2: NADIR, 3: FORE}}

  IcuHousekeeping:
    doc: Temperatures (therm), voltages (vmon) and currents (imon), in counts
    source: 3.1.1.1.4.4.6, rows 235 to 314
    size: 160
    fields:
      - {name: therm_ma1_cdm_winding, type: u16, byte: 0, unit: BU}
      - {name: therm_ma2_ctm_winding, type: u16, byte: 2, unit: BU}
      - {name: therm_ma3_ctm_encoder, type: u16, byte: 4, unit: BU}
      - {name: therm_ma4_ma_radiator, type: u16, byte: 6, unit: BU}
      - {name: therm_ma5_ma_tstats, type: u16, byte: 8, unit: BU}
      - {name: therm_ma6_cdm_encoder, type: u16, byte: 10, unit: BU}
      - {name: therm_ta1_fore_tscope, type: u16, byte: 12, unit: BU}
      - {name: therm_ta2_nadir_tscope, type: u16, byte: 14, unit: BU}
      - {name: therm_ta3_aft_tscope, type: u16, byte: 16, unit: BU}
      - {name: therm_ta4_foa_baseplate, type: u16, byte: 18, unit: BU}
      - {name: therm_ta5_aft_baffle, type: u16, byte: 20, unit: BU}
      - {name: therm_ta6_caldrum_1, type: u16, byte: 22, unit: BU}
      - {name: therm_ta7_caldrum_2, type: u16, byte: 24, unit: BU}
      - {name: therm_ta8_viscal_1, type: u16, byte: 26, unit: BU}
      - {name: therm_ta9_viscal_2, type: u16, byte: 28, unit: BU}
      - {name: therm_ta10_radiator_1, type: u16, byte: 30, unit: BU}
      - {name: therm_ta11_radiator_2, type: u16, byte: 32, unit: BU}
      - {name: therm_ta12_mx_panel, type: u16, byte: 34, unit: BU}
      - {name: therm_ta13_py_panel, type: u16, byte: 36, unit: BU}
      - {name: therm_ta14_my_panel, type: u16, byte: 38, unit: BU}
      - {name: therm_ta15_pz_panel, type: u16, byte: 40, unit: BU}
      - {name: therm_ta16_decon_plate, type: u16, byte: 42, unit: BU}
      - {name: therm_icu_aam, type: u16, byte: 44, unit: BU}
      - {name: therm_icu_icp, type: u16, byte: 46, unit: BU}
      - {name: therm_icu_chassis, type: u16, byte: 48, unit: BU}
      - {name: therm_icu_pdm_1, type: u16, byte: 50, unit: BU}
      - {name: therm_icu_pdm_2, type: u16, byte: 52, unit: BU}
      - {name: therm_icu_pdm_3, type: u16, byte: 54, unit: BU}
      - {name: therm_icu_spare, type: u16, byte: 56, count: 4, unit: BU}
      - {name: vmon_icu_p_12, type: u16, byte: 64, unit: BU}
      - {name: vmon_icu_p_5, type: u16, byte: 66, unit: BU}
      - {name: vmon_m_12, type: u16, byte: 68, unit: BU}
      - {name: vmon_p_3_3, type: u16, byte: 70, unit: BU}
      - {name: vmon_icu_spare, type: u16, byte: 72, unit: BU}
      - {name: vmon_icu_ref_1, type: u16, byte: 74, unit: BU}
      - {name: vmon_icu_ref_2, type: u16, byte: 76, unit: BU}
      - {name: imon_ctm, type: u16, byte: 78, unit: BU}
      - {name: imon_cdm, type: u16, byte: 80, unit: BU}
      - {name: imon_htr, type: u16, byte: 82, unit: BU}
      - {name: vmon_enc_cdm, type: u16, byte: 84, unit: BU}
      - {name: vmon_enc_ctm, type: u16, byte: 86, unit: BU}
      - {name: vmon_icu_p_24, type: u16, byte: 88, unit: BU}
      - {name: vmon_icu_p_20, type: u16, byte: 90, unit: BU}
      - {name: bp_spare_adc, type: u16, byte: 92, count: 10, unit: BU}
      - {name: spare_icu, type: u16, byte: 112, count: 8, unit: BU}
      - {name: sw_hk, type: u16, byte: 128, count: 16, unit: BU}
      - {name: sw_structure_id, value: "sw_hk[0] >> 8", source: Public}
      - name: chopper_readout_period
        doc: The readout period of the chopper's waveform table
        source: Public
        value: "(sw_hk[0] & 0xFF) * 65536 + sw_hk[1]"
