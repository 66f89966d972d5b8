format: 1
device: { name: pump }
modbus: { addressing: modicon }
enums:
  state: { 0: idle, 1: running }
groups:
  live:
    registers:
      plain:  { address: 30001, enum: state }
      narrow: { address: 30002, fields: { low: { bits: 0..1, enum: state } } }
      wide:   { address: 30003, type: u32, enum: state } #!
      signed: { address: 30005, fields: { low: { bits: 0..7, type: i8, enum: state } } } #!
