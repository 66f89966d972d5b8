//! How bytes travel: the framing, and the settings of a serial line.

use core::fmt;
use core::str::FromStr;

/// How a request or reply is wrapped on the wire. Any framing runs over any byte stream.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Framing {
    /// A header with a transaction number and a length, and no checksum.
    Tcp,
    /// Binary, with a CRC.
    Rtu,
    /// Hexadecimal text between `:` and CR LF, with an LRC.
    Ascii,
}

impl fmt::Display for Framing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Tcp => "tcp",
            Self::Rtu => "rtu",
            Self::Ascii => "ascii",
        })
    }
}

impl FromStr for Framing {
    type Err = SettingError;

    fn from_str(text: &str) -> Result<Self, SettingError> {
        [
            ("tcp", Self::Tcp),
            ("rtu", Self::Rtu),
            ("ascii", Self::Ascii),
        ]
        .into_iter()
        .find_map(|(name, framing)| text.eq_ignore_ascii_case(name).then_some(framing))
        .ok_or(SettingError("the framing is tcp, rtu or ascii"))
    }
}

/// The parity bit of a serial line: the three that Modbus allows.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Parity {
    /// No parity bit.
    None,
    /// Even parity, the protocol's default.
    Even,
    /// Odd parity.
    Odd,
}

/// The speed and character format of a serial line, written as `9600 8E1`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct SerialSettings {
    baud: u32,
    data_bits: u8,
    parity: Parity,
    stop_bits: u8,
}

impl SerialSettings {
    /// Settings in the order they are written. Opening a port refuses a baud rate of 0, data bits
    /// other than 7 or 8, and stop bits other than 1 or 2.
    pub const fn new(baud: u32, data_bits: u8, parity: Parity, stop_bits: u8) -> Self {
        Self {
            baud,
            data_bits,
            parity,
            stop_bits,
        }
    }

    /// Bits a second.
    pub const fn baud(self) -> u32 {
        self.baud
    }

    /// Data bits in a character.
    pub const fn data_bits(self) -> u8 {
        self.data_bits
    }

    /// The parity bit.
    pub const fn parity(self) -> Parity {
        self.parity
    }

    /// Stop bits after a character.
    pub const fn stop_bits(self) -> u8 {
        self.stop_bits
    }

    pub(crate) const fn checked(self) -> Result<Self, SettingError> {
        match (self.baud, self.data_bits, self.stop_bits) {
            (0, _, _) => Err(SettingError("the baud rate cannot be 0")),
            (_, 7 | 8, 1 | 2) => Ok(self),
            (_, 7 | 8, _) => Err(SettingError("a character has 1 or 2 stop bits")),
            _ => Err(SettingError("a character has 7 or 8 data bits")),
        }
    }
}

/// `19200 8E1`, which the serial-line specification makes every device's default.
impl Default for SerialSettings {
    fn default() -> Self {
        Self::new(19200, 8, Parity::Even, 1)
    }
}

impl fmt::Display for SerialSettings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parity = match self.parity {
            Parity::None => 'N',
            Parity::Even => 'E',
            Parity::Odd => 'O',
        };
        write!(
            f,
            "{} {}{parity}{}",
            self.baud, self.data_bits, self.stop_bits
        )
    }
}

impl FromStr for SerialSettings {
    type Err = SettingError;

    /// Reads `9600 8E1`, in either case, and also `9600,8,E,1`, `9600-8-E-1` and `9600/8E1`.
    fn from_str(text: &str) -> Result<Self, SettingError> {
        const FORM: SettingError = SettingError(
            "serial settings are the baud rate, then data bits, parity and stop bits, \
             as in `9600 8E1`",
        );
        let separator = |c: char| c.is_whitespace() || matches!(c, ',' | '-' | '/' | ':');
        let (baud, format) = text.trim().split_once(separator).ok_or(FORM)?;
        let mut format = format.chars().filter(|&c| !separator(c));
        let [Some(data), Some(parity), Some(stop), None] = [(); 4].map(|()| format.next()) else {
            return Err(FORM);
        };
        let parity = match parity.to_ascii_uppercase() {
            'N' => Parity::None,
            'E' => Parity::Even,
            'O' => Parity::Odd,
            _ => return Err(SettingError("the parity is N (none), E (even) or O (odd)")),
        };
        let digit = |c: char| c.to_digit(10).map(|digit| digit as u8).ok_or(FORM);
        let baud = baud.parse().map_err(|_| FORM)?;
        Self::new(baud, digit(data)?, parity, digit(stop)?).checked()
    }
}

/// Why text is not a [`Framing`] or [`SerialSettings`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SettingError(&'static str);

impl fmt::Display for SettingError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

impl core::error::Error for SettingError {}
