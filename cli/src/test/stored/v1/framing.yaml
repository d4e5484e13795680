apidae: 1
name: framing
links:
  archive:
    framing: {type: space, file_header: 5, prefix: 2, suffix: 1, align: 4, any_version: true}
  guarded:
    frame: {type: tm, size: 32, spacecraft: 42, secondary_header: 4, security_header: 2, security_trailer: 2, count: shared}
    channels:
      1: {name: Clear, security_header: 0, security_trailer: 0}
      2: {packets: false}
packets:
  Value: {apid: 20, fields: [{name: v, type: u32}]}
  Text: {apid: 21, join: {by: flags, count: none}, fields: [{name: text, type: string, size: rest}]}
