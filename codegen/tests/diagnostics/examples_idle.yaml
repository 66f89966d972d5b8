format: 1
device: { name: pump }
modbus: { addressing: modicon, functions: [3, 6] }
groups:
  settings:
    registers:
      rated: { address: 40002 }
      limit: { address: 40003, scale: rated }
      state: { address: 40004, flags: [run] }
examples:
  - { request: 01 03 0001 0001 D5CA }
  - { request: 01 03 0063 0001 7414, reply: 01 83 02 C0F1 }
  - { request: 01 03 0002 0001 25CA, reply: 01 03 02 0005 7847, words: { rated: "0002" }, values: { limit: 10 } }
  - { request: 01 03 0063 0001 7414, reply: 01 03 02 0005 7847 } #!
  - { request: 01 06 0001 0014 D805 } #!
  - { request: 01 04 0001 0001 600A } #!
  - { request: 01 03 0001 0001 D5CA, reply: 01 03 02 0005 7847, words: { rated: "0009" }, values: { rated: 5 } } #!
  - { request: 01 03 0001 0001 D5CA, reply: 01 03 02 0005 7847, words: { state: "0001" }, values: { state: { run: true } } } #!
  - { words: { state: "0001" }, values: { state: {} } } #!
  - { words: { rated: "0001" }, values: { rated: 1 }, framing: tcp } #!
