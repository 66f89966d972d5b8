//! Futures that are dropped in the middle of a request.

use std::time::Duration;

use regsmith_runtime::{Error, Framing, LinkError, Request};

use crate::support::*;

/// Answers in order, 40 ms after the request or the last reply, three bytes at a time.
fn slow_and_split() -> impl FnMut(&Heard) -> Bursts {
    let mut free_at = 0;
    move |heard| {
        free_at = heard.at.max(free_at + 1) + 40 * MS;
        let reply = heard.usual_reply();
        let bursts = reply.chunks(3).map(|bytes| {
            free_at += MS;
            (free_at - heard.at, bytes.to_vec())
        });
        bursts.collect()
    }
}

#[test]
fn the_next_request_gets_its_own_answer_wherever_a_future_is_dropped() {
    for framing in FRAMINGS {
        for abandoned in [holding(1, 1), Request::write_register(1, 1)] {
            for polls in 0.. {
                let mut bus = bus(framing, slow_and_split());
                bus.port_mut().write_limit = 3;
                let finished = poll_times(polls, words_async(&mut bus, 1, abandoned));
                for address in 2..4 {
                    let next = block_on(words_async(&mut bus, 1, holding(address, 1)));
                    assert_eq!(next, Ok(vec![address]), "{framing} after {polls} polls");
                }
                if finished.is_some() {
                    assert!(polls > 5);
                    break;
                }
            }
        }
    }
}

#[test]
fn no_other_unit_is_asked_while_an_abandoned_reply_may_be_on_the_line() {
    let mut bus = bus(Framing::Rtu, slow_and_split());
    assert_eq!(poll_times(4, words_async(&mut bus, 1, holding(1, 1))), None);
    assert_eq!(
        block_on(words_async(&mut bus, 2, holding(2, 1))),
        Ok(vec![2])
    );
    assert_eq!(bus.port().heard[1].at, TIMEOUT);
}

#[test]
fn the_pause_of_an_abandoned_write_is_kept() {
    for framing in FRAMINGS {
        let mut bus = bus(framing, slow_and_split());
        let write = Request::write_register(1, 1).with_pause(Duration::from_secs(1));
        assert_eq!(poll_times(4, words_async(&mut bus, 1, write)), None);
        block_on(words_async(&mut bus, 1, holding(2, 1))).unwrap();
        assert!(bus.port().heard[1].at >= 1040 * MS);
    }
}

#[test]
fn half_a_tcp_write_is_never_completed_by_the_next_request() {
    let mut bus = bus(Framing::Tcp, healthy);
    (bus.port_mut().write_limit, bus.port_mut().reconnects) = (10, false);
    assert_eq!(
        poll_times(4, words_async(&mut bus, 1, Request::write_register(1, 1))),
        None
    );
    for _ in 0..2 {
        let next = block_on(words_async(&mut bus, 1, holding(2, 1)));
        assert_eq!(next, Err(Error::Link(LinkError::Closed)));
    }
    assert!(bus.port().heard.is_empty());
}
