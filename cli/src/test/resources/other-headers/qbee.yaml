apidae: 1
include: [csp.yaml]
links:
  modem: {framing: {type: kiss}}
packets:
  Beacon:
    header: none
    when: destination == 'ON01SE' && packet_length == 81
    endian: little
    fields:
      - {name: destination, type: string, size: 7}
      - {spare: 72}
      - {name: csp, type: Csp1}
      - {name: time, type: u32, epoch: 2000-01-01}
      - {name: mode, type: u8}
      - {name: vbatt, type: u8, formula: (raw + 60) / 20}
      - {name: ibatt, type: u8, formula: (raw - 127) / 127}
      - {name: ibus3v3, type: u8, formula: raw / 40}
      - {name: ibus5v0, type: u8, formula: raw / 40}
      - {name: comm_temp, type: u8, formula: (raw - 60) / 4}
      - {name: eps_temp, type: u8, formula: (raw - 60) / 4}
      - {name: batt_temp, type: u8, formula: (raw - 60) / 4}
      - {spare: 24}
      - {name: byline, type: string, size: 14, terminator: 0}
      - {spare: rest}
