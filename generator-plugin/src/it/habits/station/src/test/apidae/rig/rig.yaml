apidae: 1
include: [sat.yaml]
packets:
  Probe: {apid: 2, fields: [{name: header, type: Header}]}
