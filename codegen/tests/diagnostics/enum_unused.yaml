format: 1
device: { name: pump }
modbus: { addressing: modicon }
enums:
  spare: { 0: idle, 65535: unknown }
  state: { 0: idle, -1: unknown } #!
groups:
  live:
    registers:
      plain: { address: 30001 }
