apidae: 1
include: [csp.yaml]
links:
  lines: {framing: {type: datagram}}
packets:
  Beacon:
    header: none
    fields:
      - {name: csp, type: Csp1}
      - {name: protocol, type: u8}
      - {name: kind, type: u8}
      - {name: version, type: u8}
      - {name: satellite, type: u16}
      - {spare: 16}
      - {name: time, type: u32}
      - {spare: 16}
      - {name: burn, type: i16, count: 4, if: kind == 6}
      - {name: more, type: bytes, size: rest}
      - {name: inner, type: u32, checksum: crc32c, from: protocol}
      - {name: outer, type: u32, checksum: crc32c}
