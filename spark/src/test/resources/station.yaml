# Each kind of state that reaches across a split, and each type of column.
apidae: 1
name: station
settings:
  bias: {type: u8, default: 0}
structs:
  Probe:
    fields:
      - {name: level, type: u8}
      - {name: extra, type: i16, if: level > 127}
      - {name: stamp, type: cuc, coarse: 4, fine: 0, epoch: unix, if: level < 64}
packets:
  Calibration:
    apid: 1
    fields:
      - {name: gain, type: u16}
  Reading:
    apid: 2
    fields:
      - {name: time, type: cuc, coarse: 4, fine: 3, epoch: unix, doc: When it was taken}
      - {name: volts, type: u16, formula: raw * latest(Calibration).gain + bias, unit: V}
      - {name: mode, type: u2, enum: {0: IDLE, 1: BUSY}}
      - {name: ready, type: bool}
      - {name: count, type: u5}
      - {name: wide, type: u64}
      - {name: word, type: u32}
      - {name: small, type: i8}
      - {name: real, type: f32}
      - {name: name, type: string, size: 4}
      - {name: spare_probe, type: Probe, if: ready}
      - {name: probes, type: Probe, count: count % 3}
      - {name: _offset, type: bytes, size: rest}
  Image:
    apid: 3
    join: {by: flags}
    fields:
      - {name: pixels, type: u8, count: rest, unit: DN}
  Dump:
    apid: 4
    join: {by: length, length: 8 + size}
    fields:
      - {name: size, type: u16}
      - {name: data, type: bytes, size: size}
links:
  down:
    sync: 0x1ACFFC1D
    randomized: true
    frame: {type: tm, size: 400, spacecraft: 9, fecf: true}
