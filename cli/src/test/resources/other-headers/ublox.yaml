apidae: 1
links:
  serial: {framing: {type: length, marker: 0xB562, at: 4, width: 2, endian: little, add: 8}}
structs:
  Head:
    fields:
      - {name: marker, type: u16, endian: big, const: 0xB562}
      - {name: class, type: u8}
      - {name: id, type: u8}
      - {name: length, type: u16, endian: little}
packets:
  Answer:
    header: none
    when: class == 5
    fields:
      - {splice: Head}
      - {name: answered, type: u16}
      - {name: check, type: u16, checksum: fletcher8, from: class}
  Values:
    header: none
    when: class == 6
    fields:
      - {splice: Head}
      - {name: version, type: u8}
      - {spare: 24}
      - {name: key, type: u32, endian: little}
      - {name: more, type: bytes, size: length - 8}
      - {name: check, type: u16, checksum: fletcher8, from: class}
