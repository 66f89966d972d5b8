//! A Modbus device simulated from its regsmith spec.
//!
//! A [`Simulator`] holds the device's values and keeps its rules. Reach it through a
//! [link](Simulator::link) inside the process, or [serve](Simulator::serve_tcp) it to other programs.
//!
//! ```
//! use regsmith_runtime::{Link, Request};
//! use regsmith_sim::{Fault, Simulator, Spec};
//!
//! let spec = Spec::parse("pump.yaml", "
//! format: 1
//! device: { name: pump }
//! modbus: { addressing: modicon }
//! groups:
//!   settings:
//!     registers:
//!       delay: { address: 40001, access: rw, scale: 0.1, range: 0..60, unit: s, default: 5 }
//! ")?;
//! let pump = Simulator::new(&spec);
//! let mut link = pump.link();
//!
//! link.call(1, Request::write_register(0, 25), |_| ())?;
//! assert_eq!(pump.get("delay")?, 2.5);
//!
//! // The timeout passes in virtual time.
//! pump.inject(Fault::Lose);
//! assert!(link.call(1, Request::write_register(0, 30), |_| ()).is_err());
//! assert_eq!(pump.get("delay")?, 3);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod device;
mod error;
mod fault;
mod link;
mod log;
mod serve;
mod simulator;
mod station;
mod value;

pub use error::Error;
pub use fault::Fault;
pub use link::{SimLink, SimPort};
pub use log::{Event, LoggedRequest};
pub use regsmith_codegen::{Error as SpecError, Spec};
pub use regsmith_runtime::{Exception, Framing, Parity, SerialSettings};
#[cfg(feature = "serial")]
pub use serve::SerialServer;
pub use serve::TcpServer;
pub use simulator::Simulator;
pub use value::Value;
