settings:
  side: {type: u8, default: 1}
  gain: {enum: Gain, default: LOW}
  clock: {type: epoch, default: gps}
enums:
  Gain: {0: LOW, 1: HIGH}
  Mode: {0: OFF, 1: STANDBY, 2..7: SCIENCE}
structs:
  Record: {fields: [{name: station, type: u16}]}
  Stamp: {fields: [{name: tick, type: u8}]}
links:
  down:
    sync: 0x1ACFFC1D
    randomized: true
    reed_solomon: {data: 223, interleave: 1}
    frame: {type: tm, size: 223, spacecraft: 104}
  archive: {record: Record}
packets:
  Converted:
    apid: 1
    fields:
      - {name: poly, type: u16, poly: {c0: 1, c1: -20, c2: 0.5}}
      - {name: formula, type: i8, formula: raw / 4 + later}
      - {name: line, type: u8, table: {0: 0, 10: 100, 20: 150}}
      - {name: step, type: u8, table: {0: 0, 10: 100, 20: 150}, interpolation: step}
      - {name: beyond, type: u8, table: {0: 0, 10: 100}, extrapolate: true}
      - {name: either, type: u8, convert: [{if: later == 1, poly: {c1: 2}}, {if: later == 2, formula: -raw}]}
      - {name: later, type: u8}
  Limited:
    apid: 2
    fields:
      - {name: x, type: u8, poly: {c1: 2}, limits: {warning: [10, 20], alarm: [null, 40], valid: [2, 100]}}
  Times:
    apid: 3
    fields:
      - {name: gps, type: cuc, coarse: 4, fine: 1, epoch: gps, pfield: 0x2D}
      - {name: day, type: cds, days: 2, submillis: 2}
      - {name: esa, type: mjd}
      - {name: posix, type: u32, epoch: unix}
      - {name: chosen, type: u8, epoch: clock}
  Strings:
    apid: 4
    fields:
      - {name: padded, type: string, size: 4}
      - {name: ended, type: string, terminator: 0}
      - {name: counted, type: string, length_prefix: u8}
      - {name: boxed, type: string, size: 3, terminator: 0x3B}
      - {name: latin, type: string, size: rest, charset: ISO-8859-1}
  Constants:
    apid: 5
    fields:
      - {name: magic, type: u32, const: 0xDEADBEEF}
      - {name: masked, type: u8, const: 0xA0, mask: 0xF0}
      - {name: digits, type: bcd8}
      - {require: digits <= 50}
  Crc16: {apid: 6, fields: [{name: text, type: bytes, size: 9}, {name: check, type: crc16, from: text}]}
  Crc32: {apid: 7, fields: [{name: text, type: bytes, size: 9}, {name: check, type: crc32, from: text}]}
  Sum: {apid: 8, fields: [{name: text, type: bytes, size: 9}, {name: check, type: u16, checksum: sum, from: text}]}
  Xor: {apid: 9, fields: [{name: text, type: bytes, size: 9}, {name: check, type: u8, checksum: xor, from: text}]}
  Tuned: {apid: 10, fields: [{name: x, type: u8, formula: "raw * side + (gain == HIGH ? 100 : 0)"}]}
  Health: {apid: 11, fields: [{name: reference, type: u8, count: 2}, {name: end, type: u8, const: 0}]}
  Science: {apid: 12, fields: [{name: x, type: u8, count: 3, formula: "raw - latest(Health).reference[index]"}]}
  Flagged:
    apid: 13
    join: {by: flags, head: "secondary_header ? 1 : 0"}
    fields: [{name: data, type: bytes, size: rest}]
  Measured:
    apid: 14
    join: {by: length, length: 7 + n, tail: 1}
    fields: [{name: n, type: u8}, {name: data, type: bytes, size: n}]
  Low: {apid: 15, when: kind < 10, fields: [{name: kind, type: u8}]}
  Urgent: {apid: 15, when: kind == 5, priority: 1, fields: [{name: kind, type: u8}]}
  Secret: {apid: 15, when: kind == 20, unsupported: not published, fields: [{name: kind, type: u8}]}
  Other: {apid: 15, trailing: true, fields: [{name: kind, type: u8}]}
  Seeking:
    apid: 16
    fields: [{name: at, type: u8}, {seek: 48 + 8 * at}, {name: far, type: u8}, {seek: 56}, {name: near, type: u8}, {spare: rest}]
  Mil32: {apid: 17, fields: [{name: x, type: mil32}]}
  Mil48: {apid: 18, fields: [{name: x, type: mil48}]}
  Sensors:
    apid: 19
    fields:
      - {name: platinum, type: u32, formula: "cvd(raw / 1000, 100, 0.00385, 1.5, 0.1)"}
      - {name: thermistor, type: u16, formula: "ntc(raw, 10000, 3950)"}
  Missing:
    apid: 20
    fields:
      - {name: n, type: u8}
      - {name: x, type: u8, if: n == 1}
      - {name: real, value: x / 2}
      - {name: whole, value: x + 1}
      - {name: ratio, value: 6 // n}
      - {name: y, type: u8, if: x != 0}
      - {name: list, type: u8, count: 2 // (3 - n)}
      - {name: second, value: "list[1]"}
  Switched:
    apid: 21
    fields:
      - {splice: Stamp}
      - {name: mode, type: u8, enum: Mode}
      - {switch: mode, cases: {OFF: {name: idle, type: u8}, SCIENCE: {name: counts, type: u16}}}
      - {name: squares, value: index * index, count: 3}
  Own: {apid: 22, header: own, fields: [{name: id, type: u16}, {spare: 32}, {name: x, type: u8}, {name: check, type: crc16}]}
  Nested: {apid: 23, fields: [{name: n, type: u8}, {name: items, count: n, fields: [{name: m, type: u4}, {name: run, type: bytes, size: m}]}]}
