apidae: 1
name: rice
codecs:
  Padded: {type: rice, block: 8, reference: 1, pad: true}
  Narrow: {type: rice, block: 8, reference: 2, predictor: none, restricted: true}
packets:
  Options:
    apid: 1
    fields:
      - {name: n, type: u8}
      - {name: padded, type: u8, codec: Padded, size: n, count: 16}
      - {name: narrow, type: u3, codec: Narrow, size: rest, count: 16}
