//! What each phase of an exchange does with the result of its step.

use super::{Exchange, Phase, Progress};
use crate::link::line::{Stream, Units};
use crate::link::{Framer, Observer, Traffic};
use crate::{BadReply, Framing, LinkError, MAX_PDU};

impl<F: Framer> Exchange<'_, '_, F> {
    #[inline]
    pub(super) fn connected<E>(&mut self, new: bool) -> Progress<E> {
        let line = &mut *self.line;
        self.new_connection = new;
        if new {
            line.stay_quiet_until(self.now + u64::from(line.options.connect_delay));
        }
        if line.is_tcp() {
            if new {
                line.doubt = Units::NONE;
            } else if line.stream == Stream::Torn {
                return Err(LinkError::Closed);
            } else if !line.inbox.bytes().is_empty() {
                // A future was dropped in the middle of a frame.
                line.lose_step(self.now);
                return Ok(false);
            }
        }
        line.stream = Stream::Sound;
        line.inbox.clear();

        // Transaction numbers keep TCP replies apart, so a plain read need not look first. Any
        // other request does, to find out that the connection has closed while that is harmless.
        let free_at = self.free_at();
        if self.line.is_tcp() && free_at <= self.now && !self.in_doubt() && self.may_repeat() {
            return self.start_sending();
        }
        self.deadline = free_at.max(self.now) + u64::from(self.line.options.timeout);
        self.enter(Phase::Wait);
        Ok(false)
    }

    pub(super) fn waited<E>(&mut self, count: usize, observer: &mut impl Observer) -> Progress<E> {
        if count == 0 {
            if self.now < self.free_at() {
                return Ok(false);
            }
            if !self.line.is_tcp() || self.line.inbox.bytes().is_empty() {
                return self.start_sending();
            }
            return self.start_over_in_step();
        }
        self.line.inbox.fill(count);
        if self.line.is_tcp() && !self.in_doubt() {
            if self.line.inbox.search_tcp(None, observer).is_err() {
                observer.observe(Traffic::Discarded(self.line.inbox.bytes()));
                return self.start_over_in_step();
            }
        } else {
            observer.observe(Traffic::Discarded(self.line.inbox.bytes()));
            self.line.inbox.clear();
            self.line
                .stay_quiet_until(self.now + u64::from(self.line.silence()));
            self.progress = self.progress.saturating_add(count);
        }
        if self.now >= self.deadline {
            return Err(LinkError::Busy);
        }
        Ok(false)
    }

    fn start_over_in_step<E>(&mut self) -> Progress<E> {
        self.line.lose_step(self.now);
        Err(LinkError::BadReply(BadReply::Malformed))
    }

    #[inline]
    fn start_sending<E>(&mut self) -> Progress<E> {
        let in_doubt = self.in_doubt();
        let (line, request) = (&mut *self.line, &self.question.request);
        line.transaction = line.transaction.wrapping_add(1);
        // The request is valid and the buffer holds any frame, so this cannot fail.
        line.inbox
            .load(&self.question, line.transaction)
            .map_err(|_| LinkError::Closed)?;
        // More than a glitch was discarded: the rest of it may be on its way.
        line.inbox.wary = !line.is_tcp() && (in_doubt || self.progress > 2);

        // No less than the longest reply that it can get, in any framing's header.
        let reply = match request.data_length() {
            Some(length) => length + 9,
            None if request.function() == 17 => MAX_PDU + 7,
            None => 12,
        };
        let reply = if line.inbox.framing() == Framing::Ascii {
            reply * 2
        } else {
            reply
        };
        let on_wire = line.options.time_on_wire(line.inbox.bytes().len() + reply);
        self.deadline = self.now + on_wire + u64::from(line.options.timeout);

        // What must hold if the future is dropped from here on.
        let pause = u64::from(request.pause_micros());
        self.earlier_guard = line.guard_until;
        if !line.is_tcp() || pause != 0 {
            line.quiet_until = self.deadline + pause;
        }
        if line.is_tcp() {
            line.doubt = Units::NONE;
        } else if request.expects_reply() {
            line.doubt.set(self.question.unit, true);
            line.guard_until = line.guard_until.max(self.deadline + line.options.guard());
        }
        self.enter(Phase::Send);
        Ok(false)
    }

    #[inline]
    pub(super) fn sent<E>(&mut self, count: usize, observer: &mut impl Observer) -> Progress<E> {
        let line = &mut *self.line;
        self.progress += count;
        if self.progress < line.inbox.bytes().len() {
            if self.progress != 0 && line.is_tcp() {
                line.stream = Stream::Torn;
            }
            return self.go_on_until_deadline();
        }
        line.stream = Stream::Sound;
        observer.observe(Traffic::Sent(line.inbox.bytes()));
        if line.options.echo {
            self.enter(Phase::Echo);
            return Ok(false);
        }
        self.start_receiving()
    }

    pub(super) fn echoed<E>(&mut self, count: usize) -> Progress<E> {
        let inbox = &self.line.inbox;
        self.progress = inbox
            .match_echo(self.progress, count)
            .map_err(LinkError::BadReply)?;
        if self.progress < inbox.bytes().len() {
            return self.go_on_until_deadline();
        }
        self.start_receiving()
    }

    fn go_on_until_deadline<E>(&self) -> Progress<E> {
        if self.now < self.deadline {
            Ok(false)
        } else {
            Err(LinkError::Timeout)
        }
    }

    fn start_receiving<E>(&mut self) -> Progress<E> {
        if !self.question.request.expects_reply() {
            return Ok(true);
        }
        self.line.inbox.clear();
        self.enter(Phase::Receive);
        Ok(false)
    }

    /// Looks for the answer, if the `count` bytes that have moved are part of the reply.
    #[inline]
    pub(super) fn search<E>(
        &mut self,
        count: usize,
        observer: &mut impl Observer,
    ) -> Result<usize, LinkError<E>> {
        if self.phase == Phase::Receive {
            let line = &mut *self.line;
            line.inbox.fill(count);
            line.inbox
                .search(&self.question, line.transaction, observer)
                .map_err(LinkError::BadReply)?;
        }
        Ok(count)
    }

    #[inline]
    pub(super) fn received<E>(&mut self, had_answer: bool) -> Progress<E> {
        let line = &mut *self.line;
        let inbox = &mut line.inbox;
        if inbox.has_answer() && inbox.wary && !had_answer {
            self.deadline = self.deadline.min(self.now + line.options.guard());
        }
        let full = inbox.space().is_empty();
        let complete = inbox.has_answer() && !inbox.is_midway();
        let timed_out = self.now >= self.deadline;
        if complete && (timed_out || !inbox.wary) {
            return Ok(true);
        }
        if !timed_out && !full {
            return Ok(false);
        }
        let error = if inbox.has_answer() {
            Some(BadReply::Ambiguous)
        } else {
            inbox.diagnose(&self.question)
        };
        Err(error.map_or(LinkError::Timeout, LinkError::BadReply))
    }
}
