# An invented device with every kind of value that field equipment uses.
format: 1
device: { name: meter, title: Invented meter }
modbus: { addressing: wire, max_read: 13, pause: 20ms, broadcast: true }

records:
  sample:
    bytes: 4
    fields:
      level: { parts: [{ bytes: 3, bits: 0..3 }, { bytes: 0 }], type: i16, scale: 0.5 }
      stamp: { bytes: 1..2, endian: little }

groups:
  numbers:
    table: holding
    access: rw
    registers:
      low_word_first: { address: 0,  type: f32, order: CDAB }
      signed:         { address: 2,  type: i16, scale: 0.1 }
      tenths:         { address: 3,  scale: 0.1, range: 0..100 }
      optional:       { address: 4,  type: i32, scale: 0.01, missing: [0x80000000] }
      wide:           { address: 6,  type: u64 }
      three_words:    { address: 10, type: u48 }
      decimal:        { address: 13, encoding: bcd }
      myriads:        { address: 14, type: u32, encoding: mod10k }
      swapped:        { address: 16, type: u32, order: BADC }
      reversed:       { address: 18, type: i64, order: DCBA }
      double:         { address: 22, type: f64, range: -1..1 }
      fraction:       { address: 26, type: f32, range: 0..0.1 }
      kelvin:         { address: 28, scale: 0.1, offset: -273.15, unit: °C }
      falling:        { address: 29, scale: -2, range: -20..0 }
      delay:          { address: 30, range: 0..99, special: { 100: off } }
      step:           { address: 31, lookup: { 1: 0.5, 2: 2.5 } }
      mode:           { address: 32, enum: { 0: idle, 1: running } }
      apart:          { address: [80, 78], type: u32 }
  scaled:
    table: input
    filler: [100..110]
    registers:
      first:    { address: 99 }
      voltage:  { address: 111, scale: "pow10(exponent)", unit: V }
      exponent: { address: 112, type: i16, missing: [0x8000] }
      kwh:      { address: 113 }
      mwh:      { address: 114 }
      energy:   { formula: "mwh * 1000 + kwh", unit: kWh }
      share:    { formula: "round(100 * kwh / mwh)" }
  words:
    table: holding
    access: rw
    registers:
      trims:
        address: 200
        fields:
          upper: { bits: 8..15, type: i8, encoding: sign-magnitude }
          lower: { bits: 0..7,  type: i8, encoding: sign-magnitude }
      control: { address: 201, fields: { ready: { bits: 0 }, boost: { bits: 6 }, gain: { bits: 8..10, range: 0..5 } } }
      nibble:  { address: 202, bits: 4..7 }
      samples: { address: 203, record: sample, records: 2 }
      mirror:  { address: 187, write: { address: 43 } }
      forced:  { address: 188, write: { function: 16 } }
      climate:
        address: 207
        fields:
          target: { bits: 0..7, offset: -40, unit: °C }
          source: { bits: 8..9, missing: [3] }
          fan:    { bits: 10..12, enum: { 0: input, 1: number, 2: compact, 3: words, 4: form, 5: listing } }
          bytes:  { bits: 13 }
      limited: { address: 208, fields: { run: { bits: 0 }, limit: { bits: 8..15, missing: [0xFE, 0xFF] } } }
      latched: { address: 209, flags: [hot, cold], side_effect: Clears them }
      long:    { address: 210, type: u48, flags: [first] }
      valve:   { address: 50, table: coil, enum: { 0: shut, 1: open } }
      relay:   { address: 0, table: coil, count: 40 }
  texts:
    table: holding
    access: rw
    registers:
      plain:   { address: 300, type: string, words: 4 }
      swapped: { address: 304, type: string, words: 2, order: BADC, charset: ascii, pad: space }
      wide:    { address: 306, type: string, words: 2, encoding: per-word }
      unicode: { address: 308, type: string, words: 2, charset: utf8 }
      host:    { address: 310, type: ipv4 }
