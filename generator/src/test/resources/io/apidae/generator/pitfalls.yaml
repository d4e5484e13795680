enums:
  Key: {0x80000000: HALF, 0xFFFFFFFF: FULL}
  Hostile: {0: '*/ \u000a $L "q" <b>', 1: class, 2: UNRECOGNIZED, 3: é, 4: a b, 5: A_B}
packets:
  Signed: {apid: 1, fields: [{name: x, type: i24}, {name: packed, type: u12, count: 2}]}
  Huge:
    apid: 2
    fields:
      - {name: x, type: u64}
      - {name: positive, value: x > 0}
      - {name: top, value: x == 0xFFFFFFFFFFFFFFFF}
      - {name: real, value: x * 1.0}
      - {name: scaled, type: u64, poly: {c1: 0.5}}
  Full: {apid: 3, when: key == 0xFFFFFFFF, fields: [{name: key, type: u32, enum: Key}]}
  Half: {apid: 3, when: key == HALF, fields: [{name: key, type: u32, enum: Key}]}
  Unlisted: {apid: 4, fields: [{name: key, type: u32, enum: Key}, {name: next, type: u16, poly: {c1: -20}}]}
  String:
    apid: 5
    fields:
      - {name: final, type: u4}
      - {name: class, type: u4}
      - {name: length, type: u4}
      - {name: wrap, type: u4}
      - {name: 8Sec_Temp#1, type: u4}
      - {name: a_b, type: u4}
      - {name: aB, type: u4}
      - {name: x, type: u4, poly: {c1: 2}}
      - {name: x_raw, type: u4}
      - {name: apid, type: u4}
  Text:
    apid: 6
    doc: '*/ \u $L "q" <b> {@link'
    source: '\u002a/'
    fields:
      - {name: '$L "\u */', type: u8, enum: Hostile, doc: '*/ \u $L @deprecated'}
      - {name: 'a$Sb', type: u8, count: rest, unit: '*/ <°C>'}
  Counted:
    apid: 7
    fields:
      - {name: sizes, fields: [{name: n, type: u16}, {name: m, type: u8}]}
      - {name: inner, fields: [{name: a, type: u8, count: sizes.n}]}
      - {name: b, type: u16, count: sizes.m}
      - {name: last, type: u8}
  Little: {apid: 0x123, endian: little, fields: [{name: x, type: u16}, {name: id, value: apid}]}
  Pair: {apid: 8, fields: [{name: n, type: u8}, {name: items, count: n, fields: [{name: x, type: u8}]}]}
