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
  Reset: {apid: 16, when: packet_type == 1 && code == 1, fields: [{name: code, type: u8}]}
  Answer: {apid: 16, fields: [{name: result, type: u8}]}
  Echo: {apid: 17, when: packet_type == 0, fields: [{name: result, type: u8}]}
  Ping: {apid: 17, fields: [{name: code, type: u8}]}
  Checked: {apid: 18, fields: [{name: value, type: u8}, {name: crc, type: u16, checksum: crc16}]}
