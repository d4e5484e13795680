apidae: 1
include: [snpp, com/example/header.yaml]
packets:
  Heater:
    apid: 2000
    fields:
      - {name: header, type: Header}
      - {name: current, type: u16, poly: {c1: 0.001}, unit: A}
