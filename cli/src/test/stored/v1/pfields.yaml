apidae: 1
name: pfields
packets:
  Announced:
    apid: 1
    fields:
      - {name: time, type: cuc, coarse: 4, fine: 4, pfield: true}
      - {name: after, type: u8}
  Stated:
    apid: 2
    fields:
      - {name: time, type: cuc, coarse: 4, fine: 4, pfield: 0x9F04}
      - {name: after, type: u8, byte: 16}
