structs:
  Pair: {fields: [{name: x, type: u16}]}
  Item: {fields: [{name: n, type: u8}, {name: data, type: u8, count: n}]}
  Scaled: {fields: [{name: x, type: u8, formula: raw * gain + index}]}
  Guarded: {fields: [{name: x, type: u8}, {name: sum, type: u8, checksum: sum, from: x}]}
packets:
  Squares:
    apid: 1
    fields:
      - {name: small, type: u16, poly: {c2: 1}}
      - {name: large, type: u32, poly: {c0: 0, c3: 1}}
      - {name: single, type: f32, poly: {c2: 1}}
      - {name: product, type: f32, formula: raw * raw}
  Reused:
    apid: 2
    fields:
      - {name: big, type: Pair}
      - {name: little, type: Pair, endian: little}
      - {spare: 4}
      - {name: shifted, type: Pair}
      - {spare: 4}
  Items: {apid: 3, fields: [{name: items, type: Item, count: rest}, {name: last, type: u8}]}
  Shifted:
    apid: 4
    fields:
      - {spare: 4}
      - {name: ended, type: string, terminator: 0}
      - {name: counted, type: string, length_prefix: u16, endian: little}
      - {name: wide, type: string, terminator: 0, charset: UTF-16BE}
      - {name: padded, type: string, size: 4, charset: UTF-16LE}
      - {name: names, type: string, size: 2, count: 2}
      - {name: times, type: cuc, coarse: 2, fine: 0, epoch: unix, count: 2, endian: little}
      - {spare: 4}
  Owner: {apid: 5, fields: [{name: gain, type: u8}, {name: items, type: Scaled, count: [2, 2]}]}
  OtherOwner: {apid: 6, fields: [{name: items, type: Scaled, count: 1}, {name: gain, type: u8, poly: {c1: 0.5}}]}
  Guards: {apid: 7, fields: [{name: items, type: Guarded, count: rest}]}
  Spliced: {apid: 8, fields: [{name: flag, type: u8}, {splice: Item, if: flag == 1}, {name: last, type: u8}]}
  Checked: {apid: 9, join: {by: flags, crc: true}, fields: [{name: data, type: bytes, size: rest}]}
  Indexed:
    apid: 10
    fields:
      - {name: i, type: u8}
      - {name: items, type: Item, count: 2}
      - {name: both, value: "items[0].data[0] + items[i].data[i]"}
      - {name: sizes, value: "count(items[index].data)", count: 2}
      - {name: more, value: "count(items[index].data)", count: 3}
  Grid: {apid: 11, fields: [{name: x, type: i4, count: [2, 3], poly: {c1: 2}}]}
  Functions:
    apid: 12
    fields:
      - {name: x, type: f32}
      - {name: values, count: 7, value: "index == 0 ? round(x) : index == 1 ? floor(x) : index == 2 ? ceil(x) : index == 3 ? x % 2 : index == 4 ? x // 2 : index == 5 ? -x ** 2 : max(x, -3)"}
      - {name: whole, value: int(x)}
  Ranked: {apid: 14, fields: [{name: magic, type: u8, const: 1}, {name: n, type: u8}, {name: data, type: bytes, size: n}, {name: crc, type: crc16}]}
