# Imaginary spacecraft that share a design and a link.
apidae: 1
name: sources

links:
  tm: {frame: {type: tm, size: 18}}
  aos: {frame: {type: aos, size: 20}}

packets:
  Gain: {apid: 10, fields: [{name: gain, type: u8}]}
  Reading: {apid: 11, fields: [{name: value, type: u8, formula: raw * latest(Gain).gain}]}
  Message: {apid: 13, join: {by: flags}, fields: [{name: data, type: bytes, size: rest}]}
  Uncounted: {apid: 14, join: {by: flags, count: none}, fields: [{name: data, type: bytes, size: rest}]}
  Command: {apid: 15, when: packet_type == 1, fields: [{name: code, type: u8}]}
