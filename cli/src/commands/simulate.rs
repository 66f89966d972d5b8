//! `regsmith simulate`.

use std::net::Ipv4Addr;
use std::path::PathBuf;
use std::{io, thread};

use regsmith_codegen::model::Device;
use regsmith_runtime::{Framing, SerialSettings};
use regsmith_sim::{Event, SerialServer, Simulator};

use super::write::split_assignment;
use crate::client::link::framing_parser;
use crate::error::{Error, Result};
use crate::{show, terminal};

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("place").required(true))]
pub(crate) struct Args {
    /// A spec file or the name of a built-in spec
    spec: PathBuf,
    /// Listen on TCP; a bare port is on loopback, and port 0 picks a free one
    #[arg(long, group = "place", value_name = "[ADDR:]PORT", value_parser = parse_address)]
    tcp: Option<(String, u16)>,
    /// Serve a serial port, such as /dev/ttyUSB0 or COM3
    #[arg(long, group = "place", value_name = "PATH")]
    serial: Option<String>,
    /// Create a pseudo-terminal that clients open as a serial port
    #[arg(long, group = "place")]
    pty: bool,
    /// How frames are wrapped [default: tcp with --tcp, otherwise the spec's]
    #[arg(long, value_parser = framing_parser())]
    framing: Option<Framing>,
    /// The unit id [default: the spec's]
    #[arg(long, value_name = "N")]
    unit: Option<u8>,
    /// The model to play [default: the first]
    #[arg(long, value_name = "NAME")]
    model: Option<String>,
    /// Start a register, field, record or window entry at this value, whatever its access and range; may be repeated
    #[arg(long, value_name = "NAME=VALUE", value_parser = split_assignment)]
    set: Vec<(String, String)>,
    /// Serial settings, such as "19200 8N2" [default: the spec's]
    #[arg(long, value_name = "SETTINGS", conflicts_with_all = ["tcp", "pty"])]
    line: Option<SerialSettings>,
    /// Change only the baud rate
    #[arg(long, value_name = "N", conflicts_with_all = ["tcp", "pty", "line"])]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    baud: Option<u32>,
    /// Show every frame on standard error, and why a request was refused or ignored
    #[arg(short, long)]
    verbose: bool,
}

pub(crate) fn run(args: Args) -> Result {
    let spec = crate::spec::load(&args.spec)?;
    let device = spec.device();
    let simulator = match &args.model {
        Some(model) => Simulator::for_model(&spec, model).map_err(Error::failed)?,
        None => Simulator::new(&spec),
    };
    if let Some(unit) = args.unit {
        simulator.set_unit(unit).map_err(Error::failed)?;
    }
    let mistakes: Vec<_> = (args.set.iter())
        .filter_map(|(name, value)| Some(simulator.set(name, value).err()?.to_string()))
        .collect();
    if !mistakes.is_empty() {
        return Err(Error::failed(mistakes.join("\n")));
    }

    let usual = match args.tcp {
        Some(_) => Framing::Tcp,
        None => device.modbus.framing,
    };
    let (framing, verbose) = (args.framing.unwrap_or(usual), args.verbose);
    simulator.observe(move |event| report(event, framing, verbose));
    let summary = format!(
        "simulating {} as unit {} in {framing} framing",
        title(device, args.model.as_deref()),
        simulator.unit()
    );

    if let Some((host, port)) = &args.tcp {
        let server = simulator
            .serve_tcp((host.as_str(), *port), framing)
            .map_err(|error| Error::failed(format!("cannot listen on {host}:{port}: {error}")))?;
        keep_serving(&summary, &server.address().to_string())
    } else if let Some(path) = &args.serial {
        let line = args.line.or(device.modbus.serial).unwrap_or_default();
        let baud = args.baud.unwrap_or(line.baud());
        let line = SerialSettings::new(baud, line.data_bits(), line.parity(), line.stop_bits());
        let server = simulator.serve_serial(path, line, framing);
        let server = server.map_err(Error::failed)?;
        keep_serving(&format!("{summary} at {line}"), server.path())
    } else {
        let server = serve_pty(&simulator, framing)
            .map_err(|error| Error::failed(format!("cannot create a pseudo-terminal: {error}")))?;
        keep_serving(&summary, server.path())
    }
}

/// The device's name, and its model if it has several.
fn title(device: &Device, model: Option<&str>) -> String {
    match model.or(device.models.first().map(|model| &*model.name)) {
        Some(model) => format!("{} (model {model})", device.name),
        None => device.name.clone(),
    }
}

#[cfg(unix)]
fn serve_pty(simulator: &Simulator, framing: Framing) -> io::Result<SerialServer> {
    simulator.serve_pty(framing)
}

#[cfg(not(unix))]
fn serve_pty(_: &Simulator, _: Framing) -> io::Result<SerialServer> {
    Err(io::Error::other("this system has none; use --tcp"))
}

/// The server has threads of its own, and holds nothing that an interrupt would lose.
fn keep_serving(summary: &str, place: &str) -> Result {
    terminal::print(&format!("listening on {}\n", terminal::printable(place)))?;
    terminal::note(&format!("{summary}; Ctrl-C stops it"));
    loop {
        thread::park();
    }
}

fn report(event: Event<'_>, framing: Framing, verbose: bool) {
    match event {
        Event::Request(request) if verbose => {
            let mut lines = format!("> {}\n  {request}", show::frame(framing, request.frame()));
            if !request.reply_frame().is_empty() {
                lines += &format!("\n< {}", show::frame(framing, request.reply_frame()));
            }
            // Keeps the lines of one request together when several clients are served.
            let _together = io::stderr().lock();
            terminal::note(&lines);
        }
        Event::Garbage(bytes) if verbose => {
            terminal::note(&format!("> discarded: {}", show::frame(framing, bytes)));
        }
        Event::PortFailed(error) => {
            terminal::error(&format!("{error}; waiting for the port to come back"));
        }
        _ => {}
    }
}

fn parse_address(text: &str) -> Result<(String, u16), String> {
    let (host, port) = text.rsplit_once(':').unwrap_or(("", text));
    let port = port
        .parse()
        .map_err(|_| "expected a port up to 65535, as in 5020 or 127.0.0.1:5020")?;
    Ok(match host.trim_matches(['[', ']']) {
        "" => (Ipv4Addr::LOCALHOST.to_string(), port),
        host => (host.to_owned(), port),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bare_port_is_on_loopback() {
        for (text, host) in [
            ("5020", "127.0.0.1"),
            (":5020", "127.0.0.1"),
            ("0.0.0.0:5020", "0.0.0.0"),
            ("[::1]:5020", "::1"),
        ] {
            assert_eq!(parse_address(text), Ok((host.to_owned(), 5020)));
        }
        for text in ["", "127.0.0.1", "127.0.0.1:65536"] {
            assert!(parse_address(text).is_err(), "{text}");
        }
    }
}
