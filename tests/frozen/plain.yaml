# What format 1 assumes where a spec does not say. Never edit this file.
format: 1
device: { name: plain }
modbus: { addressing: modicon }
groups:
  live:
    registers:
      run:    { address: 00001, access: rw }
      door:   { address: 10001 }
      word:   { address: 30001 }
      name:   { address: 30002, type: string, words: 2 }
      inputs: { address: 30004, type: u32, count: 2 }
      speed:  { address: 40001, access: rw }
      total:  { address: 40095, type: u32, access: rw }
      last:   { address: 465536 }
examples:
  - { request: 01 01 0000 0001 FDCA, reply: 01 01 01 01 9048, values: { run: true } }
  - { request: 01 02 0000 0001 B9CA, reply: 01 02 01 00 A188, values: { door: false } }
  - request: 01 04 0000 0007 B1C8
    reply: 01 04 0E FFFF 41C4 2000 0001 0002 0000 0003 3B82
    values: { word: 65535, name: AÄ, inputs_1: 65538, inputs_2: 3 }
  - { request: 01 10 005E 0002 04 0001 0002 A71E, values: { total: 65538 } }
  - { request: 01 03 FFFF 0001 842E, reply: 01 03 02 0007 F986, values: { last: 7 } }
