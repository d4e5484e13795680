# The Java files beside this are what release be364c1 generated from it. Never generate them again.
apidae: 1
name: released
links:
  down: {frame: {type: tm, size: 20}}
packets:
  Gain: {apid: 10, fields: [{name: gain, type: u8}]}
  Reading: {apid: 11, fields: [{name: value, type: u8, formula: raw * latest(Gain).gain}]}
  Flagged: {apid: 13, join: {by: flags}, fields: [{name: data, type: bytes, size: rest}]}
  Counted: {apid: 14, join: {by: length, length: 7 + n}, fields: [{name: n, type: u8}, {name: data, type: bytes, size: n}]}
