apidae: 1
name: units
include: [ax25.yaml, csp.yaml]
links:
  modem: {framing: {type: kiss, prefix: 1}}
  serial: {framing: {type: length, marker: 0xEB90, at: 2, width: 2, endian: little, add: 4, prefix: 4}}
packets:
  Beacon:
    header: none
    when: station.callsign == 'N0CALL'
    fields:
      - {name: station, type: Ax25Address}
      - {name: csp, type: Csp1}
      - {name: low, type: u4, first_bit: lsb}
      - {name: high, type: i12, first_bit: lsb}
      - {name: n, type: u8}
      - {name: words, type: u16, count: rest, size: n}
      - {name: levels, type: u8, until: 0xFF}
      - {align: 32}
      - {name: gain, type: f32, endian: "3412"}
      - {name: a, type: u16, checksum: {width: 16, poly: 0x1021, init: 0, reflect: true, reflect_out: true, xor_out: 0}, from: csp, to: n}
      - {name: b, type: u32, endian: little, checksum: crc32c}
