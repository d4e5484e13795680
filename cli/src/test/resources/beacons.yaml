apidae: 1
name: beacons
include: [ax25.yaml]
links:
  radio: {framing: {type: datagram}}
  serial: {framing: {type: length, marker: 0xEB90, width: 1, add: 3, prefix: 3}}
packets:
  Power:
    header: none
    when: kind == 1
    fields:
      - {name: kind, type: u8}
      - {name: volts, type: u16, endian: little, poly: {c1: 0.5}, unit: V}
      - {name: gain, type: f32, endian: "3412"}
      - {name: low, type: u4, first_bit: lsb}
      - {name: high, type: i12, first_bit: lsb}
      - {name: crc, type: u16, endian: little, checksum: crc-16/x-25, from: 1}
  Log:
    header: none
    when: kind == 2
    trailing: true
    fields:
      - {name: kind, type: u8}
      - {name: from, type: Ax25Address}
      - {name: n, type: u8}
      - {name: words, type: u16, count: rest, size: n}
      - {name: levels, type: u8, until: 0xFF}
      - {align: 32}
      - {name: check, type: u16, checksum: fletcher8}
