apidae: 1
name: ages
settings:
  patience: {type: u8, default: 20}
packets:
  Gain:
    apid: 1
    fields:
      - {name: time, type: u8, epoch: unix}
      - {name: gain, type: u8}
  Reading:
    apid: 2
    fields:
      - {name: time, type: u8, epoch: unix}
      - {name: strict, value: "latest(Gain, 10).gain"}
      - {name: lenient, value: "latest(Gain, patience, 2).gain"}
