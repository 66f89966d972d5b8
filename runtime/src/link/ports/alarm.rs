//! The clock and timeouts of a tokio port.

use core::future::poll_fn;
use core::mem;
use core::pin::Pin;
use core::task::{Context, Poll};
use std::boxed::Box;
use std::io;

use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};
use tokio::time::{Instant, Sleep, sleep_until};

use super::host::{duration, whole_micros};

/// One timer for all of a port's timeouts.
///
/// A port may time out early, so the timer is set again only when it has rung or would ring too
/// late, and not for every request.
#[derive(Debug)]
pub(super) struct Alarm {
    epoch: Instant,
    now: Instant,
    sleep: Pin<Box<Sleep>>,
}

impl Alarm {
    pub(super) fn new() -> Self {
        let now = Instant::now();
        Self {
            epoch: now,
            now,
            sleep: Box::pin(sleep_until(now)),
        }
    }

    pub(super) fn now_micros(&mut self) -> u64 {
        self.now = Instant::now();
        whole_micros(self.now - self.epoch)
    }

    /// Gives `None` if tokio knows of no bytes. Some may still have arrived since it last looked.
    pub(super) async fn read(
        &mut self,
        stream: &mut (impl AsyncRead + Unpin),
        buffer: &mut [u8],
        timeout_micros: u32,
    ) -> Option<io::Result<usize>> {
        if timeout_micros == 0 {
            return None;
        }
        let mut buffer = ReadBuf::new(buffer);
        let read =
            |context: &mut Context<'_>| Pin::new(&mut *stream).poll_read(context, &mut buffer);
        let result = self.within(timeout_micros, read).await?;
        Some(result.map(|()| buffer.filled().len()))
    }

    pub(super) async fn write(
        &mut self,
        stream: &mut (impl AsyncWrite + Unpin),
        bytes: &[u8],
        timeout_micros: u32,
    ) -> io::Result<usize> {
        let write = |context: &mut Context<'_>| Pin::new(&mut *stream).poll_write(context, bytes);
        let result = self.within(timeout_micros, write).await;
        result.unwrap_or_else(|| Err(io::ErrorKind::TimedOut.into()))
    }

    /// Polls until `timeout_micros` after the clock was last read, at the latest.
    fn within<T>(
        &mut self,
        timeout_micros: u32,
        mut poll: impl FnMut(&mut Context<'_>) -> Poll<T>,
    ) -> impl Future<Output = Option<T>> {
        let mut is_set = false;
        poll_fn(move |context| {
            if let Poll::Ready(output) = poll(context) {
                return Poll::Ready(Some(output));
            }
            if !mem::replace(&mut is_set, true) {
                self.ring_by(self.now + duration(timeout_micros));
            }
            self.sleep.as_mut().poll(context).map(|()| None)
        })
    }

    fn ring_by(&mut self, deadline: Instant) {
        if self.sleep.deadline() <= self.now || self.sleep.deadline() > deadline {
            self.sleep.as_mut().reset(deadline);
        }
    }
}
