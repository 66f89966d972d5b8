//! The ports of an operating system, against the simulator on loopback and on pseudo-terminals.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::net::{SocketAddr, TcpListener};
use std::os::unix::fs::symlink;
use std::sync::mpsc;
use std::thread;

use regsmith_runtime::link::{BoxedPort, SerialPort, TcpPort, TokioSerialPort, TokioTcpPort};
use regsmith_runtime::{AsyncClient, Bus, Client, Parity};
use regsmith_sim::{Event, Framing, SerialServer, SerialSettings, Simulator, TcpServer};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};

use crate::Outcome;
use crate::frozen::{Frozen, live::VOLTAGE};
use crate::support::{PATIENCE, Scratch, UNIT, simulator};

const LINE: SerialSettings = SerialSettings::new(115_200, 8, Parity::None, 1);

fn blocking(sim: &Simulator) -> Outcome {
    let tcp: TcpServer = sim.serve_tcp("127.0.0.1:0", Framing::Tcp)?;
    let serial_server = sim.serve_tcp(("127.0.0.1", 0), Framing::Rtu)?;
    let pty: SerialServer = sim.serve_pty(Framing::Rtu)?;

    let address: SocketAddr = tcp.address();
    let socket: Bus<TcpPort> = Bus::tcp(address.to_string())?;
    let tunnel = Bus::tcp(serial_server.address())?.with_framing(Framing::Rtu);
    let serial: Bus<SerialPort> = Bus::serial(pty.path(), LINE)?;
    let buses: [Bus<BoxedPort>; 3] = [socket.boxed(), tunnel.boxed(), serial.boxed()];
    for bus in buses {
        assert_eq!(
            Client::<Frozen, _>::new(bus.with_timeout(PATIENCE), UNIT).read(VOLTAGE)?,
            230.4
        );
    }
    Ok(())
}

async fn on_tokio(sim: &Simulator) -> Outcome {
    let (tcp, pty) = (
        sim.serve_tcp("127.0.0.1:0", Framing::Tcp)?,
        sim.serve_pty(Framing::Rtu)?,
    );
    let socket: Bus<TokioTcpPort> = Bus::tokio_tcp(tcp.address()).await?;
    let serial: Bus<TokioSerialPort> = Bus::tokio_serial(pty.path(), LINE)?;
    let mut first = AsyncClient::<Frozen, _>::new(socket.with_timeout(PATIENCE), UNIT);
    let mut second = AsyncClient::<Frozen, _>::new(serial.with_timeout(PATIENCE), UNIT);

    let first = tokio::spawn(async move { first.read(VOLTAGE).await });
    let second = tokio::spawn(async move { second.read(VOLTAGE).await });
    assert_eq!((first.await??, second.await??), (230.4, 230.4));
    Ok(())
}

fn ports_that_cannot_open(sim: &Simulator) -> Outcome {
    let taken = TcpListener::bind("127.0.0.1:0")?;
    let _: [io::Error; 4] = [
        Bus::serial("no-such-port", LINE).unwrap_err(),
        Bus::tokio_serial("no-such-port", LINE).unwrap_err(),
        sim.serve_serial("no-such-port", LINE, Framing::Rtu)
            .unwrap_err(),
        sim.serve_tcp(taken.local_addr()?, Framing::Tcp)
            .unwrap_err(),
    ];
    Ok(())
}

fn on_a_serial_port(sim: &Simulator) -> Outcome {
    let cable = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY)?;
    grantpt(&cable)?;
    unlockpt(&cable)?;
    // The server opens a failed port again, and by then the terminal's number may be another's.
    let folder = Scratch::new("serial")?;
    let path = folder.0.join("port");
    symlink(ptsname(&cable, Vec::new())?.to_str()?, &path)?;
    let path = path.to_str().ok_or("not UTF-8")?;
    let server = sim.serve_serial(path, LINE, Framing::Ascii)?;
    assert_eq!(server.path(), path);
    fs::remove_file(path)?;

    let (failed, failures) = mpsc::channel::<io::ErrorKind>();
    sim.observe(move |event| {
        if let Event::PortFailed(error) = event {
            let _ = failed.send(error.kind());
        }
    });

    // A master asks once, then pulls the cable.
    let (answered, answers) = mpsc::channel();
    thread::spawn(move || {
        let (mut cable, mut reply) = (File::from(cable), [0; 15]);
        let asked = cable.write_all(b":050400000001F6\r\n");
        answered.send(
            asked
                .and_then(|()| cable.read_exact(&mut reply))
                .map(|()| reply),
        )
    });
    assert_eq!(&answers.recv_timeout(PATIENCE)??, b":0504020900EC\r\n");
    failures.recv_timeout(PATIENCE)?;
    Ok(())
}

pub async fn run() -> Outcome {
    let sim = simulator()?;
    blocking(&sim)?;
    on_tokio(&sim).await?;
    ports_that_cannot_open(&sim)?;
    on_a_serial_port(&sim)
}
