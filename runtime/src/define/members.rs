//! The structs of groups.

use super::declared::note;
use super::{Buffer, Result, Snapshot};
use crate::Member;

/// The struct that reading a [`Group`](crate::Group) gives. Only generated code implements this.
pub trait GroupValues: Copy {
    /// Room for the replies to its longest plan.
    #[doc(hidden)]
    type Words: Buffer;
    /// Its name and those of its members, with space between.
    #[doc(hidden)]
    const NAMES: &'static str;

    /// Takes each member from `source`.
    #[doc(hidden)]
    fn build<S: MemberSource>(source: S) -> Self;

    /// Hands each member to `sink`.
    #[doc(hidden)]
    fn visit<S: MemberSink>(self, sink: S);
}

/// Gives the values that a group's struct is built from.
#[allow(missing_docs)]
pub trait MemberSource {
    fn member<M: Member>(&mut self, member: M) -> M::Value;
}

/// Takes the values of a group's struct.
#[allow(missing_docs)]
pub trait MemberSink {
    fn member<M: Member>(&mut self, member: M, value: M::Value);
}

struct Reader<'a> {
    snapshot: &'a Snapshot<'a>,
    outcome: &'a mut Result<()>,
}

impl MemberSource for Reader<'_> {
    #[inline]
    fn member<M: Member>(&mut self, member: M) -> M::Value {
        note(
            self.outcome,
            member.decode_from(self.snapshot),
            M::placeholder,
        )
    }
}

impl Snapshot<'_> {
    /// The values of a group.
    #[inline]
    pub(crate) fn group<T: GroupValues>(&self) -> Result<T> {
        let mut outcome = Ok(());
        let values = T::build(Reader {
            snapshot: self,
            outcome: &mut outcome,
        });
        outcome.map(|()| values)
    }
}
