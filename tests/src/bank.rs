//! A device that has every address and checks nothing.

use std::collections::HashMap;
use std::convert::Infallible;

use regsmith_runtime::frame::ParsedRequest;
use regsmith_runtime::{Error, Link, MAX_PDU, Procedure, Request};

/// Words by address, the same in every table. Writes are noted, not stored.
#[derive(Debug, Clone, Default)]
pub struct Bank {
    /// The words that have been set.
    pub words: HashMap<u16, u16>,
    /// Where given, the other addresses hold random words rather than 0.
    pub seed: Option<u64>,
    /// The address and count of each read.
    pub reads: Vec<(u16, u16)>,
    /// The function, address and words of each write.
    pub writes: Vec<(u8, u16, Vec<u16>)>,
}

impl Bank {
    /// A bank that holds `words` from `address` on.
    pub fn holding(address: u16, words: &[u16]) -> Self {
        Self {
            words: (address..).zip(words.iter().copied()).collect(),
            ..Self::default()
        }
    }

    /// A bank of random words.
    pub fn random(seed: u64) -> Self {
        Self {
            seed: Some(seed),
            ..Self::default()
        }
    }

    fn word(&self, address: u16) -> u16 {
        let random = |seed: u64| {
            let mut random = fastrand::Rng::with_seed(seed << 16 | u64::from(address));
            // Small words reach enum values, lookups and valid text, which wide ones rarely do.
            random.u16(..) & [0xFFFF, 0x0007, 0x007F, 0x7777][seed as usize % 4]
        };
        self.words
            .get(&address)
            .copied()
            .or(self.seed.map(random))
            .unwrap_or(0)
    }

    /// The reply to the PDU of a request.
    pub fn answer(&mut self, request: &[u8]) -> Vec<u8> {
        let counted = |data: Vec<u8>| [vec![request[0], data.len() as u8], data].concat();
        let bytes = |bank: &Self, addresses: std::ops::RangeInclusive<u16>| {
            addresses
                .flat_map(|at| bank.word(at).to_be_bytes())
                .collect()
        };
        match ParsedRequest::parse(request).expect("a valid request") {
            ParsedRequest::Read {
                table,
                address,
                count,
            } => {
                self.reads.push((address, count));
                let addresses = address..=address + (count - 1);
                if !table.is_bits() {
                    return counted(bytes(self, addresses));
                }
                let bits: Vec<_> = addresses.map(|at| self.word(at) as u8 & 1).collect();
                counted(
                    bits.chunks(8)
                        .map(|bits| bits.iter().rfold(0, |byte, bit| byte << 1 | bit))
                        .collect(),
                )
            }
            ParsedRequest::Write {
                table,
                address,
                values,
                ..
            } => {
                let words = if table.is_bits() {
                    values.bits().map(u16::from).collect()
                } else {
                    values.words().collect()
                };
                self.writes.push((request[0], address, words));
                request[..5].to_vec()
            }
            ParsedRequest::ExceptionStatus => vec![7, self.word(7) as u8],
            ParsedRequest::ServerId => counted(bytes(self, 0..=15)),
            _ => request.to_vec(),
        }
    }

    fn exchange(&mut self, request: Request<'_>) -> Result<Vec<u8>, Error<Infallible>> {
        Ok(self.answer(request.encode(&mut [0; MAX_PDU])?))
    }
}

impl Link for Bank {
    type Error = Infallible;

    fn run(&mut self, _: u8, procedure: &mut impl Procedure) -> Result<(), Error<Infallible>> {
        while let Some(request) = procedure.request() {
            let pdu = self.exchange(request)?;
            let reply = request
                .check(&pdu)
                .map_err(|error| Error::from_reply(request, error))?;
            procedure.accept(reply)?;
        }
        Ok(())
    }
}
