apidae: 1

packets:
  OmpsHousekeeping:
    apid: 544
    doc: OMPS housekeeping
    <<: &joined
      source: Table 3.1-2
      join: {by: flags, head: "secondary_header ? 8 : 0"}
      fields: [{splice: Opaque}]
  OmpsLeoaHousekeeping: {apid: 545, doc: "OMPS housekeeping for launch, early orbit and anomalies", <<: *joined}
  OmpsTest: {apid: 546, doc: OMPS test pattern, <<: *joined}
  OmpsDwell: {apid: 549, doc: OMPS dwell, <<: *joined}
  OmpsBootStatus: {apid: 550, doc: OMPS software boot status, <<: *joined}
  OmpsMemoryDump: {apid: 556, doc: OMPS memory dump, <<: *joined}
  OmpsTotalColumn: {apid: 560, doc: Nadir total column science, <<: *joined}
  OmpsNadirProfiler: {apid: 561, doc: Nadir profiler science, <<: *joined}
  OmpsLimbLong: {apid: 562, doc: "Limb profiler science, long exposure", <<: *joined}
  OmpsLimbShort: {apid: 563, doc: "Limb profiler science, short exposure", <<: *joined}
  OmpsTotalColumnCalibration: {apid: 564, doc: Nadir total column calibration, <<: *joined}
  OmpsNadirProfilerCalibration: {apid: 565, doc: Nadir profiler calibration, <<: *joined}
  OmpsLimbCalibration: {apid: 566, doc: Limb profiler calibration, <<: *joined}
  OmpsTotalColumnDiagnostic: {apid: 576, doc: Nadir total column diagnostics, <<: *joined}
  OmpsNadirProfilerDiagnostic: {apid: 577, doc: Nadir profiler diagnostics, <<: *joined}
  OmpsLimbLongDiagnostic: {apid: 578, doc: "Limb profiler diagnostics, long exposure", <<: *joined}
  OmpsLimbShortDiagnostic: {apid: 579, doc: "Limb profiler diagnostics, short exposure", <<: *joined}
  OmpsTotalColumnCalibrationDiagnostic: {apid: 580, doc: Nadir total column calibration diagnostics, <<: *joined}
  OmpsNadirProfilerCalibrationDiagnostic: {apid: 581, doc: Nadir profiler calibration diagnostics, <<: *joined}
  OmpsLimbCalibrationDiagnostic: {apid: 582, doc: Limb profiler calibration diagnostics, <<: *joined}
  OmpsCompressedScience: {apid: 616..617, doc: "Compressed science, from NOAA-20 on", <<: *joined, source: Public}
