apidae: 1
include: [ax25.yaml]
links:
  log: {framing: {type: fixed, size: 252}}
packets:
  Beacon:
    header: none
    fields:
      - {splice: Ax25}
      - {name: body, type: bytes, size: 232}
      - {name: crc, type: crc32, endian: little, from: body}
