format: 1
device: { name: pump }
modbus: { addressing: modicon, exceptions: { 2: "" } } #!
models: { small: {} }
model_sets: { none: [] } #!
groups:
  settings:
    access: rw
    registers:
      a: { address: 40001, write: {} } #!
      b: { address: 40002, missing: [] } #!
      c: { address: 40003, write: { no_reply: [] } } #!
      d: { address: 40004, special: {} } #!
errata:
  - { place: Section 1, problem: "", reading: As printed. } #!
