format: 1
device: { name: pump, identify: about.code }
modbus: { addressing: modicon }
models: { small: { id: 1 }, large: { id: 2 } }
model_sets: { both: [small, large] }
groups:
  about:
    filler: [30002..30004, 30004] #!
    registers:
      code:  { address: 30001, example: 7 } #!
      page:  { address: 30005, paged: true, alone: false } #!
      ramp:  { address: 30006, lookup: { 1: 5 }, missing: [1] } #!
      twins: { address: 30007, lookup: { 1: 5, 2: 5 } }
      label: { address: 30008, label: "P{n}" } #!
      array: { address: 30010, type: u32, count: 2, stride: 1, alias: true } #!
  settings:
    access: rw
    models: [large]
    registers:
      both:  { address: 40001, models: [both] }
      small: { address: 40002, models: [small, large] } #!
      ramp:  { address: 40003, lookup: { 0: 1, 1: 5 }, range: 7..9 } #!
      mode:  { address: 40004, enum: { 0: idle }, raw_range: 1..2 } #!
      word:  { address: 40005, range: 5..9, write: { values: { 0: 1 } } } #!
      twins: { address: 40006, lookup: { 1: 5, 2: 5 } } #!
  events:
    window: { select: [index], data: [text], count: stored }
    registers:
      stored: { address: 30101, example: 5 } #!
      index:  { address: 40101, access: w }
      text:   { address: 30102, example: [1, 2] }
  motors:
    access: rw
    window:
      select:
        - set #!
        - part #!
      data: [value]
    registers:
      set:   { address: 40201, hazard: Switches the motor data set }
      part:  { address: 40202 }
      run:   { address: 40202, bits: 0, alias: true, hazard: Starts the motor }
      value: { address: 40203 }
