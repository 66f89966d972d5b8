# Every key of format 1. Never edit this file: each later release must accept it as it is.
format: 1

device:
  name: frozen
  title: Frozen device
  vendor: No one
  doc: An invented device that uses every key.
  manual: An invented manual
  identify: about.identity.model

modbus:
  addressing: modicon
  functions: [1, 2, 3, 4, 5, 6, 7, 8, 15, 16, 17]
  max_read: 40
  max_write: 20
  max_read_bits: 64
  max_gap: 1
  merge: group
  same_registers: false
  order: CDAB
  serial: 19200 7E2
  framing: ascii
  unit_id: 5
  unit_ids: 1..200
  broadcast: true
  group_ids: { 241: 1..16 }
  timeout: 1.5s
  pause: 1ms
  write_pause: 2ms
  exceptions: { 7: Not while running }

models:
  small: { title: Small one, id: 0x10 }
  large: { title: Large one, id: 20h }
model_sets:
  big: [large]
  little: small

enums:
  state: { 0: idle, 1: { name: running, doc: The motor turns }, 0b10: tripped }
lookups:
  ramp: { 1: 0.5, 2: 5/2, 3: 1e1 }
records:
  identity: { bytes: 2, fields: { model: { bytes: 0 }, firmware: { bytes: 1, label: FW } } }
  sample:
    doc: One measurement
    bytes: 4
    endian: little
    fields:
      stamp: { bytes: 0..1, endian: big, bits: 4..15, doc: When }
      level: { parts: [{ bytes: 1, bits: 0..3 }, { bytes: 2..3, endian: little }], scale: 0.5, offset: -10, unit: m }
  reading:
    bytes: 56
    endian: big
    fields:
      state:  { bytes: 0, enum: state }
      mode:   { bytes: 1, bits: 0..3, type: u8, enum: { 0: off, 1: { name: auto, doc: It decides } } }
      armed:  { bytes: 1, bits: 7, type: bool }
      trim:   { bytes: 2, type: i8, encoding: sign-magnitude, range: -20..20 }
      ramp:   { bytes: 3, lookup: ramp, raw_range: 1..3 }
      year:   { bytes: 4..5, type: u16, encoding: bcd, missing: 0xFFFF }
      heat:   { bytes: 6..7, type: i16, endian: little, special: { -32768: { name: open, doc: No sensor } } }
      starts: { bytes: 8..11, type: u32, encoding: mod10k }
      power:  { bytes: 12..15, type: i32 }
      three:  { bytes: 16..21, type: u48 }
      count:  { bytes: 22..29, type: u64 }
      signed: { bytes: 30..37, type: i64, endian: little }
      single: { bytes: 38..41, type: f32 }
      double: { bytes: 42..49, type: f64 }
      split:  { endian: little, parts: [{ bytes: 50..51, endian: big, bits: 8..11 }, { bytes: 52 }] }
      last:   { parts: { bytes: 53 }, lookup: { 7: 0.25 } }

groups:
  about:
    registers:
      status:   { function: 7, flags: [ready, ~, alarm], example: { ready: true } }
      identity: { function: 17, record: identity, example: { firmware: 3 } }
      serial:   { address: 30101, type: string, words: 4, charset: ascii, example: VN-0042 }
      samples:  { address: 30201, record: sample, records: 2, count: 2, stride: 1, paged: true }
      latch:    { address: 30301, side_effect: Clears itself }
      slow:     { address: 30302, alone: true }

  live:
    title: Live values
    doc: Measured twice a second.
    filler: [30003, 30012..30013]
    registers:
      voltage:  { address: 30001, scale: 0.1, unit: V, doc: Supply voltage, label: U1, example: 230.4 }
      state:    { address: 30002, enum: state, example: running }
      power:    { address: 30004, type: i32, order: ABCD, scale: 1/100, unit: W, missing: [0x80000000], example: -12.5 }
      exponent: { address: 30006, type: i16, example: -2 }
      flow:     { address: 30007, scale: pow10(exponent), example: 123.45 }
      knob:     { address: 30008, formula: "floor((512 - raw) / 16)", unit: s, example: 4 }
      year:     { address: 30009, encoding: bcd, example: 2026 }
      starts:   { address: 30010, type: u32, encoding: mod10k, example: 123456 }
      total:    { address: [30016, 30014], type: u32, example: 131073 }
      mixed:    { formula: "max(abs(exponent), ceil(voltage)) + min(round(flow), -1) * lookup(ramp, state)" }
      mains:    { address: 30017, models: [big], example: 400 }
      battery:  { address: 30017, except: [large], example: 12 }

  highest:
    repeats: { group: live, range: 30001..30002, at: 30401 }
    registers:
      voltage: { example: 241.5 }

  wide:
    table: input
    type: u64
    order: DCBA
    alone: true
    models: [small, large]
    except: [small]
    registers:
      count:  { address: 30501, example: 9007199254740993 }
      signed: { address: 30505, type: i64, example: -2 }
      three:  { address: 30509, type: u48, example: 4294967296 }
      single: { address: 30512, type: f32, order: BADC, example: 1.5 }
      double: { address: 30514, type: f64, example: -0.25 }

  settings:
    access: rw
    registers:
      rated:  { address: 40001, unit: A, range: 1..1600, default: 30, set_when: stopped }
      limit:  { address: 40002, scale: rated / 200, raw_range: 120..300, unit: A, default: 30 }
      delay:  { address: 40003, range: 0..99, special: { 100: off }, unit: s, default: off }
      ramp:   { address: 40004, lookup: ramp, unit: s, default: 2.5 }
      warm:   { address: 40005, table: holding, scale: 0.5, offset: -40, unit: °C, default: 20 }
      low:    { address: 40006, bits: 0..7, default: 7 }
      whole:  { address: 40006, alias: true, access: r }
      tag:    { address: 40007, type: string, words: 4, encoding: per-word, charset: latin1, pad: space, default: Ä1 }
      note:   { address: 40011, type: string, words: 2, charset: utf8, pad: nul, default: € }
      host:   { address: 40013, type: ipv4, default: 192.0.2.1 }
      relay:  { address: 40015, count: 2, first: 3, type: bool, label: "K{n}", default: [true, false] }
      options:
        address: 40017
        default: { boost: false, trim: -6, stage: ramp, step: 1, spare: 2 }
        fields:
          boost: { bits: 0 }
          stage: { bits: 1..2, enum: { 0: idle, 1: ramp } }
          step:  { bits: 3..4, lookup: { 0: 1, 1: 2 }, raw_range: 0..1 }
          spare: { bits: 5..6, type: u8, missing: [3] }
          trim:  { bits: 8..15, type: i8, encoding: sign-magnitude, range: -20..20, special: { 127: auto } }

  control:
    registers:
      run:    { address: 00001, access: rw, hazard: Starts the motor, write: { function: 15 } }
      door:   { address: 10001, example: true }
      remote: { address: 30601, type: bool, access: rw, write: { address: 40601, table: holding, values: { 0: 0xBB, 1: 0xAA } } }
      save:   { address: 40602, access: w, enum: { 1: save, 4: reboot }, write: { no_reply: [reboot], pause: 3ms } }
      sleep:  { address: 40603, access: w, write: { no_reply: true } }

  events:
    window: { select: [index], data: [text], count: stored, advances: true }
    registers:
      stored: { address: 30701, example: 2 }
      index:  { address: 40701, access: w, range: 0..249 }
      text:   { address: 30702, type: string, words: 10, example: [Power on, Started] }

  menu:
    access: rw
    window: { select: [page, line], optional: [line], data: [value] }
    registers:
      page:  { address: 40801 }
      line:  { address: 40802 }
      value: { address: 40803, type: i16, example: -5 }

  kinds:
    order: ABCD
    registers:
      reading: { address: 301001, record: reading }
      gauge:
        address: 301101
        fields:
          level: { bits: 0..7, scale: 0.5, offset: -10, unit: m, label: LV, doc: Above the floor }
          state: { bits: 8..9, enum: state }
          ramp:  { bits: 10..11, lookup: ramp }
          fan:   { bits: 12..13, enum: { 0: off, 2: { name: fast, doc: Full speed } } }
          wait:  { bits: 14, special: { 1: { name: forever, doc: Until told } } }
          lit:   { bits: 15, type: bool }
      thirds:
        address: 301102
        type: u64
        fields:
          year:   { bits: 0..15, type: u16, encoding: bcd }
          heat:   { bits: 16..31, type: i16 }
          single: { bits: 32..63, type: f32 }
      halves: { address: 301106, type: u64, fields: { starts: { bits: 0..31, type: u32, encoding: mod10k }, power: { bits: 32..63, type: i32 } } }
      three:  { address: 301110, type: u48, fields: { whole: { bits: 0..47, type: u48 } } }
      count:  { address: 301113, type: u64, fields: { whole: { bits: 0..63, type: u64 } } }
      signed: { address: 301117, type: u64, fields: { whole: { bits: 0..63, type: i64 } } }
      double: { address: 301121, type: u64, fields: { whole: { bits: 0..63, type: f64 } } }
      upper:  { address: 301125, type: u8, bits: 8..15 }
      lower:  { address: 301125, type: i8, bits: 0..7 }
      trim:   { address: 301126, type: i16, encoding: sign-magnitude }
      gear:   { address: 301127, type: u16, enum: { 1: { name: first, doc: The lowest } } }
      hold:   { address: 301128, special: { 0xFFFF: { name: forever, doc: Until told } } }
      swap:   { address: 301129, type: u32, order: CDAB }
      mirror: { address: 301131, type: u32, order: DCBA }
      step:   { address: 301133, lookup: { 1: 9600, 2: 19200 } }

  spellings:
    models: big
    filler: 302004
    registers:
      phase_1: &volts { address: 302001, scale: 0.1, unit: V, alias: false, alone: false, paged: false }
      phase_2: { <<: *volts, address: 302002 }
      empty:   { address: 302003, missing: 8000h, example: ~ }
      probe:   { address: 302005, table: input, count: 2, label: [T1, T2], example: 7 }
      lone:    { address: 302007, flags: only }
      half-on: { address: 302008, scale: 1/2 }
      sum:     { formula: half-on - phase_1, unit: V, range: -7000..40000 }

  copies:
    except: little
    repeats: { group: spellings, at: 302101 }
    registers:
      phase_2: { scale: ~ }
      extra:   { address: 302120 }

  switches:
    registers:
      lamp:    { address: 000101, table: coil, access: rw, enum: { 0: dark, 1: lit }, write: { function: 5, no_reply: false } }
      contact: { address: 100101, table: discrete, access: rw, write: { address: 000201, table: coil } }
      single:  { address: 402001, access: rw, write: { function: 6 } }
      block:   { address: 402002, access: rw, write: { function: 16 } }

examples:
  - doc: Sets the rated current.
    model: large
    framing: tcp
    request: 0001 0000 0006 05 06 0000 0014
    reply: 0001 0000 0006 05 06 0000 0014
    values: { rated: 20 }
  - words: { rated: 001E, limit: 012C, power: 8000 0000 }
    values: { <<: { limit: 45 }, power: ~ }
  - doc: A record's bytes are in the order of the wire, whatever the word order.
    words:
      reading: >-
        02 81 86 02 2026 0080 000C0D80 FFFFFFFE 000100000000 0020000000000001
        FDFFFFFFFFFFFFFF 3FC00000 BFD0000000000000 0A00 BC 07 0000
    values:
      reading:
        state: tripped
        mode: auto
        armed: true
        trim: -6
        ramp: 2.5
        year: 2026
        heat: open
        starts: 123456
        power: -2
        three: 4294967296
        count: 9007199254740993
        signed: -3
        single: 1.5
        double: -0.25
        split: 2748
        last: 0.25
  - words:
      gauge: ED19
      thirds: 3FC0 0000 FFFE 2026
      halves: FFFF FFFD 000C 0D80
      kinds.three: 0001 0000 0000
      kinds.count: 0020 0000 0000 0001
      kinds.signed: FFFF FFFF FFFF FFFE
      kinds.double: BFD0 0000 0000 0000
    values:
      gauge: { level: 2.5, state: running, ramp: 10, fan: fast, wait: forever, lit: true }
      thirds: { year: 2026, heat: -2, single: 1.5 }
      halves: { starts: 123456, power: -3 }
      kinds.three: { whole: 4294967296 }
      kinds.count: { whole: 9007199254740993 }
      kinds.signed: { whole: -2 }
      kinds.double: { whole: -0.25 }
  - framing: rtu
    request: 05 04 0464 0009 7167
    reply: 05 04 12 81FE 8005 0001 FFFF 0002 0001 0403 0201 0002 0548
    values: { upper: 129, lower: -2, trim: -5, gear: first, hold: forever, swap: 65538, mirror: 0x01020304, step: 19200 }
  - doc: The copies are 100 further on, and one has lost its scale.
    model: large
    framing: ascii
    request: ":050408340008B3"
    reply: ":050410090109028000000000030004000101E168"
    values: { copies.phase_1: 230.5, copies.phase_2: 2306, copies.empty: ~, copies.probe: [3, 4], copies.lone: { only: true }, copies.sum: 10 }
  - { request: ":05050064FF0093", values: { lamp: lit } }
  - { request: ":050500C8FF002F", values: { contact: true } }
  - { request: ":0506025800AAF1", values: { remote: true } }
  - { request: ":050400060001F0", reply: ":05040230398C", words: { exponent: FFFF }, values: { flow: 1234.5 } }
  - { request: ":0507F4", reply: ":050704F0", values: { status: { ready: false, alarm: true } } }
  - { request: ":05080000A53717" }
  - { request: ":05037000000187", reply: ":05830276" }

errata:
  - place: Section 1
    problem: The voltage is said to be in volts.
    reading: Tenths of a volt.
    registers: [live.voltage]
    unconfirmed: true
  - { place: Section 2, problem: A table is missing., reading: From the appendix., registers: kinds, unconfirmed: false }
  - { place: Cover, problem: The edition is wrong., reading: The second. }
