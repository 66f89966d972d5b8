//! What the programs share.

use std::path::PathBuf;
use std::sync::OnceLock;
use std::time::Duration;
use std::{env, fs, process};

use regsmith_runtime::{Client, Reply, Request, Table};
use regsmith_sim::{SimLink, Simulator, Spec};

use crate::Outcome;
use crate::frozen::Large;

/// The unit id in `format-1.yaml`.
pub const UNIT: u8 = 5;
/// How long to wait in real time for what takes a millisecond.
pub const PATIENCE: Duration = Duration::from_secs(60);

/// The application protocol's example of function 3, here to unit 17.
pub mod example {
    use super::{Request, Table};

    pub const UNIT: u8 = 17;
    pub const REQUEST: Request<'static> = Request::read(Table::Holding, 0x6B, 3);
    pub const WORDS: [u16; 3] = [555, 0, 100];
    pub const RTU_REQUEST: &str = "11 03 006B 0003 7687";
    pub const RTU_REPLY: &str = "11 03 06 022B 0000 0064 C8BA";
    pub const ASCII_REQUEST: &[u8] = b":1103006B00037E\r\n";
    pub const ASCII_REPLY: &[u8] = b":110306022B0000006455\r\n";
}

/// Like `assert!(matches!(..))`, but shows the value that did not match.
macro_rules! assert_is {
    ($value:expr, $pattern:pat $(if $guard:expr)?) => {
        match $value {
            $pattern $(if $guard)? => {}
            other => panic!("{other:?} is not {}", stringify!($pattern)),
        }
    };
}
pub(crate) use assert_is;

pub fn hex(text: &str) -> Vec<u8> {
    let digits = text.replace(' ', "");
    let byte = |at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap();
    (0..digits.len()).step_by(2).map(byte).collect()
}

pub fn words(reply: Reply<'_>) -> Vec<u16> {
    reply.words().collect()
}

/// `format-1.yaml`, which takes a while to load without optimisation.
pub fn spec() -> &'static Spec {
    static SPEC: OnceLock<Spec> = OnceLock::new();
    SPEC.get_or_init(|| Spec::load("format-1.yaml").unwrap())
}

/// The large model of the frozen device.
pub fn simulator() -> Outcome<Simulator> {
    Ok(Simulator::for_model(spec(), "large")?)
}

pub fn connected() -> Outcome<(Simulator, Client<Large, SimLink>)> {
    let sim = simulator()?;
    let client = Client::new(sim.link(), UNIT);
    Ok((sim, client))
}

/// An empty folder that is removed when it is dropped.
pub struct Scratch(pub PathBuf);

impl Scratch {
    pub fn new(name: &str) -> Outcome<Self> {
        let path = env::temp_dir().join(format!("regsmith-frozen-{name}-{}", process::id()));
        let _ = fs::remove_dir_all(&path);
        fs::create_dir(&path)?;
        Ok(Self(path))
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}
