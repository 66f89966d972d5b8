# Addresses that count from 1, and swapped bytes. Never edit this file.
format: 1
device: { name: one-based }
modbus: { addressing: one-based, functions: [3, 4, 16], merge: none, same_registers: true, order: BADC, unit_ids: 5..9 }
groups:
  settings:
    table: input
    access: rw
    registers:
      speed:  { address: 1, missing: 0x8000 }
      total:  { address: 2000H, type: u32 }
      name:   { address: 0x10, type: string, words: 2 }
      remote: { address: 20, type: bool, write: { values: { 0: 0xBB, 1: 0xAA } } }
examples:
  - { request: 05 04 0000 0001 304E, reply: 05 04 02 0201 8850, values: { speed: 258 } }
  - { request: 05 03 0000 0001 858E, reply: 05 03 02 0080 4824, values: { speed: ~ } }
  - { request: 05 10 1FFF 0002 04 0201 0403 3712, values: { total: 0x01020304 } }
  - { request: 05 04 000F 0002 404C, reply: 05 04 04 4241 4443 88D9, values: { name: ABCD } }
  - { request: 05 10 0013 0001 02 00AA 164C, values: { remote: true } }
