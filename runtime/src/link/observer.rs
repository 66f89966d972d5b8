//! A view of the bytes that pass, for logs.

/// Bytes that passed over a [`Bus`](crate::Bus), framing included.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Traffic<'a> {
    /// A whole request.
    Sent(&'a [u8]),
    /// What came back for it, valid or not.
    Received(&'a [u8]),
    /// Bytes that no request was waiting for.
    Discarded(&'a [u8]),
}

/// Sees the [`Traffic`] of a bus. Any closure that takes it is one, and `()` sees nothing.
pub trait Observer: sealed::Observer {}

impl<O: sealed::Observer> Observer for O {}

mod sealed {
    pub trait Observer {
        fn observe(&mut self, traffic: super::Traffic<'_>);
    }
}

impl sealed::Observer for () {
    #[inline]
    fn observe(&mut self, _: Traffic<'_>) {}
}

impl<F: FnMut(Traffic<'_>)> sealed::Observer for F {
    fn observe(&mut self, traffic: Traffic<'_>) {
        self(traffic);
    }
}
