//! `list`, `read`, `watch`, `write`, `decode` and `simulate`, run as a user runs them.

mod corners;
mod decode;
mod links;
mod list;
mod read;
mod simulate;
mod support;
#[cfg(target_os = "linux")]
mod terminal;
mod values;
mod watch;
mod write;
