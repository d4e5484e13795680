apidae: 1
structs:
  Csp1:
    doc: Header of the CubeSat Space Protocol, version 1. Where it is sent as a little-endian word, give the field that order
    type: u32
    endian: big
    parts:
      - {name: priority, bits: 0..1}
      - {name: source, bits: 2..6}
      - {name: destination, bits: 7..11}
      - {name: destination_port, bits: 12..17}
      - {name: source_port, bits: 18..23}
      - {name: fragment, bits: 27, type: bool}
      - {name: hmac, bits: 28, type: bool}
      - {name: xtea, bits: 29, type: bool}
      - {name: rdp, bits: 30, type: bool}
      - {name: crc, bits: 31, type: bool, doc: Whether a CRC-32C ends the packet}

  Csp2:
    doc: Header of the CubeSat Space Protocol, version 2
    type: u48
    endian: big
    parts:
      - {name: priority, bits: 0..1}
      - {name: destination, bits: 2..15}
      - {name: source, bits: 16..29}
      - {name: destination_port, bits: 30..35}
      - {name: source_port, bits: 36..41}
      - {name: fragment, bits: 43, type: bool}
      - {name: hmac, bits: 44, type: bool}
      - {name: rdp, bits: 46, type: bool}
      - {name: crc, bits: 47, type: bool, doc: Whether a CRC-32C ends the packet}
