# Addresses as they are sent, and reversed bytes. Never edit this file.
format: 1
device: { name: wire }
modbus: { addressing: wire, functions: [3, 6, 16, 17], merge: any, order: DCBA, framing: rtu, broadcast: false, serial: 9600 8N1 }
groups:
  live:
    table: holding
    registers:
      total:  { address: 0, type: u32 }
      far:    { address: 40001, order: ABCD }
      digits: { address: 0x10, order: ABCD, encoding: bcd }
      word:   { address: 10h, order: ABCD, alias: true, example: 0x1A }
      name:   { function: 17, type: string, words: 4, example: Wire }
  events:
    table: holding
    order: ABCD
    window: { select: index, data: code, count: stored, advances: false }
    registers:
      stored: { address: 100 }
      index:  { address: 101, access: w, range: 1..9 }
      code:   { address: 102, example: [11, 12] }
examples:
  - { request: 01 03 0000 0002 C40B, reply: 01 03 04 0403 0201 CBA3, values: { total: 0x01020304 } }
  - { request: 01 03 9C41 0001 FA4E, reply: 01 03 02 0102 3815, values: { far: 258 } }
  - { request: 01 03 0010 0001 85CF, reply: 01 03 02 0153 F9E9, values: { digits: 153, word: 339 } }
  - { request: 01 11 C02C, reply: 01 11 03 41 42 43 DCC8, values: { name: ABC } }
