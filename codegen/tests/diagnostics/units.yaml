format: 1
device: { name: pump }
modbus: { addressing: modicon }
lookups:
  span: { 24h: 24 } #!
groups:
  settings:
    access: rw
    registers:
      span:   { address: 40001, unit: h, lookup: span }
      run:    { address: 40002, unit: h, raw_range: 1..24h } #!
      rest:   { address: 40003, unit: hours, special: { 24h: day } } #!
      wait:   { address: 40004, unit: h, lookup: { 24h: 24 } } #!
      charge: { address: 40005, unit: Ah, missing: [0, 10Ah] } #!
      energy: { address: 40006, unit: kWh, raw_range: 1..24h }
      supply: { address: 40007, unit: V, special: { 0: 110V } } #!
      mains:  { address: 40008, unit: Hz, enum: { 0: 50 hz } } #!
      phases: { address: 40009, unit: V, special: { 0: 3-phase } }
