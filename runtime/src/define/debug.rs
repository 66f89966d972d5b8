//! `Debug` for generated structs, in the form that deriving it would give.

use core::fmt::{self, Debug, DebugStruct, Formatter};
use core::str::SplitWhitespace;

use super::{FieldSink, Fields, MemberSink, Rest, Value};
use crate::{Field, GroupValues, Member};

struct Printer<'a, 'f> {
    out: DebugStruct<'a, 'f>,
    names: SplitWhitespace<'static>,
}

impl<'a, 'f> Printer<'a, 'f> {
    /// `names` are those of the struct and then of its members.
    fn new(names: &'static str, f: &'a mut Formatter<'f>) -> Self {
        let mut names = names.split_whitespace();
        let out = f.debug_struct(names.next().unwrap_or_default());
        Self { out, names }
    }

    fn next(&mut self, value: &dyn Debug) {
        self.out.field(self.names.next().unwrap_or_default(), value);
    }
}

impl MemberSink for &mut Printer<'_, '_> {
    fn member<M: Member>(&mut self, _: M, value: M::Value) {
        self.next(&value);
    }
}

impl<R> FieldSink<R> for (&mut Printer<'_, '_>, &mut R) {
    fn rest(&mut self, rest: R) {
        *self.1 = rest;
    }

    fn field<P, T: Value>(&mut self, _: Field<P, T>, value: T) {
        self.0.next(&value);
    }
}

/// Shows the struct of a group.
pub fn debug_group<T: GroupValues>(values: T, f: &mut Formatter<'_>) -> fmt::Result {
    let mut printer = Printer::new(T::NAMES, f);
    values.visit(&mut printer);
    printer.out.finish()
}

/// Shows the struct of a bit-field register or a record.
pub fn debug_fields<T: Fields<R>, R: Rest>(value: T, f: &mut Formatter<'_>) -> fmt::Result {
    let (mut printer, mut rest) = (Printer::new(T::NAMES, f), R::NONE);
    value.visit((&mut printer, &mut rest));
    printer.out.field("unlisted_bits", &rest).finish()
}
