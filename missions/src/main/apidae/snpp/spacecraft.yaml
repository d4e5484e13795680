apidae: 1

packets:
  AttitudeEphemeris:
    apid: 11
    doc: Orbit and attitude, once a second
    source: Table 3.1-2 names it; the layout is that of public decoders
    size: 71
    fields:
      - {name: time, type: cds, doc: When the packet was made}
      - {name: spacecraft, type: u8, byte: 14, doc: Spacecraft identifier}
      - {name: ephemeris_time, type: cds, byte: 15, doc: When position and velocity hold}
      - {name: position, type: f32, count: 3, byte: 23, unit: m, doc: "Earth-fixed x, y and z"}
      - {name: velocity, type: f32, count: 3, byte: 35, unit: m/s, doc: "Earth-fixed x, y and z"}
      - {name: attitude_time, type: cds, byte: 47, doc: When the quaternion holds}
      - {name: quaternion, type: f32, count: 4, byte: 55, doc: Attitude}
    images:
      Ground track: {ground_track: position}

  BusCritical: {apid: 0, doc: Critical telemetry of the bus, <<: &opaque {source: Table 3.1-2, fields: [{splice: Opaque}]}}
  BusHealthHighRate: {apid: 1, doc: Bus health and status at the high rate, <<: *opaque}
  BusHealthLowRate: {apid: 2, doc: Bus health and status at the low rate, <<: *opaque}
  BusDtu: {apid: 3, doc: Bus DTU telemetry, <<: *opaque}
  BusThermal: {apid: 4, doc: Bus thermal telemetry, <<: *opaque}
  SolidStateRecorder: {apid: 5, doc: Telemetry of the solid-state recorder, <<: *opaque}
  Puma: {apid: 6, doc: PUMA telemetry, <<: *opaque}
  Dsep: {apid: 7, doc: DSEP telemetry, <<: *opaque}
  AdcsHousekeepingHighRate: {apid: 8, doc: Attitude control housekeeping at the high rate, <<: *opaque}
  AdcsHousekeepingLowRate: {apid: 9, doc: Attitude control housekeeping at the low rate, <<: *opaque}
  TimeOfDay: {apid: 10, doc: Time of day message, <<: *opaque}
  AdcsDiagnostic: {apid: [12, 20, 21], doc: Attitude control diagnostics, <<: *opaque}
  BusSoftwareFast: {apid: 13, doc: Fast telemetry of the bus flight software, <<: *opaque}
  BusSoftwareSlow: {apid: 14, doc: Slow telemetry of the bus flight software, <<: *opaque}
  StarTrackerHighRate: {apid: 16, doc: Star tracker telemetry at the high rate, <<: *opaque}
  SoftwareDiagnostic: {apid: [17, 18, 22..24], doc: Flight software diagnostics, <<: *opaque}
  FirewireDiagnostic: {apid: 19, doc: Diagnostics of the 1394 bus, <<: *opaque}
  SpacecraftSpare: {apid: 25, doc: Spare, <<: *opaque}
  SccShortTableDump: {apid: 26, doc: Short table dump of the SCC, <<: *opaque}
  CdpShortTableDump: {apid: 27, doc: Short table dump of the CDP, <<: *opaque}
  SccLongTableDump: {apid: 28, doc: Long table dump of the SCC, <<: *opaque}
  CdpLongTableDump: {apid: 29, doc: Long table dump of the CDP, <<: *opaque}
  SccStartup: {apid: 30, doc: Start-up and kernel frame of the SCC software, <<: *opaque}
  DtuTestMode: {apid: 31, doc: DTU telemetry in test mode, <<: *opaque}
  SccFault: {apid: 32..39, doc: Fault frame of the SCC, <<: *opaque}
  CdpStartup: {apid: 40, doc: Start-up frame of the CDP software, <<: *opaque}
  CdpFault: {apid: 41..49, doc: Fault frame of the CDP, <<: *opaque}
  ManeuverGoNoGo: {apid: 50, doc: Go or no-go for a manoeuvre, <<: *opaque}
  GyroHighRate: {apid: 65, doc: Gyro data at the high rate, <<: *opaque}
  FirewireHousekeeping: {apid: 70, doc: Housekeeping of the 1394 bus, <<: *opaque}
  SpacecraftTestFill: {apid: 100..121, doc: "Test or fill packet, one APID for each virtual channel", <<: *opaque}

  Noaa21AttitudeControl:
    apid: [30, 34, 37]
    when: satellite == NOAA21
    doc: NOAA-21's attitude control telemetry, which takes the place of APIDs 0 and 8
    source: Public
    fields: [{splice: Opaque}]
