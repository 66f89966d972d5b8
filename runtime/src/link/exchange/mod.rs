//! One request and its reply, as a state machine that does no I/O. Times are in microseconds.
//!
//! A driver performs each [`Step`] and reports the result to [`Exchange::advance`].

mod outcome;
mod phases;

use core::ops::ControlFlow::{self, Break, Continue};

use super::inbox::Question;
use super::line::{Line, Stream};
use super::{Framer, Observer, Traffic};
use crate::{Error, LinkError, Reply, Request, Unsupported};

/// What the driver must do next, and within how long.
pub(super) enum Step<'a> {
    /// Reports 1 for a new connection and 0 for the old one.
    Connect {
        renew: bool,
        timeout: u32,
    },
    Read(&'a mut [u8], u32),
    Write(&'a [u8], u32),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Phase {
    Connect,
    /// Discarding what arrives until the line is free.
    Wait,
    Send,
    Echo,
    Receive,
}

pub(super) struct Exchange<'l, 'r, F: Framer> {
    line: &'l mut Line<F>,
    question: Question<'r>,
    phase: Phase,
    now: u64,
    /// `now` is from before the last step.
    skipped_clock: bool,
    /// When the phase ends at the latest.
    deadline: u64,
    /// Bytes discarded, sent or echoed so far in this phase.
    progress: usize,
    /// The line's guard before this request raised it.
    earlier_guard: u64,
    retries: u8,
    /// One more try is left for a failure that is no fault of the device.
    spare_try: bool,
    new_connection: bool,
}

/// `Ok(true)` when the exchange is complete.
type Progress<E> = Result<bool, LinkError<E>>;

impl<'l, 'r, F: Framer> Exchange<'l, 'r, F> {
    #[inline]
    pub(super) fn new(
        line: &'l mut Line<F>,
        unit: u8,
        request: Request<'r>,
    ) -> Result<Self, Unsupported> {
        request.validate()?;
        if !request.expects_reply() && !request.is_write() && request.function() != 8 {
            return Err(Unsupported::BroadcastRead);
        }
        if request.expects_reply() && unit == 0 && !line.is_tcp() {
            return Err(Unsupported::UnitZero);
        }
        Ok(Self {
            retries: line.options.retries,
            line,
            question: Question { unit, request },
            phase: Phase::Connect,
            now: 0,
            skipped_clock: false,
            deadline: 0,
            progress: 0,
            earlier_guard: 0,
            spare_try: true,
            new_connection: false,
        })
    }

    #[inline]
    pub(super) fn step(&mut self) -> Step<'_> {
        let until = if self.phase == Phase::Wait {
            self.free_at()
        } else {
            self.deadline
        };
        let timeout = u32::try_from(until.saturating_sub(self.now)).unwrap_or(u32::MAX);
        let write_share = timeout.div_ceil(16);
        let timeout = match self.phase {
            _ if !self.line.is_tcp() => timeout,
            Phase::Send => write_share,
            _ if self.skipped_clock => timeout - write_share,
            _ => timeout,
        };
        let inbox = &mut self.line.inbox;
        match self.phase {
            Phase::Connect => Step::Connect {
                renew: self.line.stream != Stream::Sound,
                timeout: self.line.options.timeout,
            },
            Phase::Send => Step::Write(
                inbox.bytes().get(self.progress..).unwrap_or_default(),
                timeout,
            ),
            Phase::Echo => {
                // No further than the echo, so that the reply stays in the stream.
                let left = inbox.bytes().len() - self.progress;
                let space = inbox.space();
                let length = left.min(space.len());
                Step::Read(space.get_mut(..length).unwrap_or_default(), timeout)
            }
            Phase::Wait | Phase::Receive => Step::Read(inbox.space(), timeout),
        }
    }

    /// Takes the result of the last step. After `Break(Ok(()))`, [`finish`](Self::finish) has the reply.
    #[inline]
    pub(super) fn advance<E>(
        &mut self,
        result: Result<usize, LinkError<E>>,
        clock: impl FnOnce() -> u64,
        observer: &mut impl Observer,
    ) -> ControlFlow<Result<(), Error<E>>> {
        let had_answer = self.line.inbox.has_answer();
        let result = result.and_then(|count| self.search(count, observer));
        self.skipped_clock = matches!(result, Ok(count) if self.can_skip_clock(count));
        if !self.skipped_clock {
            self.now = clock();
        }
        let progress = result.and_then(|count| match self.phase {
            Phase::Connect => self.connected(count != 0),
            Phase::Wait => self.waited(count, observer),
            Phase::Send => self.sent(count, observer),
            Phase::Echo => self.echoed(count),
            Phase::Receive => self.received(had_answer),
        });
        let error = match progress {
            Ok(false) => return Continue(()),
            Ok(true) => None,
            Err(error) => Some(error),
        };
        if self.phase == Phase::Receive && !self.line.inbox.bytes().is_empty() {
            observer.observe(Traffic::Received(self.line.inbox.bytes()));
        }
        match error {
            // Nothing more can follow the answer once the stream has ended.
            Some(LinkError::Closed) if self.holds_answer() => self.line.suspect_stream(),
            Some(error) => return self.failed(error),
            None => {}
        }
        self.succeeded();
        Break(Ok(()))
    }

    #[inline]
    pub(super) fn finish<E>(self) -> Result<Reply<'l>, Error<E>> {
        let pdu = self.line.inbox.take_pdu();
        if !self.question.request.expects_reply() {
            return Ok(Reply::empty());
        }
        let request = self.question.request;
        request
            .check(pdu)
            .map_err(|error| Error::from_reply(request, error))
    }

    fn in_doubt(&self) -> bool {
        self.line.doubt.contains(self.question.unit)
    }

    /// When the request may go out.
    fn free_at(&self) -> u64 {
        let guard = if self.in_doubt() {
            self.line.guard_until
        } else {
            0
        };
        self.line.quiet_until.max(guard)
    }

    fn holds_answer(&self) -> bool {
        self.phase == Phase::Receive && self.line.inbox.has_answer() && !self.line.inbox.is_midway()
    }

    /// Whether the step that has just moved `count` bytes can do without the clock, which is much
    /// of our work in a TCP round trip. After a whole request, the write's share of the time counts
    /// as spent. After a clear answer, nothing is timed but a pause.
    #[inline]
    fn can_skip_clock(&self, count: usize) -> bool {
        let (inbox, request) = (&self.line.inbox, &self.question.request);
        self.line.is_tcp()
            && match self.phase {
                Phase::Send => {
                    request.expects_reply() && self.progress + count == inbox.bytes().len()
                }
                _ => self.holds_answer() && !inbox.wary && request.pause_micros() == 0,
            }
    }

    fn enter(&mut self, phase: Phase) {
        (self.phase, self.progress) = (phase, 0);
    }

    fn may_repeat(&self) -> bool {
        !self.question.request.has_side_effects()
    }
}
