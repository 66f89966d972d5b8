//! Reads of ten registers on loopback, with both ends pinned to one core.

use std::hint::black_box;
use std::io::{self, Read, Write};
use std::net::{SocketAddr, TcpListener, TcpStream};
use std::thread;

use regsmith_runtime::{AsyncLink, Bus, Link, Reply, Request, Table};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio_modbus::client::Reader;

use crate::Outcome;
use crate::race::{Contender, race};

const COUNT: u16 = 10;
const REQUEST: [u8; 12] = [0, 1, 0, 0, 0, 6, 1, 3, 0, 0, 0, COUNT as u8];
const REPLY_LENGTH: usize = 9 + 2 * COUNT as usize;
/// Each register holds 0x0101.
const SUM: u16 = 0x0101 * COUNT;

fn serve(mut stream: TcpStream) -> io::Result<()> {
    stream.set_nodelay(true)?;
    let (mut request, mut reply) = (REQUEST, [1; REPLY_LENGTH]);
    reply[2..9].copy_from_slice(&[0, 0, 0, REPLY_LENGTH as u8 - 6, 1, 3, 2 * COUNT as u8]);
    loop {
        stream.read_exact(&mut request)?;
        reply[..2].copy_from_slice(&request[..2]);
        stream.write_all(&reply)?;
    }
}

fn start_server() -> io::Result<SocketAddr> {
    let listener = TcpListener::bind("127.0.0.1:0")?;
    let address = listener.local_addr()?;
    thread::spawn(move || {
        for stream in listener.incoming().flatten() {
            thread::spawn(|| serve(stream));
        }
    });
    Ok(address)
}

pub fn run() -> Outcome {
    // In a thread of its own, which the server's threads inherit their core from.
    let pinned = thread::spawn(|| {
        let core = core_affinity::get_core_ids().and_then(|cores| cores.last().copied());
        if !core.is_some_and(core_affinity::set_for_current) {
            return Err("cannot pin a thread to a core".to_owned());
        }
        measure().map_err(|error| error.to_string())
    });
    Ok(pinned.join().map_err(|_| "a read failed")??)
}

fn measure() -> Outcome {
    let address = start_server()?;
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build()?;
    let request = Request::read(Table::Holding, 0, COUNT);
    let sum = |reply: Reply<'_>| reply.words().sum::<u16>();

    let mut socket = TcpStream::connect(address)?;
    socket.set_nodelay(true)?;
    let mut bare = |times| {
        let mut reply = [0; REPLY_LENGTH];
        for _ in 0..times {
            socket.write_all(&REQUEST).unwrap();
            socket.read_exact(black_box(&mut reply)).unwrap();
        }
    };
    let mut bus = Bus::tcp(address)?;
    let mut blocking = |times| {
        for _ in 0..times {
            assert_eq!(Link::call(&mut bus, 1, request, sum).unwrap(), SUM);
        }
    };
    let mut bus = runtime.block_on(Bus::tokio_tcp(address))?;
    let mut on_tokio = |times| {
        runtime.block_on(async {
            for _ in 0..times {
                assert_eq!(
                    AsyncLink::call(&mut bus, 1, request, sum).await.unwrap(),
                    SUM
                );
            }
        });
    };
    let mut stream = runtime.block_on(tokio::net::TcpStream::connect(address))?;
    stream.set_nodelay(true)?;
    let mut bare_on_tokio = |times| {
        runtime.block_on(async {
            let mut reply = [0; REPLY_LENGTH + 1];
            for _ in 0..times {
                stream.write_all(&REQUEST).await.unwrap();
                // Room for more than the reply tells tokio that the socket is drained.
                assert_eq!(stream.read(&mut reply).await.unwrap(), REPLY_LENGTH);
            }
        });
    };
    let mut context =
        runtime.block_on(tokio_modbus::client::tcp::connect_slave(address, 1.into()))?;
    let mut peer = |times| {
        runtime.block_on(async {
            for _ in 0..times {
                let words = context
                    .read_holding_registers(0, COUNT)
                    .await
                    .unwrap()
                    .unwrap();
                assert_eq!(words.iter().sum::<u16>(), SUM);
            }
        });
    };

    let mut contenders: [Contender<'_>; 5] = [
        &mut bare,
        &mut blocking,
        &mut bare_on_tokio,
        &mut on_tokio,
        &mut peer,
    ];
    let allocations = contenders.each_mut().map(|contender| {
        contender(100);
        allocation_counter::measure(|| contender(1000)).count_total as f64 / 1000.0
    });
    let rounds = race(301, 200, contenders);

    println!("TCP round trips on loopback, both ends on one core");
    let names = [
        "bare socket",
        "regsmith",
        "tokio's socket",
        "regsmith, tokio",
        "tokio-modbus",
    ];
    for (index, (name, allocations)) in names.iter().zip(allocations).enumerate() {
        let (micros, speed) = (rounds.nanos(index) / 1000.0, rounds.speed(index, 0));
        println!(
            "  {name:16} {micros:5.1} µs  {speed:.3} of a bare socket  {allocations} allocations a request"
        );
    }
    Ok(())
}
