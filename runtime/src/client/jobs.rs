//! Each call of a client as a procedure, shared by the blocking and the async one.

use super::steps::{Fetch, Select, selector_word};
use crate::define::{Buffer, Encoder, Integer, NumberWords, Result, Snapshot, Value, Writing};
use crate::{
    Error, Log, Procedure, Readable, Reply, Request, Unsupported, ValueErrorKind, Writable,
};

pub(super) struct Read<'a, R: Readable> {
    what: &'a R,
    select: Select<'a>,
    fetch: Fetch<R::Words>,
    models: u64,
}

impl<'a, R: Readable> Read<'a, R> {
    #[inline]
    pub(super) fn new<E>(what: &'a R, models: u64) -> core::result::Result<Self, Error<E>> {
        let spans = what.plan(models).ok_or(Unsupported::NotOnModel)?;
        Ok(Self {
            what,
            select: Select::new(what.selection())?,
            fetch: Fetch::new(spans),
            models,
        })
    }

    #[inline]
    pub(super) fn finish(&self) -> Result<R::Value> {
        self.what.value_in(&self.fetch.snapshot(self.models))
    }

    /// Asks the handle first, so that the code for selectors drops out where there are none.
    #[inline]
    fn is_selecting(&self) -> bool {
        !self.what.selection().is_empty() && !self.select.is_done()
    }
}

impl<R: Readable> Procedure for Read<'_, R> {
    #[inline]
    fn request(&self) -> Option<Request<'_>> {
        if self.is_selecting() {
            self.select.request()
        } else {
            self.fetch.request()
        }
    }

    #[inline]
    fn accept(&mut self, reply: Reply<'_>) -> Result<()> {
        if self.is_selecting() {
            self.select.advance()
        } else {
            self.fetch.accept(reply)
        }
    }
}

/// Selects, reads what the write depends on, and writes.
pub(super) struct Write<'a, 'v, W: Writable> {
    what: &'a W,
    input: W::Input<'v>,
    select: Select<'a>,
    fetch: Fetch<W::Words>,
    words: W::Words,
    sent: usize,
}

impl<'a, 'v, W: Writable> Write<'a, 'v, W> {
    pub(super) fn new<E>(
        what: &'a W,
        input: W::Input<'v>,
        models: u64,
    ) -> core::result::Result<Self, Error<E>> {
        let def = what.target();
        if !def.is_on(models) {
            return Err(Unsupported::NotOnModel.into());
        }
        if W::WRITING == Writing::Field && def.span.has_side_effects() {
            return Err(Unsupported::SideEffect.into());
        }
        let (select, fetch) = (
            Select::new(what.selection())?,
            Fetch::new(def.reads_before(W::WRITING)),
        );
        let mut write = Self {
            what,
            input,
            select,
            fetch,
            words: W::Words::ZERO,
            sent: 0,
        };
        // A bad value is refused before anything is sent, unless only a read can tell.
        let own = write
            .words
            .as_mut()
            .get_mut(..def.span.count().into())
            .unwrap_or_default();
        match what.encode_input(&write.input, &mut Encoder::new(def, own, &Snapshot::EMPTY)) {
            Err(error)
                if error.kind() != ValueErrorKind::WrongLength
                    || write.fetch.request().is_none() =>
            {
                Err(error.into())
            }
            _ => Ok(write),
        }
    }

    /// `error`, given how far the write has got.
    pub(super) fn explain<E>(&self, error: Error<E>) -> Error<E> {
        if self.sent > 0 {
            error.after_part()
        } else {
            error
        }
    }

    /// Whether it has to read, which a broadcast cannot.
    pub(super) fn reads(&self) -> bool {
        self.fetch.request().is_some()
    }

    fn is_selecting(&self) -> bool {
        !self.what.selection().is_empty() && !self.select.is_done()
    }
}

impl<W: Writable> Procedure for Write<'_, '_, W> {
    fn request(&self) -> Option<Request<'_>> {
        let def = self.what.target();
        if self.is_selecting() {
            return self.select.request();
        }
        self.fetch
            .request()
            .or_else(|| def.write_request(def.own(self.words.as_ref()), self.sent))
    }

    fn accept(&mut self, reply: Reply<'_>) -> Result<()> {
        if self.is_selecting() {
            return self.select.advance();
        }
        if !self.reads() {
            self.sent += 1;
            return Ok(());
        }
        self.fetch.accept(reply)?;
        if self.reads() {
            return Ok(());
        }
        let Self {
            what,
            input,
            fetch,
            words,
            ..
        } = self;
        what.target()
            .encode(W::WRITING, &fetch.snapshot(0), words.as_mut(), |encoder| {
                what.encode_input(input, encoder)
            })
    }
}

/// Reads the count, then selects and reads each entry.
pub(super) struct ReadLog<S, T: Value, F> {
    log: Log<S, T>,
    each: F,
    step: LogStep<T::Words>,
    count: u16,
    done: u16,
}

enum LogStep<B> {
    Count(Fetch<NumberWords>),
    Select([u16; 1]),
    Data(Fetch<B>),
    Done,
}

impl<S, T: Value, F> ReadLog<S, T, F> {
    pub(super) fn new(
        log: Log<S, T>,
        each: F,
        models: u64,
    ) -> core::result::Result<Self, Unsupported> {
        log.data.plan(models).ok_or(Unsupported::NotOnModel)?;
        Ok(Self {
            log,
            each,
            step: LogStep::Count(Fetch::new(log.count.reads())),
            count: 0,
            done: 0,
        })
    }

    pub(super) fn finish(&self) -> u16 {
        self.done
    }

    fn index(&self) -> u16 {
        self.log.first.saturating_add(self.done)
    }

    fn next_entry(&self) -> Result<LogStep<T::Words>> {
        if self.done == self.count {
            return Ok(LogStep::Done);
        }
        let word = selector_word(self.log.selector, self.index())?;
        let is_selected = self.log.advances && self.done > 0;
        Ok(if is_selected {
            self.read_data()
        } else {
            LogStep::Select(word)
        })
    }

    fn read_data(&self) -> LogStep<T::Words> {
        LogStep::Data(Fetch::new(self.log.data.reads()))
    }
}

impl<S, T: Value, F: FnMut(u16, T)> Procedure for ReadLog<S, T, F> {
    fn request(&self) -> Option<Request<'_>> {
        match &self.step {
            LogStep::Count(fetch) => fetch.request(),
            LogStep::Select(word) => self.log.selector.write_request(word, 0),
            LogStep::Data(fetch) => fetch.request(),
            LogStep::Done => None,
        }
    }

    fn accept(&mut self, reply: Reply<'_>) -> Result<()> {
        let index = self.index();
        match &mut self.step {
            LogStep::Count(fetch) => {
                fetch.accept(reply)?;
                self.count = fetch.snapshot(0).decode(self.log.count, u16::decode_raw)?;
            }
            LogStep::Data(fetch) => {
                fetch.accept(reply)?;
                (self.each)(index, fetch.snapshot(0).decode(self.log.data, T::decode)?);
                self.done += 1;
            }
            LogStep::Select(_) => {
                self.step = self.read_data();
                return Ok(());
            }
            LogStep::Done => {}
        }
        self.step = self.next_entry()?;
        Ok(())
    }
}
