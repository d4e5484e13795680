apidae: 1

settings:
  satellite:
    enum: Satellite
    default: SNPP
    from: spacecraft
    doc: Which satellite sent packets that came in no frame

enums:
  Satellite: {157: SNPP, 159: NOAA20, 177: NOAA21}
  GroupPosition: {0: MIDDLE, 1: FIRST, 2: LAST, 3: STANDALONE}

structs:
  Opaque:
    doc: A packet whose layout the ICD does not give
    source: Table 3.1-2
    fields:
      - {name: time, type: cds, if: secondary_header}
      - {name: group, value: sequence_flags, enum: GroupPosition, doc: The packet's place in its group}
      - {name: packets_following, type: u8, if: secondary_header && group == FIRST, doc: Packets in the group less one}
      - {spare: 8, if: secondary_header && group == FIRST}
      - {name: payload, type: bytes, size: rest}
