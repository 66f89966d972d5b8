# Registers that the test pump lacks, since they would change its plans.
format: 1
device: { name: corners }
modbus: { addressing: wire }
records:
  sample: { bytes: 2, fields: { level: { bytes: 0..1 } } }
groups:
  settings:
    table: holding
    access: rw
    registers:
      start:   { address: 0, bits: 0, hazard: Starts the motor }
      lamp:    { address: 0, bits: 1 }
      word:    { address: 0, alias: true }
      pair:    { address: 1, type: u32, order: CDAB, bits: 16, hazard: Opens the valve }
      low:     { address: 1, alias: true }
      high:    { address: 2, alias: true }
      energy:  { address: 3, type: u64, scale: 0.001 }
      minute:  { address: 7, encoding: bcd }
      samples: { address: 8, record: sample, records: 2, example: [{ level: 5 }, { level: 6 }] }
  menu:
    table: holding
    access: rw
    window: { select: [page, line], optional: [line], data: [value] }
    registers:
      page:  { address: 20 }
      line:  { address: 21 }
      value: { address: 22 }
