apidae: 1
include: [com/example/header.yaml]
packets:
  Power: {apid: 1, fields: [{name: header, type: Header}]}
