//! Requests and replies, against the examples of the Modbus application protocol V1.1b3.

use std::time::Duration;

use regsmith_runtime::{
    BadReply, Exception, MAX_PDU, Reply, ReplyError, Request, Table, Unsupported,
};

use crate::Outcome;
use crate::support::{example, hex};

const COILS: [bool; 10] = [
    true, false, true, true, false, false, true, true, true, false,
];

fn every_function() -> Outcome {
    use Table::{Coil, Discrete, Holding, Input};
    // The request, its bytes, and its table, address and count.
    let reads = [
        (
            Request::read(Coil, 19, 19),
            "01 0013 0013",
            (Some(Coil), 19, 19),
        ),
        (
            Request::read(Discrete, 196, 22),
            "02 00C4 0016",
            (Some(Discrete), 196, 22),
        ),
        (
            Request::read(Holding, 107, 3),
            "03 006B 0003",
            (Some(Holding), 107, 3),
        ),
        (
            Request::read(Input, 8, 1),
            "04 0008 0001",
            (Some(Input), 8, 1),
        ),
        (Request::exception_status(), "07", (None, 0, 0)),
        (Request::diagnostic(0, 0xA537), "08 0000 A537", (None, 0, 0)),
        (Request::server_id(), "11", (None, 0, 0)),
    ];
    for (request, bytes, place) in reads {
        assert_eq!(request.encode(&mut [0; MAX_PDU])?, hex(bytes));
        assert_eq!(request.function(), hex(bytes)[0]);
        assert_eq!((request.table(), request.address(), request.count()), place);
        assert!(!request.is_write() && !request.has_side_effects());
        assert!(request.expects_reply() && request.values().next().is_none());
    }

    let writes: [(_, _, _, &[u16]); 4] = [
        (
            Request::write_coil(172, true),
            "05 00AC FF00",
            (Coil, 172),
            &[1],
        ),
        (
            Request::write_register(1, 3),
            "06 0001 0003",
            (Holding, 1),
            &[3],
        ),
        (
            Request::write_coils(19, &COILS),
            "0F 0013 000A 02 CD01",
            (Coil, 19),
            &COILS.map(u16::from),
        ),
        (
            Request::write_registers(1, &[10, 258]),
            "10 0001 0002 04 000A 0102",
            (Holding, 1),
            &[10, 258],
        ),
    ];
    for (request, bytes, (table, address), values) in writes {
        assert_eq!(request.encode(&mut [0; MAX_PDU])?, hex(bytes));
        assert_eq!((request.table(), request.address()), (Some(table), address));
        assert_eq!(usize::from(request.count()), values.len());
        assert_eq!(request.values().collect::<Vec<_>>(), values);
        assert!(request.is_write() && request.has_side_effects());
        assert_eq!(request.check(&hex(bytes)[..5])?, Reply::empty());
    }
    Ok(())
}

fn marks() {
    const PAUSE: Duration = Duration::from_millis(20);
    const MARKED: Request<'static> = example::REQUEST
        .with_side_effects()
        .without_reply()
        .with_pause(PAUSE);
    assert!(MARKED.has_side_effects() && !MARKED.expects_reply());
    assert_eq!(
        (MARKED.pause(), example::REQUEST.pause()),
        (PAUSE, Duration::ZERO)
    );

    let (restart, listen_only) = (Request::diagnostic(1, 0), Request::diagnostic(4, 0));
    assert!(restart.has_side_effects() && !listen_only.expects_reply());
}

fn limits() {
    assert_eq!(MAX_PDU, 253);
    let refusal = |request: Request<'_>| request.encode(&mut [0; MAX_PDU]).err();
    let too_many = [
        (Request::read(Table::Coil, 0, 2001), 2000),
        (Request::read(Table::Input, 0, 126), 125),
        (Request::write_coils(0, &[false; 1969]), 1968),
        (Request::write_registers(0, &[0; 124]), 123),
    ];
    for (request, max) in too_many {
        assert_eq!(
            refusal(request),
            Some(Unsupported::Count {
                count: max + 1,
                max
            })
        );
    }
    let (address, count) = (65535, 2);
    assert_eq!(
        refusal(Request::read(Table::Input, address, count)),
        Some(Unsupported::Address { address, count })
    );
    assert_eq!(
        example::REQUEST.encode(&mut [0; 4]),
        Err(Unsupported::Buffer)
    );
}

fn replies() -> Outcome {
    let registers: Reply<'_> = example::REQUEST.check(&[3, 6, 0x02, 0x2B, 0, 0, 0, 0x64])?;
    assert!(registers.words().len() == 3 && registers.words().clone().eq(example::WORDS));
    assert_eq!(registers.bytes(), hex("022B 0000 0064"));

    let coils = Request::read(Table::Coil, 19, 19).check(&[1, 3, 0xCD, 0x6B, 0x05])?;
    let on = coils
        .bits()
        .clone()
        .zip(20..)
        .filter_map(|(on, coil)| on.then_some(coil));
    assert!(coils.bits().len() == 19 && on.eq([20, 22, 23, 26, 27, 28, 29, 31, 33, 34, 36, 38]));

    assert_eq!(
        Request::exception_status().check(&[7, 0x6D])?.bytes(),
        [0x6D]
    );
    assert_eq!(
        Request::server_id().check(&[17, 2, 9, 0xFF])?.bytes(),
        [9, 0xFF]
    );
    let echo = Request::diagnostic(0, 0xA537).check(&[8, 0, 0, 0xA5, 0x37])?;
    assert!(echo.words().eq([0xA537]) && Reply::empty().bytes().is_empty());
    Ok(())
}

fn wrong_replies() {
    let (read, write) = (example::REQUEST, Request::write_register(1, 3));
    // A program may match `ReplyError` without a wildcard.
    match read.check(&[0x83, 2]).unwrap_err() {
        ReplyError::Exception(exception) => assert_eq!(exception.code(), 2),
        ReplyError::Bad(why) => panic!("{why}"),
    }
    let cases = [
        (read, "", BadReply::Truncated),
        (
            read,
            "04 02 000A",
            BadReply::Function {
                expected: 3,
                found: 4,
            },
        ),
        (
            read,
            "03 02 000A",
            BadReply::Length {
                expected: 6,
                found: 2,
            },
        ),
        (write, "06 0001 0004", BadReply::Confirmation),
    ];
    for (request, reply, why) in cases {
        assert_eq!(request.check(&hex(reply)), Err(ReplyError::from(why)));
    }
}

fn exceptions() {
    let standard = [
        (Exception::ILLEGAL_FUNCTION, 0x01),
        (Exception::ILLEGAL_DATA_ADDRESS, 0x02),
        (Exception::ILLEGAL_DATA_VALUE, 0x03),
        (Exception::DEVICE_FAILURE, 0x04),
        (Exception::ACKNOWLEDGE, 0x05),
        (Exception::DEVICE_BUSY, 0x06),
        (Exception::GATEWAY_PATH_UNAVAILABLE, 0x0A),
        (Exception::GATEWAY_TARGET_SILENT, 0x0B),
    ];
    for (exception, code) in standard {
        assert_eq!((exception.code(), exception), (code, Exception::new(code)));
        assert_eq!(exception.is_gateway(), code >= 0x0A);
        assert!(exception.name().is_some());
    }
    assert_eq!(Exception::new(0x63).name(), None);
}

fn tables() {
    for table in [Table::Coil, Table::Discrete, Table::Input, Table::Holding] {
        let (name, function, is_bits) = match table {
            Table::Coil => ("coil", 1, true),
            Table::Discrete => ("discrete", 2, true),
            Table::Input => ("input", 4, false),
            Table::Holding => ("holding", 3, false),
        };
        assert_eq!(table.to_string(), name);
        assert_eq!(
            (table.read_function(), table.is_bits()),
            (function, is_bits)
        );
    }
}

pub fn run() -> Outcome {
    every_function()?;
    marks();
    limits();
    replies()?;
    wrong_replies();
    exceptions();
    tables();
    Ok(())
}
