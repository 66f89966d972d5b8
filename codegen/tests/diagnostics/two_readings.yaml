format: 1
device: { name: pump }
modbus: { addressing: modicon }
enums:
  speed: { 0x10: auto } #!
groups:
  settings:
    access: rw
    registers:
      poles:  { address: 40001, enum: { 1: "2", 2: "4" } } #!
      stops:  { address: 40002, enum: { 0: none, 1: 1.5 } } #!
      line:   { address: 40003, enum: { 0: 8N1, 1: 8E1, 2: 24h, 3: 50/60 } }
      speed:  { address: 40004, encoding: bcd, enum: speed }
      ramp:   { address: 40005, encoding: bcd, lookup: { 10h: 2.5 } } #!
      small:  { address: 40006, encoding: bcd, enum: { 0x9: nine, 10: ten } }
      minute: { address: 40007, encoding: bcd, raw_range: 0..0x59 } #!
      second: { address: 40008, encoding: bcd, range: 0..0x59 } #!
      hour:   { address: 40009, encoding: bcd, default: 0x12 } #!
      hours:  { address: 40010, unit: h, range: 1..24h } #!
      charge: { address: 40011, unit: Ah, range: 10Ah..200Ah } #!
      shift:  { address: 40012, unit: h, offset: 12h } #!
      span:   { address: 40013, unit: h, lookup: { 1: 12h } } #!
      step:   { address: 40014, unit: h, scale: 24h } #!
      mask:   { address: 40015, unit: h, raw_range: 1..0x24, default: 12h, missing: FFFFh }
      quiet:  { address: 40016, hazard: no } #!
      latch:  { address: 40017, side_effect: None } #!
      locked: { address: 40018, set_when: false } #!
      parked: { address: 40019, set_when: off }
      bits:   { address: 40020, flags: [run, unlisted_bits] } #!
