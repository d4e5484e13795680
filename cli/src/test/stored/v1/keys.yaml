apidae: 1
settings:
  craft: {enum: {1: ONE, 2: TWO}, default: ONE, from: spacecraft}
links:
  second: {frame: {type: tm, size: 64, spacecraft: 2}}
codecs:
  Told:
    type: zones
    word: 8
    tables:
      - {repeat: 2, count: "latest(Table).counts[index]", bits: "latest(Table).widths[index]"}
packets:
  Line:
    apid: 1
    key: id
    fields:
      - {name: id, type: u8}
      - {name: base, type: u8}
      - {name: steps, type: i8, count: 2}
      - {name: levels, type: u8, count: 2, value: "base == 0 ? steps[index] : steps[index] + latest(Line[base]).levels[index]"}
  Table:
    apid: 2
    fields:
      - {name: counts, type: u8, count: 2}
      - {name: widths, type: u8, count: 2}
  Packed:
    apid: 3
    fields:
      - {name: samples, type: u8, codec: Told, size: 1}
      - {name: digits, type: u8, formula: bcd(raw)}
      - {name: second, value: craft == TWO}
