//! A group of registers, read in the fewest requests.

use core::marker::PhantomData;

use super::register::requests;
use super::{Has, Marker, Member, Readable, Scope, handle, sealed};
use crate::define::{Buffer, Draft, GroupValues, Result, Snapshot, Span};
use crate::{Request, ValueError, ValueErrorKind};

const fn not_on_model(name: &'static str) -> ValueError {
    ValueError::new(name, ValueErrorKind::NotOnModel)
}

/// A group of the device `S`, read as the struct `T` in the fewest requests that the device allows.
///
/// A field for a register that only some models have is an `Option`. It is `None` on the others,
/// and when the client does not know the model.
pub struct Group<S, T> {
    name: &'static str,
    plans: &'static [(u64, &'static [Span])],
    marker: Marker<(S, T)>,
}

handle!([S, T] Group<S, T>);

impl<S, T> Group<S, T> {
    /// The first of `plans` that is for all the client's models applies.
    #[doc(hidden)]
    pub const fn new(name: &'static str, plans: &'static [(u64, &'static [Span])]) -> Self {
        Self {
            name,
            plans,
            marker: PhantomData,
        }
    }

    /// Its name in the spec.
    pub const fn name(self) -> &'static str {
        self.name
    }

    fn label(&self) -> &'static str {
        self.name
    }

    #[inline]
    fn plan_for(&self, models: u64) -> Option<&'static [Span]> {
        self.plans
            .iter()
            .find(|plan| plan.0 & models == models)
            .map(|plan| plan.1)
    }

    fn checked_plan(&self, models: u64) -> Result<&'static [Span]> {
        self.plan_for(models).ok_or(not_on_model(self.name))
    }

    /// The same requests, giving [`GroupWords`] that are decoded one register at a time.
    pub const fn raw(self) -> RawGroup<S, T> {
        RawGroup(self)
    }

    /// The requests that read it on `device`, unless that model lacks the group.
    pub fn requests<D: Has<S>>(
        self,
        device: D,
    ) -> Result<impl ExactSizeIterator<Item = Request<'static>>> {
        self.checked_plan(device.models()).map(requests)
    }
}

impl<S, T: GroupValues> Group<S, T> {
    /// Its values in the replies to its [`requests`](Self::requests), one after another. A coil or
    /// discrete input is a word that holds 0 or 1.
    pub fn decode(self, device: impl Has<S>, words: &[u16]) -> Result<T> {
        let spans = self.checked_plan(device.models())?;
        Snapshot::new(spans, words)?;
        Snapshot::filled(spans, words, device.models()).group()
    }

    /// The reverse of [`decode`](Self::decode): puts `values` into `words`. Filler, registers with a
    /// formula and other words that the struct does not give are left as they are, so a scale that
    /// lies in another group must be in `words` already. Of two aliases, the later one counts.
    pub fn encode(self, device: impl Has<S>, values: &T, words: &mut [u16]) -> Result<()> {
        Draft::fill(
            self.checked_plan(device.models())?,
            words,
            device.models(),
            *values,
        )
    }
}

impl<S: Scope, T: GroupValues> Readable for Group<S, T> {
    type Scope = S;
    type Value = T;
    type Words = T::Words;

    #[inline]
    fn plan(&self, models: u64) -> Option<&'static [Span]> {
        self.plan_for(models)
    }

    #[inline]
    fn value_in(&self, snapshot: &Snapshot<'_>) -> Result<T> {
        snapshot.group()
    }
}

/// A group as its words; see [`Group::raw`].
pub struct RawGroup<S, T>(Group<S, T>);

handle!([S, T] RawGroup<S, T>);

impl<S, T> RawGroup<S, T> {
    fn label(&self) -> &'static str {
        self.0.name
    }
}

impl<S: Scope, T: GroupValues> Readable for RawGroup<S, T> {
    type Scope = S;
    type Value = GroupWords<S, T>;
    type Words = T::Words;

    fn plan(&self, models: u64) -> Option<&'static [Span]> {
        self.0.plan_for(models)
    }

    fn value_in(&self, snapshot: &Snapshot<'_>) -> Result<GroupWords<S, T>> {
        let (models, mut words) = (snapshot.models, T::Words::ZERO);
        words
            .as_mut()
            .iter_mut()
            .zip(snapshot.words)
            .for_each(|(word, read)| *word = *read);
        Ok(GroupWords {
            spans: self.0.checked_plan(models)?,
            words,
            models,
            scope: PhantomData,
        })
    }
}

/// The words that a group's requests read.
///
/// Decoding them one register at a time keeps one bad value from hiding the others, and with
/// [raw registers](crate::Register::raw) it needs no floats.
#[derive(Debug)]
pub struct GroupWords<S, T: GroupValues> {
    spans: &'static [Span],
    words: T::Words,
    models: u64,
    scope: Marker<S>,
}

impl<S, T: GroupValues> Clone for GroupWords<S, T> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<S: Scope, T: GroupValues> GroupWords<S, T> {
    /// The value of a register, raw register or array, if these words hold it.
    #[inline]
    pub fn get<M: Member<Scope: Scope<Family = S::Family>>>(
        &self,
        register: M,
    ) -> Result<M::Value> {
        if !register.is_on(self.models) {
            return Err(not_on_model(register.spec_name()));
        }
        register.decode_from(&Snapshot::filled(
            self.spans,
            self.words.as_ref(),
            self.models,
        ))
    }

    /// The replies to the group's requests, one after another.
    pub fn as_slice(&self) -> &[u16] {
        self.words
            .as_ref()
            .get(..Span::total(self.spans))
            .unwrap_or_default()
    }
}

/// A member of a group that some of the group's models lack.
#[derive(Debug)]
pub struct IfPresent<M>(M);

/// Makes `member` an `Option` in its group's struct.
pub const fn if_present<M>(member: M) -> IfPresent<M> {
    IfPresent(member)
}

impl<M> sealed::Sealed for IfPresent<M> {}

impl<M: Member> Member for IfPresent<M> {
    type Scope = M::Scope;
    type Value = Option<M::Value>;

    fn spec_name(&self) -> &'static str {
        self.0.spec_name()
    }

    fn is_on(&self, _: u64) -> bool {
        true
    }

    #[inline]
    fn decode_from(&self, snapshot: &Snapshot<'_>) -> Result<Self::Value> {
        self.0
            .is_on(snapshot.models)
            .then(|| self.0.decode_from(snapshot))
            .transpose()
    }

    fn placeholder() -> Self::Value {
        None
    }

    fn encode_into(&self, value: &Self::Value, draft: &mut Draft<'_>) -> Result<()> {
        match value {
            Some(value) if self.0.is_on(draft.models) => self.0.encode_into(value, draft),
            Some(_) => Err(not_on_model(self.spec_name())),
            None => Ok(()),
        }
    }
}
