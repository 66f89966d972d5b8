//! A device's or gateway's refusal of a request.

use core::fmt;

/// A device's or gateway's refusal of a request.
///
/// Two exceptions are equal when their codes are, whatever they are named.
#[derive(Debug, Clone, Copy, Eq)]
pub struct Exception {
    code: u8,
    name: Option<&'static str>,
}

impl Exception {
    /// 01: the device does not have this function.
    pub const ILLEGAL_FUNCTION: Self = Self::new(0x01);
    /// 02: the device lacks one of the addresses.
    pub const ILLEGAL_DATA_ADDRESS: Self = Self::new(0x02);
    /// 03: a count or value in the request is not allowed.
    pub const ILLEGAL_DATA_VALUE: Self = Self::new(0x03);
    /// 04: the device failed while acting on the request.
    pub const DEVICE_FAILURE: Self = Self::new(0x04);
    /// 05: the device accepted the request and needs a long time for it.
    pub const ACKNOWLEDGE: Self = Self::new(0x05);
    /// 06: the device is busy; ask again later.
    pub const DEVICE_BUSY: Self = Self::new(0x06);
    /// 0A: the gateway has no route to the unit.
    pub const GATEWAY_PATH_UNAVAILABLE: Self = Self::new(0x0A);
    /// 0B: the gateway passed the request on and got no reply. A write may have taken effect.
    pub const GATEWAY_TARGET_SILENT: Self = Self::new(0x0B);

    /// The exception with this code.
    pub const fn new(code: u8) -> Self {
        Self { code, name: None }
    }

    /// Gives the exception a device's own name, in place of the standard one.
    #[must_use]
    pub(crate) const fn with_name(mut self, name: &'static str) -> Self {
        self.name = Some(name);
        self
    }

    /// The code on the wire.
    pub const fn code(self) -> u8 {
        self.code
    }

    /// The device's own name for the code, or else the standard's.
    pub const fn name(self) -> Option<&'static str> {
        if self.name.is_some() {
            return self.name;
        }
        Some(match self.code {
            0x01 => "illegal function",
            0x02 => "illegal data address",
            0x03 => "illegal data value",
            0x04 => "device failure",
            0x05 => "acknowledged, still working",
            0x06 => "device busy",
            0x07 => "negative acknowledge",
            0x08 => "memory parity error",
            0x0A => "gateway path unavailable",
            0x0B => "gateway target device failed to respond",
            _ => return None,
        })
    }

    /// Whether it comes from a gateway on the way rather than from the device.
    pub const fn is_gateway(self) -> bool {
        self.name.is_none() && matches!(self.code, 0x0A | 0x0B)
    }
}

impl PartialEq for Exception {
    fn eq(&self, other: &Self) -> bool {
        self.code == other.code
    }
}

impl fmt::Display for Exception {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sender = if self.is_gateway() {
            "gateway"
        } else {
            "device"
        };
        write!(f, "the {sender} replied with exception {:02X}", self.code)?;
        match self.name() {
            Some(name) => write!(f, " ({name})"),
            None => Ok(()),
        }
    }
}

impl core::error::Error for Exception {}
