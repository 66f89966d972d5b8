format: 1
device: { name: pump }
modbus: { addressing: modicon }
groups:
  settings:
    access: rw
    registers:
      a: { address: 40001, range: 1..1600, default: 0 } #!
      b: { address: 40002, enum: { 0: idle, 1: running }, default: runing } #!
      c: { address: 40003, type: string, words: 2, example: Too long } #!
      d: { address: 40005, count: 3, default: [1, 2] } #!
      e: { address: 40008, label: [P1, P2] } #!
      f: { address: 40009, flags: [run], default: { ran: true } } #!
      g: { address: 40010, default: 0.5 } #!
      h: { address: 40011, scale: 10, default: 2304 } #!
      i: { address: 40012, example: 230.4 } #!
      j: { address: 40013, fields: { trim: { bits: 0..7, scale: 0.5 } }, default: { trim: 0.2 } } #!
      k: { address: 40014, scale: 100/32767, default: 50 }
      l: { address: 40015, scale: 0.25, example: 0.3 }
      m: { address: 40016, scale: 2.56, default: 500 } #!
      n: { address: 40017, default: 8000h } #!
