enums:
  Mode: {0: OFF, 1: STANDBY, 2..7: SCIENCE}
codecs:
  Rice: {type: rice, block: 8, reference: 128}
  Trim:
    type: zones
    word: 16
    first_bit: lsb
    tables:
      - {if: words == 1, zones: [{count: 2, bits: 4}]}
      - {if: words == 2, zones: [{count: 1, bits: 4}, {count: 2, bits: 12}]}
packets:
  Plain:
    apid: 1..2
    fields:
      - {name: mode, type: u4, enum: Mode}
      - {name: level, type: i12, poly: {c1: 2}}
      - {name: magic, type: u8, const: 0xA0, mask: 0xF0}
      - {name: n, type: u8}
      - {name: samples, type: u16, count: n, endian: little}
      - {name: check, type: crc16}
  Choice:
    apid: 3
    fields:
      - {name: head, fields: [{name: mode, type: u8, enum: Mode}, {name: n, type: u8}]}
      - {switch: head.mode, cases: {OFF: {name: why, type: string, size: head.n}, SCIENCE: {name: spots, count: head.n, fields: [{name: x, type: u8}]}}}
  Times:
    apid: 4
    fields:
      - {name: gps, type: cuc, coarse: 4, fine: 1, epoch: gps, pfield: true}
      - {name: day, type: cds, days: 2, submillis: 0}
  Strings:
    apid: 5
    fields:
      - {name: padded, type: string, size: 4}
      - {name: ended, type: string, terminator: 0x3B}
      - {name: counted, type: string, length_prefix: u8, charset: ISO-8859-1}
  Coded: {apid: 6, fields: [{name: c, type: u8}, {name: x, type: u8, codec: Rice, size: c - 4, count: "c == 6 ? 0 : 8"}]}
  Trimmed: {apid: 7, fields: [{name: words, type: u8}, {name: x, type: i12, codec: Trim, size: 2 * words}]}
  Low: {apid: 8, when: kind < 10, fields: [{name: kind, type: u8}]}
  Other: {apid: 8, fields: [{name: kind, type: u8}, {require: kind != 99}]}
  Flagged: {apid: 9, join: {by: flags, head: 1, tail: 1, crc: true}, fields: [{name: data, type: bytes, size: rest}, {name: sum, type: u8, checksum: sum}]}
  Measured: {apid: 10, join: {by: length, length: 7 + n}, fields: [{name: n, type: u8}, {name: data, type: bytes, size: n}]}
  Own:
    apid: 11
    header: own
    fields:
      - {name: id, type: u16}
      - {spare: 16}
      - {name: len, type: u16}
      - {name: data, type: bytes, size: len}
      - {name: last, type: u8, const: 7}
  Seeking:
    apid: 12
    fields: [{name: at, type: u8}, {seek: 48 + 8 * at}, {name: far, type: u8}, {seek: 56}, {name: near, type: u8}, {spare: rest}]
  Nibbles: {apid: 13, fields: [{name: x, type: u4, count: rest}]}
  Awkward:
    apid: 14
    fields:
      - {name: write_to, type: bytes, size: 1}
      - {name: mission, type: u8}
      - {name: out, type: u8, count: mission}
      - {name: take, type: u8, count: [2, 2]}
      - {name: count, fields: [{name: start, type: u8}, {name: source, type: u8, count: start}]}
