# Awkward names, and writes that can fail in ways that those of format-1.yaml cannot. Never edit it.
format: 1
device: { name: soft-starter }
modbus: { addressing: modicon }
groups:
  status:
    registers:
      status: { address: 30001, enum: { 0: stopped, 1: 2nd } }
      1st:    { address: 30002, example: 1 }
      type:   { address: 30003, example: 2 }
      all:    { address: 30004, example: 3 }
  run-time:
    access: rw
    registers:
      hours: { address: [40003, 40001], type: u32 }
      gain:  { address: 40011, missing: [0xFFFF] }
      level: { address: 40012, scale: gain }
