//! Silences, pauses, retries and deadlines.

use std::time::Duration;

use regsmith_runtime::Framing::{Ascii, Rtu, Tcp};
use regsmith_runtime::{Bus, Error, Exception, LinkError, Request};

use crate::support::*;

/// The time from the first request to the second.
fn spacing(mut bus: Bus<Wire>, unit: u8, first: Request<'_>) -> u64 {
    words(&mut bus, unit, first).unwrap();
    assert_eq!(words(&mut bus, 1, holding(9, 1)), Ok(vec![9]));
    bus.port().heard[1].at - bus.port().heard[0].at
}

#[test]
fn three_and_a_half_characters_of_silence_come_before_a_request() {
    for (baud, silence) in [
        (1200, 32_084),
        (9600, 4011),
        (19_200, 2006),
        (115_200, 1750),
    ] {
        let waited = spacing(bus(Rtu, healthy).with_baud_rate(baud), 1, holding(0, 1)) - MS;
        assert!(
            (silence..silence * 11 / 10).contains(&waited),
            "{waited} at {baud}"
        );
    }
    assert_eq!(spacing(bus(Tcp, healthy), 1, holding(0, 1)), MS);
}

#[test]
fn a_stray_byte_starts_the_silence_again() {
    let bus = bus(Rtu, |heard| {
        vec![(MS, heard.usual_reply()), (4 * MS, vec![0])]
    });
    assert!(spacing(bus.with_baud_rate(9600), 1, holding(0, 1)) >= 4 * MS + 4011);
}

#[test]
fn a_broadcast_returns_at_once_and_the_turnaround_follows_its_last_byte() {
    let broadcast = Request::write_register(0, 1).without_reply();
    let mut bus = bus(Rtu, |_| vec![])
        .with_baud_rate(1200)
        .with_turnaround(Duration::from_millis(200));
    assert_eq!(words(&mut bus, 0, broadcast), Ok(vec![]));
    assert_eq!(bus.port().now, 0);
    words(&mut bus, 0, broadcast).unwrap();
    // Eight characters of 11 bits take 73.3 ms.
    assert!((273_333..290 * MS).contains(&bus.port().heard[1].at));
}

#[test]
fn a_pause_is_paid_by_the_next_request_and_not_from_its_timeout() {
    let write = Request::write_register(0, 1).with_pause(Duration::from_secs(1));
    for framing in FRAMINGS {
        assert_eq!(spacing(bus(framing, healthy), 1, write), 1001 * MS);

        let mut bus = bus(framing, healthy);
        words(&mut bus, 1, write).unwrap();
        assert_eq!(bus.port().now, MS);
        bus.port_mut().now = 5000 * MS;
        words(&mut bus, 1, write).unwrap();
        assert_eq!(bus.port().heard[1].at, 5000 * MS);
    }
}

#[test]
fn a_pause_is_kept_after_a_write_whose_reply_was_lost() {
    for framing in FRAMINGS {
        let mut bus = bus(framing, |_| vec![]);
        let write = Request::write_register(0, 1).with_pause(Duration::from_secs(1));
        words(&mut bus, 1, write).unwrap_err();
        words(&mut bus, 2, write).unwrap_err();
        assert_eq!(bus.port().heard[1].at, TIMEOUT + 1000 * MS);
    }
}

#[test]
fn the_longest_frames_fit_a_short_timeout_at_1200_baud() {
    const CHARACTER: u64 = 11_000_000 / 1200 + 1;
    for framing in [Rtu, Ascii] {
        let mut bus = bus(framing, |heard| {
            let start = heard.bytes.len() as u64 * CHARACTER + 99 * MS;
            (1..)
                .zip(heard.usual_reply())
                .map(|(n, byte)| (start + n * CHARACTER, vec![byte]))
                .collect()
        })
        .with_baud_rate(1200);
        assert_eq!(words(&mut bus, 1, holding(0, 125)), Ok((0..125).collect()));
        assert_eq!(
            words(&mut bus, 1, Request::write_registers(0, &[7; 123])),
            Ok(vec![])
        );
    }
}

#[test]
fn a_peer_that_trickles_for_ever_cannot_hold_a_call() {
    for framing in FRAMINGS {
        for byte in [0x00, 0x01, b':'] {
            let mut bus = bus(framing, move |_| {
                (1..5000).map(|n| (n * MS, vec![byte])).collect()
            });
            assert!(matches!(
                words(&mut bus, 1, holding(0, 100)),
                Err(Error::Link(_))
            ));
            assert!(bus.port().now <= TIMEOUT, "{framing} {byte}");
        }
    }
}

#[test]
fn a_slow_write_counts_against_the_timeout() {
    for framing in FRAMINGS {
        let mut bus = bus(framing, |_| vec![]);
        bus.port_mut().is_congested = true;
        assert_eq!(
            words(&mut bus, 1, holding(0, 1)),
            Err(Error::Link(LinkError::Timeout))
        );
        assert_eq!(bus.port().now, TIMEOUT, "{framing}");
    }
}

#[test]
fn nothing_is_sent_on_a_line_that_never_falls_silent() {
    let mut bus = bus(Rtu, healthy);
    bus.port_mut()
        .deliver((0..5000).map(|n| (n * MS, vec![0x55])).collect());
    assert_eq!(
        words(&mut bus, 1, Request::write_coil(0, true)),
        Err(Error::Link(LinkError::Busy))
    );
    assert_eq!((bus.port().now, bus.port().heard.len()), (TIMEOUT, 0));
}

#[test]
fn a_read_is_retried_as_often_as_set_but_not_after_an_exception() {
    for framing in FRAMINGS {
        let mut silent = bus(framing, |_| vec![]).with_retries(2);
        assert_eq!(
            words(&mut silent, 1, holding(0, 1)),
            Err(Error::Link(LinkError::Timeout))
        );
        assert_eq!(silent.port().heard.len(), 3);

        let mut busy = bus(framing, |heard| vec![(MS, heard.reply(&[0x83, 6]))]).with_retries(2);
        assert_eq!(
            words(&mut busy, 1, holding(0, 1)),
            Err(Exception::DEVICE_BUSY.into())
        );
        assert_eq!(busy.port().heard.len(), 1);
    }
}

#[test]
fn a_dead_unit_does_not_slow_the_others() {
    let mut bus = bus(Rtu, |heard| {
        if heard.unit == 2 {
            vec![]
        } else {
            healthy(heard)
        }
    });
    words(&mut bus, 2, holding(0, 1)).unwrap_err();
    words(&mut bus, 1, holding(0, 1)).unwrap();
    assert!(bus.port().now < TIMEOUT + 5 * MS);
    words(&mut bus, 2, holding(0, 1)).unwrap_err();
    assert_eq!(bus.port().heard[2].at, 2 * TIMEOUT);
}

#[test]
fn a_connection_that_stays_silent_is_replaced() {
    let mut bus = bus(Tcp, |_| vec![]);
    for _ in 0..4 {
        words(&mut bus, 1, holding(0, 1)).unwrap_err();
    }
    assert_eq!(bus.port().connections, [0, 3 * TIMEOUT]);
}
