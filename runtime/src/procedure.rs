//! Sequences of requests, and the links that run them.

use crate::{Error, LinkError, Reply, Request, ValueError};

/// A sequence of requests that does no I/O: a group read, a read-modify-write, a select-then-read.
pub trait Procedure {
    /// The current request, or `None` when the procedure is done.
    ///
    /// It stays the same until [`accept`](Self::accept) is called.
    fn request(&self) -> Option<Request<'_>>;

    /// Takes the reply to the current request and moves on.
    ///
    /// After a request that gets no reply, it is called with an empty one.
    fn accept(&mut self, reply: Reply<'_>) -> Result<(), ValueError>;
}

impl<P: Procedure + ?Sized> Procedure for &mut P {
    fn request(&self) -> Option<Request<'_>> {
        (**self).request()
    }

    fn accept(&mut self, reply: Reply<'_>) -> Result<(), ValueError> {
        (**self).accept(reply)
    }
}

/// A blocking way to reach Modbus devices.
///
/// For another kind of byte stream, implement [`Port`](crate::link::Port) instead. A link of your
/// own, over another Modbus stack, has these duties:
///
/// - Never send a request twice if it [has side effects](Request::has_side_effects). Report its
///   failure through [`Error::unanswered`] or [`Error::from_reply`].
/// - Await no reply unless it [expects one](Request::expects_reply).
/// - Keep its [pause](Request::pause) before the next request.
pub trait Link {
    /// The error of the underlying byte stream.
    type Error;

    /// Runs `procedure` against `unit` until it is done or a request fails.
    ///
    /// A shared link holds the bus for the whole procedure.
    fn run(&mut self, unit: u8, procedure: &mut impl Procedure) -> Result<(), Error<Self::Error>>;

    /// Sends one request and hands its reply to `read`.
    fn call<T>(
        &mut self,
        unit: u8,
        request: Request<'_>,
        read: impl FnOnce(Reply<'_>) -> T,
    ) -> Result<T, Error<Self::Error>> {
        let mut single = Single::new(request, read);
        self.run(unit, &mut single)?;
        single.finish()
    }
}

/// An asynchronous way to reach Modbus devices, under the same rules as [`Link`].
///
/// It serves both tokio and executors with one thread: the futures of a named link that is `Send`
/// are `Send`, but code that is generic over the link cannot require it.
#[allow(async_fn_in_trait)]
pub trait AsyncLink {
    /// The error of the underlying byte stream.
    type Error;

    /// Runs `procedure` against `unit` until it is done or a request fails.
    ///
    /// A shared link holds the bus for the whole procedure. Dropping the future leaves the link
    /// usable; a write that was under way may or may not take effect.
    async fn run(
        &mut self,
        unit: u8,
        procedure: &mut impl Procedure,
    ) -> Result<(), Error<Self::Error>>;

    /// Sends one request and hands its reply to `read`.
    async fn call<T>(
        &mut self,
        unit: u8,
        request: Request<'_>,
        read: impl FnOnce(Reply<'_>) -> T,
    ) -> Result<T, Error<Self::Error>> {
        let mut single = Single::new(request, read);
        self.run(unit, &mut single).await?;
        single.finish()
    }
}

impl<L: Link + ?Sized> Link for &mut L {
    type Error = L::Error;

    fn run(&mut self, unit: u8, procedure: &mut impl Procedure) -> Result<(), Error<L::Error>> {
        (**self).run(unit, procedure)
    }
}

impl<L: AsyncLink + ?Sized> AsyncLink for &mut L {
    type Error = L::Error;

    async fn run(
        &mut self,
        unit: u8,
        procedure: &mut impl Procedure,
    ) -> Result<(), Error<L::Error>> {
        (**self).run(unit, procedure).await
    }
}

/// The procedure of one request.
struct Single<'a, F, T> {
    request: Request<'a>,
    read: Option<F>,
    output: Option<T>,
}

impl<'a, F, T> Single<'a, F, T> {
    fn new(request: Request<'a>, read: F) -> Self {
        Self {
            request,
            read: Some(read),
            output: None,
        }
    }

    /// Fails only for a link that reported success without running the request.
    fn finish<E>(self) -> Result<T, Error<E>> {
        self.output.ok_or(Error::Link(LinkError::Closed))
    }
}

impl<F: FnOnce(Reply<'_>) -> T, T> Procedure for Single<'_, F, T> {
    fn request(&self) -> Option<Request<'_>> {
        self.read.as_ref().map(|_| self.request)
    }

    fn accept(&mut self, reply: Reply<'_>) -> Result<(), ValueError> {
        self.output = self.read.take().map(|read| read(reply));
        Ok(())
    }
}
