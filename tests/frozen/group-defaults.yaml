# Every word that a group can give its registers. Never edit this file.
format: 1
device: { name: group_defaults }
modbus: { addressing: wire, functions: [1, 2, 3, 4, 5, 6], order: ABCD }
models: { only: ~ }
groups:
  coils:   { table: coil, access: w, type: bool, registers: { coil: { address: 0 } } }
  inputs:  { table: discrete, access: r, alone: false, registers: { contact: { address: 0 } } }
  u16:     { table: holding, access: rw, type: u16, order: BADC, registers: { a: { address: 0 } } }
  i16:     { table: input, type: i16, registers: { b: { address: 0 } } }
  u32:     { table: input, type: u32, order: CDAB, registers: { c: { address: 1 } } }
  i32:     { table: input, type: i32, registers: { d: { address: 3 } } }
  u48:     { table: input, type: u48, order: CDAB, registers: { e: { address: 5 } } }
  i64:     { table: input, type: i64, order: DCBA, registers: { f: { address: 8 } } }
  f32:     { table: input, type: f32, registers: { g: { address: 12 } } }
  f64:     { table: input, type: f64, order: CDAB, registers: { h: { address: 14 } } }
  u8:      { table: input, type: u8, registers: { i: { address: 18, bits: 8..15 } } }
  i8:      { table: input, type: i8, registers: { j: { address: 18, bits: 0..7 } } }
  text:    { table: input, type: string, order: CDAB, registers: { k: { address: 19, words: 2 } } }
  network: { table: input, type: ipv4, order: CDAB, registers: { l: { address: 21 } } }
examples:
  - { request: 01 05 0000 FF00 8C3A, values: { coil: true } }
  - { request: 01 02 0000 0001 B9CA, reply: 01 02 01 01 6048, values: { contact: true } }
  - { request: 01 06 0000 0201 496A, values: { a: 258 } }
  - { words: { b: FFFE, c: 0002 0001, d: FFFF FFFD, e: 0003 0002 0001 }, values: { b: -2, c: 65538, d: -3, e: 0x000100020003 } }
  - { words: { f: FCFF FFFF FFFF FFFF, g: 3FC0 0000, h: 0000 0000 0000 BFD0 }, values: { f: -4, g: 1.5, h: -0.25 } }
  - { words: { i: 81FE, k: 4142 4344, l: 0201 C000 }, values: { i: 129, j: -2, k: ABCD, l: 192.0.2.1 } }
