//! Sharing within one thread, with no allocator.

use core::cell::{Cell, RefCell};
use core::fmt;
use core::future::poll_fn;
use core::task::{Poll, Waker};

use crate::{AsyncLink, Error, Link, LinkError, Procedure};

const PLACES: usize = 8;

/// A link shared within one thread, with no allocator: give each client a `&LocalLink`.
///
/// Over an [`AsyncLink`], the tasks of a single-threaded executor get the bus in the order they
/// asked. Eight can queue asleep; any more poll for a place.
pub struct LocalLink<L> {
    link: RefCell<L>,
    /// The ticket of each task that has the bus or waits for it, in no order.
    places: [Cell<Option<u64>>; PLACES],
    wakers: [Cell<Option<Waker>>; PLACES],
    next_ticket: Cell<u64>,
}

impl<L> LocalLink<L> {
    /// Shares `link`.
    pub const fn new(link: L) -> Self {
        Self {
            link: RefCell::new(link),
            places: [const { Cell::new(None) }; PLACES],
            wakers: [const { Cell::new(None) }; PLACES],
            next_ticket: Cell::new(0),
        }
    }

    /// Gives the link back.
    pub fn into_inner(self) -> L {
        self.link.into_inner()
    }

    fn places(&self) -> impl Iterator<Item = (&Cell<Option<u64>>, &Cell<Option<Waker>>)> {
        self.places.iter().zip(&self.wakers)
    }

    fn first_in_line(&self) -> Option<(u64, &Cell<Option<Waker>>)> {
        let waiting = self
            .places()
            .filter_map(|(ticket, waker)| Some((ticket.get()?, waker)));
        waiting.min_by_key(|(ticket, _)| *ticket)
    }

    async fn join_queue(&self) -> Place<'_, L> {
        poll_fn(|context| {
            let Some((ticket, waker)) = self.places().find(|(ticket, _)| ticket.get().is_none())
            else {
                context.waker().wake_by_ref();
                return Poll::Pending;
            };
            ticket.set(Some(self.next_ticket.replace(self.next_ticket.get() + 1)));
            Poll::Ready(Place {
                queue: self,
                ticket,
                waker,
            })
        })
        .await
    }
}

impl<L: Link> Link for &LocalLink<L> {
    type Error = L::Error;

    fn run(&mut self, unit: u8, procedure: &mut impl Procedure) -> Result<(), Error<L::Error>> {
        let mut link = self
            .link
            .try_borrow_mut()
            .map_err(|_| Error::Link(LinkError::InUse))?;
        link.run(unit, procedure)
    }
}

impl<L: AsyncLink> AsyncLink for &LocalLink<L> {
    type Error = L::Error;

    #[expect(
        clippy::await_holding_refcell_ref,
        reason = "only the first in line borrows it"
    )]
    async fn run(
        &mut self,
        unit: u8,
        procedure: &mut impl Procedure,
    ) -> Result<(), Error<L::Error>> {
        let place = self.join_queue().await;
        place.reach_front().await;
        let mut link = self
            .link
            .try_borrow_mut()
            .map_err(|_| Error::Link(LinkError::InUse))?;
        link.run(unit, procedure).await
    }
}

/// A task's place in the queue. Dropping it lets the next one on.
struct Place<'a, L> {
    queue: &'a LocalLink<L>,
    ticket: &'a Cell<Option<u64>>,
    waker: &'a Cell<Option<Waker>>,
}

impl<L> Place<'_, L> {
    async fn reach_front(&self) {
        poll_fn(|context| {
            if self.queue.first_in_line().map(|(ticket, _)| ticket) == self.ticket.get() {
                return Poll::Ready(());
            }
            self.waker.set(Some(context.waker().clone()));
            Poll::Pending
        })
        .await;
    }
}

impl<L> Drop for Place<'_, L> {
    fn drop(&mut self) {
        self.ticket.set(None);
        self.waker.set(None);
        if let Some(waker) = self
            .queue
            .first_in_line()
            .and_then(|(_, waker)| waker.take())
        {
            waker.wake();
        }
    }
}

impl<L: fmt::Debug> fmt::Debug for LocalLink<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("LocalLink").field(&self.link).finish()
    }
}
