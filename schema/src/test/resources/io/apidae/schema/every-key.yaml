apidae: 1
name: every key
doc: "Uses each key, as the writer spells it:\n\"tidy\""

settings:
  side: {type: u8, default: 1, doc: Which electronics are powered}
  trim: {enum: {0: FULL, 1: SHORT}, default: FULL, from: spacecraft}
  clock: {type: epoch, default: gps}

enums:
  Mode: {0: OFF, 1: "Safe, cold", 2..7: SCIENCE}
  Fault:
    0: Nothing is wrong with the instrument
    1: The heater draws too much current
    2: The scan mirror has stopped

codecs:
  Rice: {type: rice, block: 8, reference: 128, predictor: none, pad: true}
  Narrow: {type: rice, block: 16, reference: 2, restricted: true}
  Trim:
    type: zones
    word: 16
    first_bit: lsb
    tables:
      - {if: n == 4, zones: [{count: 2, bits: 10}, {count: 3, bits: 14}]}
      - {if: n == 5, repeat: 2, count: index + 1, bits: n}
      - {zones: [{count: 5, bits: 16}]}

structs:
  Stamp:
    endian: little
    doc: When it came
    source: Table 1
    size: 4
    first_byte: 1
    fields:
      - {name: received, type: u32, byte: 1, epoch: unix, scale: utc}

  Flags:
    type: u8
    parts:
      - {name: fault, bits: 0..1, enum: Fault}

packets:
  Fixed:
    apid: [1, 10..12]
    when: mode == SCIENCE
    key: mode
    priority: 2
    endian: big
    source: "6.9"
    size: 71
    fields:
      - {name: mode, type: u3, byte: 6, bit: 0, enum: Mode}
      - {spare: 1, bit: 51}
      - {name: "8Sec#1", type: i12, poly: {c0: -40, c2: 5.0e-7}, unit: °C, limits: {warning: [0, 30.5], alarm: [null, 50], valid: [-90, null]}}
      - {name: sync, type: u16, endian: little, const: 0xAAA0, mask: 0xFFF0}
      - {name: a, type: cuc, coarse: 4, fine: 3, pfield: 0x2F, epoch: clock}
      - {name: b, type: cds, days: 3, submillis: 0, pfield: true, epoch: "2000-01-01T12:00:00"}
      - {name: c, type: mjd}
      - {splice: Stamp, byte: 38, endian: little}
      - {name: flags, type: Flags}
      - name: status
        type: u16
        bit0: lsb
        doc: A word
        parts:
          - {name: heater_on, bits: 15, type: bool}
          - {name: gain, bits: 0..3, enum: {0: LOW, 1: HIGH}}
          - {name: one, bits: 4, const: 1}
      - name: spots
        count: [2, 3]
        size: 3
        fields:
          - {name: x, type: u8, formula: raw / 2 + side}
          - {name: y, type: u8, table: {0: -1.5, 255: 85}, interpolation: step, extrapolate: true}
          - name: z
            type: u8
            convert:
              - {if: side == 1, poly: {c1: 2}}
              - {formula: "raw > 1 ? 1 : 0"}
      - {name: sum, type: u16, checksum: sum, from: sync}
      - {name: crc32, type: crc32, from: flags}
      - {name: crc, type: crc16}
    images:
      Spots: {row: [spots.x, spots.y], split: [mode, spots], labels: [a, b, c], transpose: true}
      Lines: {row: spots.x, line: status.gain, reverse: true, width: [3, mode], caption: "In {mode}"}
      Joined: {row: spots.z, start: status.heater_on, width: 12, doc: Two packets to a row}
      Stacked: {row: spots.*, rows: spots}
      Track: {ground_track: [mode, sync, sum]}

  Varied:
    apid: 2
    trailing: true
    join: {by: length, length: 20 + n, head: 8, tail: 1, crc: true, count: none}
    fields:
      - {name: n, type: u8}
      - {require: n <= 10, doc: The buffer's size}
      - {seek: 64}
      - {name: twice, value: 2 * n + index, count: 2, if: n > 0, unit: "%"}
      - {spare: 8, if: n > 1}
      - switch: n
        cases:
          1: {name: blob, type: bytes, size: n}
          2..4: {name: run, type: bytes, bits: 8}
          else: {name: label, type: string, size: 4, terminator: 0, charset: US-ASCII}
      - {name: note, type: string, length_prefix: u8}
      - {name: samples, type: u15, codec: Rice, size: n, count: 64}
      - {name: i, type: i18, codec: Trim, size: 2 * n}

  Rest:
    apid: 3
    priority: -1
    header: own
    unsupported: Not in the ICD
    fields:
      - {name: all, type: u8, count: rest}

  Parts:
    apid: 4
    join: {by: flags, crc: crc32c, from: 6, endian: little}
    fields:
      - {name: at, type: cuc, pfield: true}

  Beacon:
    when: call == 'AB'
    header: none
    fields:
      - {name: call, type: string, bits: 23}
      - {align: 32}
      - {name: low, type: u4, first_bit: lsb}
      - {name: high, type: u12, first_bit: lsb}
      - {name: gain, type: f32, endian: "3412"}
      - {name: n, type: u8}
      - {name: flags, type: Flags, count: rest, size: n}
      - {name: levels, type: u8, count: rest, until: 0xFF}
      - {name: a, type: u16, checksum: crc-16/kermit, from: gain, to: n}
      - {name: b, type: u16, checksum: {width: 16, poly: 0x8005, init: 0x1, reflect: true, reflect_out: false, xor_out: 0x2}, from: 1}

links:
  log:
    framing: {type: fixed, size: 137, prefix: 2}

  serial:
    framing: {type: length, marker: 0xB562, at: 4, width: 2, endian: little, add: 8}

  modem:
    framing: {type: kiss}

  radio:
    convolutional: {invert_g2: true}
    line_code: nrz-m
    sync: 0x034776C7272895B0
    randomized: true
    reed_solomon: {data: 239, interleave: 2, basis: conventional, fill: 9}
    frame: {type: aos, size: 460, spacecraft: [1, 2], fecf: true, ocf: true, insert_zone: 2, fhec: true}
    channels: {3: Direct broadcast}
    doc: X band

  leo:
    convolutional: {rate: 3/4}
    sync: 0x1ACFFC1D
    randomized: long
    frame: {type: uslp, size: 256, spacecraft: 48879, insert_zone: 4}

  deep:
    turbo: {rate: 1/4}
    sync: 0x034776C7272895B0FCB88938D8D76A4F
    frame: {type: raw, size: 223}

  sliced:
    ldpc: {code: ar4ja, rate: 2/3, slice: 512, codewords: 2, frame_sync: 0x352EF853}
    frame: {type: aos, size: 1030}

  proximity:
    frame: {type: uslp, truncated: 8}
    channels: {5: {truncated: 12}}

  guarded:
    frame: {type: tm, size: 892, security_header: 2, security_trailer: 8, secondary_header: 8, count: shared}
    channels:
      0: {name: Housekeeping, ocf: true, security_header: 0, security_trailer: 0, secondary_header: 4}
      5: {packets: false}

  file:
    framing: {type: space, file_header: 140, prefix: 4, suffix: 2, align: 4, any_version: true}
    record: Stamp
