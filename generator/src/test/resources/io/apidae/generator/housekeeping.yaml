enums:
  Mode: {0: OFF, 1: STANDBY, 2..7: SCIENCE}
packets:
  Housekeeping:
    apid: 100
    source: Table 6-9
    fields:
      - {name: time, type: cuc, coarse: 4, fine: 3, epoch: gps}
      - {name: mode, type: u3, enum: Mode}
      - {spare: 1}
      - {name: temperature, type: i12, poly: {c0: -40, c1: 0.05}, unit: degC}
      - {name: heater, type: u8, if: mode == SCIENCE}
      - {name: n, type: u8}
      - {name: samples, type: u16, count: n}
      - {name: crc, type: crc16}
