apidae: 1
structs:
  Ax25Address:
    doc: A station, whose characters are each sent one bit to the left
    source: AX.25 version 2.2, 3.12
    size: 7
    fields:
      # Read from one bit earlier, each character is in its place.
      - {name: callsign, type: string, bits: 47, terminator: 0x20, charset: US-ASCII}
      - {spare: 1}
      - {name: command, type: bool, doc: "The command bit or, in a repeater's address, whether it has repeated the frame"}
      - {spare: 2}
      - {name: ssid, type: u4}
      - {name: last, type: u1, doc: 1 in the last address}

  Ax25:
    doc: Header of an unnumbered information frame with no repeaters, less the flags and the frame check
    source: AX.25 version 2.2, 3
    size: 16
    fields:
      - {name: destination, type: Ax25Address}
      - {name: source, type: Ax25Address}
      - {name: control, type: u8, const: 0x03, mask: 0xEF}
      - {name: pid, type: u8}

  Ax25Repeated:
    doc: Header of an unnumbered information frame with up to eight repeaters
    source: AX.25 version 2.2, 3
    fields:
      - {name: destination, type: Ax25Address}
      - {name: source, type: Ax25Address}
      - {name: via1, type: Ax25Address, if: source.last == 0}
      - {name: via2, type: Ax25Address, if: via1.last == 0}
      - {name: via3, type: Ax25Address, if: via2.last == 0}
      - {name: via4, type: Ax25Address, if: via3.last == 0}
      - {name: via5, type: Ax25Address, if: via4.last == 0}
      - {name: via6, type: Ax25Address, if: via5.last == 0}
      - {name: via7, type: Ax25Address, if: via6.last == 0}
      - {name: via8, type: Ax25Address, if: via7.last == 0}
      - {name: control, type: u8, const: 0x03, mask: 0xEF}
      - {name: pid, type: u8}
