apidae: 1
structs:
  Header:
    fields:
      - {name: unit, type: u8}
