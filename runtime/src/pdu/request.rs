//! One request, and how the link must treat it.

use core::time::Duration;

use super::Table;
use crate::Unsupported;
use crate::time::micros;

/// One Modbus request, and how the link must treat it. Addresses are wire addresses.
///
/// Building one never fails: a count or address outside the protocol's limits is refused when the
/// request is encoded, before anything is sent.
///
/// ```
/// use regsmith_runtime::{MAX_PDU, Request, Table};
///
/// let request = Request::read(Table::Holding, 0x006B, 2);
/// assert_eq!(request.encode(&mut [0; MAX_PDU])?, [0x03, 0x00, 0x6B, 0x00, 0x02]);
///
/// let reply = request.check(&[0x03, 0x04, 0x02, 0x2B, 0x00, 0x00])?;
/// assert!(reply.words().eq([555, 0]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Request<'a> {
    function: u8,
    /// The address, or the sub-function of a diagnostic.
    first: u16,
    /// The count, or the value of a single write or diagnostic.
    second: u16,
    values: Values<'a>,
    side_effects: bool,
    expects_reply: bool,
    pause_micros: u32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Values<'a> {
    None,
    Bits(&'a [bool]),
    Words(&'a [u16]),
}

impl<'a> Request<'a> {
    const fn new(function: u8, first: u16, second: u16) -> Self {
        Self {
            function,
            first,
            second,
            values: Values::None,
            side_effects: false,
            expects_reply: true,
            pause_micros: 0,
        }
    }

    const fn write_many(function: u8, address: u16, count: usize, values: Values<'a>) -> Self {
        let count = if count > 0xFFFF { 0xFFFF } else { count as u16 };
        Self {
            values,
            ..Self::new(function, address, count).with_side_effects()
        }
    }

    /// Functions 1 to 4: reads up to 2,000 bits or 125 registers.
    pub const fn read(table: Table, address: u16, count: u16) -> Self {
        Self::new(table.read_function(), address, count)
    }

    /// Function 5: writes one coil.
    pub const fn write_coil(address: u16, on: bool) -> Self {
        Self::new(5, address, if on { 0xFF00 } else { 0 }).with_side_effects()
    }

    /// Function 6: writes one register.
    pub const fn write_register(address: u16, word: u16) -> Self {
        Self::new(6, address, word).with_side_effects()
    }

    /// Function 15: writes up to 1,968 coils.
    pub const fn write_coils(address: u16, bits: &'a [bool]) -> Self {
        Self::write_many(15, address, bits.len(), Values::Bits(bits))
    }

    /// Function 16: writes up to 123 registers.
    pub const fn write_registers(address: u16, words: &'a [u16]) -> Self {
        Self::write_many(16, address, words.len(), Values::Words(words))
    }

    /// Function 7: reads the device's status byte.
    pub const fn exception_status() -> Self {
        Self::new(7, 0, 0)
    }

    /// Function 8: a diagnostic with one word of data.
    ///
    /// All but the echo test (0), the diagnostic register (2) and the counters (11 to 18) count as
    /// having side effects. Sub-function 4, which silences the device, expects no reply.
    pub const fn diagnostic(sub_function: u16, data: u16) -> Self {
        Self {
            side_effects: !matches!(sub_function, 0 | 2 | 11..=18),
            expects_reply: sub_function != 4,
            ..Self::new(8, sub_function, data)
        }
    }

    /// Function 17: asks the device to identify itself.
    pub const fn server_id() -> Self {
        Self::new(17, 0, 0)
    }

    /// Marks a read that changes the device, so that it is never sent twice.
    #[must_use]
    pub const fn with_side_effects(mut self) -> Self {
        self.side_effects = true;
        self
    }

    /// Marks a write that gets no reply: a broadcast, a group address, or a reboot.
    #[must_use]
    pub const fn without_reply(mut self) -> Self {
        self.expects_reply = false;
        self
    }

    /// Keeps the bus quiet for `pause` after this request.
    ///
    /// The next request waits out what is left of the pause, on top of its own timeout.
    #[must_use]
    pub const fn with_pause(mut self, pause: Duration) -> Self {
        self.pause_micros = micros(pause);
        self
    }

    /// Like `with_pause`, unless its pause is already longer.
    #[inline]
    pub(crate) fn pause_at_least(mut self, pause: Duration) -> Self {
        self.pause_micros = self.pause_micros.max(micros(pause));
        self
    }

    /// The function code.
    pub const fn function(&self) -> u8 {
        self.function
    }

    /// The table that is read or written; none for functions 7, 8 and 17.
    pub const fn table(&self) -> Option<Table> {
        Table::of_function(self.function)
    }

    /// The first address that is read or written; 0 for functions 7, 8 and 17.
    pub const fn address(&self) -> u16 {
        if self.function == 8 { 0 } else { self.first }
    }

    /// How many bits or registers are read or written; 0 for functions 7, 8 and 17.
    pub const fn count(&self) -> u16 {
        match self.function {
            5 | 6 => 1,
            8 => 0,
            _ => self.second,
        }
    }

    /// The values that it writes, a coil as 0 or 1; none for a read.
    pub fn values(&self) -> impl Iterator<Item = u16> + use<'a> {
        let single = match self.function {
            5 => Some(u16::from(self.second != 0)),
            6 => Some(self.second),
            _ => None,
        };
        let (bits, words): (&[bool], &[u16]) = match self.values {
            Values::None => (&[], &[]),
            Values::Bits(bits) => (bits, &[]),
            Values::Words(words) => (&[], words),
        };
        let bits = bits.iter().map(|&bit| u16::from(bit));
        single.into_iter().chain(bits).chain(words.iter().copied())
    }

    /// Whether this is function 5, 6, 15 or 16.
    pub const fn is_write(&self) -> bool {
        matches!(self.function, 5 | 6 | 15 | 16)
    }

    /// Whether it changes the device, and so is never retried. True of every write.
    pub const fn has_side_effects(&self) -> bool {
        self.side_effects
    }

    /// Whether the link waits for a reply.
    pub const fn expects_reply(&self) -> bool {
        self.expects_reply
    }

    /// How long the bus stays quiet afterwards.
    pub const fn pause(&self) -> Duration {
        Duration::from_micros(self.pause_micros as u64)
    }

    pub(crate) const fn pause_micros(&self) -> u32 {
        self.pause_micros
    }

    /// The four bytes after the function code, which writes and diagnostics get echoed back.
    pub(crate) const fn head(&self) -> [u8; 4] {
        ((self.first as u32) << 16 | self.second as u32).to_be_bytes()
    }

    /// Writes the request's PDU (function code and data) to the start of `buffer` and returns it.
    ///
    /// [`MAX_PDU`](crate::MAX_PDU) bytes are always enough.
    #[inline]
    pub fn encode<'b>(&self, buffer: &'b mut [u8]) -> Result<&'b [u8], Unsupported> {
        self.validate()?;
        self.write_to(buffer).ok_or(Unsupported::Buffer)
    }

    #[inline]
    pub(crate) fn validate(&self) -> Result<(), Unsupported> {
        if let Some(max) = max_count(self.function) {
            let (address, count) = (self.first, self.second);
            if count == 0 || count > max {
                return Err(Unsupported::Count { count, max });
            }
            if address.checked_add(count - 1).is_none() {
                return Err(Unsupported::Address { address, count });
            }
        }
        Ok(())
    }

    /// Encodes a request that is known to be valid.
    #[inline]
    pub(crate) fn write_to<'b>(&self, buffer: &'b mut [u8]) -> Option<&'b [u8]> {
        let needed = match self.values {
            Values::None if matches!(self.function, 7 | 17) => 1,
            Values::None => 5,
            Values::Bits(bits) => 6 + bits.len().div_ceil(8),
            Values::Words(words) => 6 + words.len() * 2,
        };
        let pdu = buffer.get_mut(..needed)?;
        if let [function, rest @ ..] = pdu {
            *function = self.function;
            if let Some((head, rest)) = rest.split_first_chunk_mut() {
                *head = self.head();
                if let [byte_count, data @ ..] = rest {
                    *byte_count = data.len() as u8;
                    self.values.encode(data);
                }
            }
        }
        Some(pdu)
    }
}

impl Values<'_> {
    #[inline]
    fn encode(self, data: &mut [u8]) {
        match self {
            Self::None => {}
            Self::Bits(bits) => {
                for (byte, bits) in data.iter_mut().zip(bits.chunks(8)) {
                    *byte = bits.iter().rfold(0, |byte, &bit| byte << 1 | u8::from(bit));
                }
            }
            Self::Words(words) => {
                for (pair, word) in data.as_chunks_mut().0.iter_mut().zip(words) {
                    *pair = word.to_be_bytes();
                }
            }
        }
    }
}

/// The protocol's limit on the count of a function that has one.
pub(crate) const fn max_count(function: u8) -> Option<u16> {
    match function {
        1 | 2 => Some(2000),
        3 | 4 => Some(125),
        15 => Some(1968),
        16 => Some(123),
        _ => None,
    }
}
