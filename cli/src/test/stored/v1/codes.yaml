# Punctured, turbo and LDPC codes, the long randomizer, and USLP and raw frames.
apidae: 1
name: codes
packets:
  Count: {apid: 1, fields: [{name: value, type: u16}]}
links:
  punctured:
    convolutional: {rate: 3/4}
    sync: 0x1ACFFC1D
    randomized: long
    frame: {type: uslp, size: 40, spacecraft: 48879, fecf: true}
  turbo:
    turbo: {rate: 1/3}
    randomized: true
    frame: {type: raw, size: 223, fecf: true}
  sliced:
    ldpc: {code: ar4ja, rate: 4/5, slice: 128, codewords: 2, frame_sync: 0x352EF853}
    randomized: true
    frame: {type: aos, size: 50}
  variable:
    frame: {type: uslp, fecf: true, truncated: 8}
