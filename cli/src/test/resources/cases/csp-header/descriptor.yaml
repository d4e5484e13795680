apidae: 1
name: t
packets:
  Csp: {header: none, fields: [{name: pri, type: u2}, {name: src, type: u5}, {name: dst, type: u5}, {name: dport, type: u6}, {name: sport, type: u6}, {name: flags, type: u8}, {name: volts, type: u16}, {name: temp, type: i16}]}
