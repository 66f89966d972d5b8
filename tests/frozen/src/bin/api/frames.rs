//! Whole frames, as a server or a sniffer handles them.

use regsmith_runtime::frame::{Frame, FrameError, MAX_FRAME, ParsedRequest, find_request};
use regsmith_runtime::{BadReply, Exception, Framing, MAX_PDU, Table};

use crate::Outcome;
use crate::support::{assert_is, example, hex};

fn every_framing() -> Outcome {
    let plain = Frame::new(example::UNIT, &[3, 0, 0x6B, 0, 3]);
    let numbered = Frame {
        transaction: 0x1501,
        unit: plain.unit,
        pdu: plain.pdu,
    };
    let cases = [
        (Framing::Rtu, plain, hex(example::RTU_REQUEST)),
        (Framing::Ascii, plain, example::ASCII_REQUEST.to_vec()),
        (
            Framing::Tcp,
            numbered,
            hex("1501 0000 0006 11 03 006B 0003"),
        ),
    ];
    for (framing, frame, mut bytes) in cases {
        assert_eq!(frame.encode(framing, &mut [0; MAX_FRAME])?, bytes);
        assert_eq!(find_request(framing, &bytes), Some(0..bytes.len()));
        assert_eq!(find_request(framing, &bytes[..5]), None);
        assert_eq!(Frame::decode(framing, &mut bytes)?, frame);
        Frame::new(1, &[0; MAX_PDU]).encode(framing, &mut [0; MAX_FRAME])?;
    }
    let behind_noise = hex(&format!("FFFF {}", example::RTU_REQUEST));
    assert_eq!(find_request(Framing::Rtu, &behind_noise), Some(2..10));
    Ok(())
}

fn bad_frames() {
    let crc = FrameError::Crc {
        expected: [0x41, 0x12],
        found: [0x12, 0x41],
    };
    let lrc = FrameError::Lrc {
        expected: 0xF7,
        found: 0xF8,
    };
    let cases = [
        (
            Framing::Rtu,
            hex("02"),
            FrameError::Truncated,
            BadReply::Truncated,
        ),
        (Framing::Rtu, hex("02 07 1241"), crc, BadReply::Checksum),
        (
            Framing::Ascii,
            b":0207F8\r\n".to_vec(),
            lrc,
            BadReply::Checksum,
        ),
        (
            Framing::Ascii,
            b":02G7F7\r\n".to_vec(),
            FrameError::Text,
            BadReply::Malformed,
        ),
        (
            Framing::Tcp,
            hex("0001 0009 0002 02 07"),
            FrameError::Header,
            BadReply::Malformed,
        ),
    ];
    for (framing, mut bytes, error, why) in cases {
        assert_eq!(Frame::decode(framing, &mut bytes), Err(error));
        assert_eq!(BadReply::from(error), why);
    }
    let oversized = Frame::new(1, &[0; MAX_PDU + 1]);
    assert_eq!(
        oversized.encode(Framing::Rtu, &mut [0; MAX_FRAME]),
        Err(FrameError::TooLong)
    );
}

fn parsed_requests() -> Outcome {
    assert_eq!(
        ParsedRequest::parse(&hex("03 006B 0003"))?,
        ParsedRequest::Read {
            table: Table::Holding,
            address: 107,
            count: 3
        }
    );
    assert_is!(
        ParsedRequest::parse(&hex("10 0001 0002 04 000A 0102"))?,
        ParsedRequest::Write { table: Table::Holding, address: 1, count: 2, values } if values.words().eq([10, 258])
    );
    assert_is!(
        ParsedRequest::parse(&hex("05 00AC FF00"))?,
        ParsedRequest::Write { table: Table::Coil, address: 172, count: 1, values } if values.bits().eq([true])
    );
    assert_eq!(
        ParsedRequest::parse(&hex("08 0000 A537"))?,
        ParsedRequest::Diagnostic {
            sub_function: 0,
            data: &[0xA5, 0x37]
        }
    );
    assert_eq!(ParsedRequest::parse(&[7])?, ParsedRequest::ExceptionStatus);
    assert_eq!(ParsedRequest::parse(&[17])?, ParsedRequest::ServerId);

    let refused = [
        ("00", Exception::ILLEGAL_FUNCTION),
        ("03 FFFF 0002", Exception::ILLEGAL_DATA_ADDRESS),
        ("03 0000 007E", Exception::ILLEGAL_DATA_VALUE),
    ];
    for (pdu, exception) in refused {
        assert_eq!(ParsedRequest::parse(&hex(pdu)), Err(exception));
    }
    Ok(())
}

pub fn run() -> Outcome {
    every_framing()?;
    bad_frames();
    parsed_requests()
}
