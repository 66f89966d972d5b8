//! The runtime's description of a register, as an expression.

use regsmith_runtime::define::{Clause, Def, Expr, Kind, Op, Order, Span};

use super::{Emitter, Module};
use crate::model::{self, Number};

/// A `Def` in two parts, so that the caller can lay out a long list of clauses.
pub(super) struct DefCode {
    pub(super) head: String,
    pub(super) clauses: Vec<String>,
}

impl DefCode {
    /// Writes it between `open` and `close`.
    pub(super) fn write(&self, out: &mut super::Writer, open: &str, close: &str) {
        match self.clauses.is_empty() {
            true => out.line(format_args!("{open}{}{close}", self.head)),
            false => out.list(
                &format!("{open}{}.with(&[", self.head),
                &self.clauses,
                &format!("]){close}"),
            ),
        }
    }
}

fn slice<T>(items: &[T], show: impl Fn(&T) -> String) -> String {
    format!(
        "&[{}]",
        items.iter().map(show).collect::<Vec<_>>().join(", ")
    )
}

fn flags(span: Span) -> &'static str {
    match (span.has_side_effects(), span.is_alone()) {
        (true, _) => ".side_effects()",
        (false, true) => ".alone()",
        (false, false) => "",
    }
}

pub(super) fn span(span: &Span) -> String {
    format!(
        "rt::span({}, {}, {}){}",
        span.function(),
        span.address(),
        span.count(),
        flags(*span)
    )
}

fn kind(kind: Kind) -> String {
    match kind {
        Kind::PackedText(charset) => format!("rt::PackedText(rt::Charset::{charset:?})"),
        Kind::WideText(charset) => format!("rt::WideText(rt::Charset::{charset:?})"),
        _ => format!("rt::{kind:?}"),
    }
}

impl Emitter<'_> {
    /// `number` is what the `Def` was lowered from, which names the inputs of its formula.
    pub(super) fn def_code(
        &self,
        from: Module,
        name: &str,
        def: Def<'_>,
        number: Option<&Number>,
    ) -> DefCode {
        let (own, def_kind, order, clauses) = def.into_parts();
        let (address, words, kind) = (own.address(), own.count(), kind(def_kind));
        let is_derived = clauses
            .iter()
            .any(|clause| matches!(clause, Clause::Formula(_)));
        let mut head = match own.function() {
            0 if is_derived => format!("rt::derived({name:?})"),
            0 => match def.bit_run() {
                Some((low, high)) => format!("rt::bits({name:?}, {kind}, {low}, {high})"),
                None => format!("rt::field({name:?}, {kind})"),
            },
            1 => format!("rt::coil({name:?}, {address})"),
            2 => format!("rt::discrete({name:?}, {address})"),
            3 => format!("rt::holding({name:?}, {address}, {words}, {kind})"),
            4 => format!("rt::input({name:?}, {address}, {words}, {kind})"),
            function => format!("rt::reply({name:?}, {function}, {address}, {words}, {kind})"),
        };
        if own.function() <= 4 || own.has_side_effects() {
            head += flags(own);
        }
        let is_field = own.function() == 0 && !is_derived;
        if let Some((low, high)) = def.bit_run().filter(|_| !is_field) {
            head += &format!(".bits({low}, {high})");
        }
        if let Some((function, address)) = def.written_by() {
            head += &format!(".write({function}, {address})");
        }
        if order != Order::Abcd {
            head += &format!(".order(rt::Order::{order:?})");
        }
        // A range guards writes, and a field's register may be writable.
        let is_guarded = is_field || def.written_by().is_some();
        let clauses = clauses
            .iter()
            .filter(|clause| {
                is_guarded
                    || !matches!(
                        clause,
                        Clause::Range(..) | Clause::WideRange(..) | Clause::Limits(..)
                    )
            })
            .map(|clause| self.clause(from, clause, number));
        DefCode {
            head,
            clauses: clauses.collect(),
        }
    }

    fn clause(&self, from: Module, clause: &Clause<'_>, number: Option<&Number>) -> String {
        let hex = |pattern: &u64| format!("{pattern:#06X}");
        match *clause {
            Clause::Models(models) => format!("rt::Models({models:#X})"),
            Clause::Apart(addresses, spans) => {
                format!("rt::Apart(&{addresses:?}, {})", slice(spans, span))
            }
            Clause::ScaledBy(expr) => format!("rt::ScaledBy({})", self.expr(from, expr, number)),
            Clause::Formula(expr) => format!("rt::Formula({})", self.expr(from, expr, number)),
            Clause::Lookup(entries) => format!("rt::Lookup(&{entries:?})"),
            Clause::Missing(patterns) => format!("rt::Missing({})", slice(patterns, hex)),
            Clause::Special(patterns) => format!("rt::Special(&{patterns:?})"),
            Clause::Reads(spans) => format!("rt::Reads({})", slice(spans, span)),
            Clause::ReadsBeforeWrite(spans) => {
                format!("rt::ReadsBeforeWrite({})", slice(spans, span))
            }
            Clause::Together(together) => format!("rt::Together({})", span(&together)),
            Clause::WriteValues(pairs) => format!("rt::WriteValues(&{pairs:?})"),
            Clause::NoReplyFor(values) => format!("rt::NoReplyFor(&{values:?})"),
            // The rest hold only numbers, so their debug form is Rust.
            plain => format!("rt::{plain:?}"),
        }
    }

    fn expr(&self, from: Module, expr: Expr<'_>, number: Option<&Number>) -> String {
        let mut nodes = Vec::new();
        number
            .and_then(|number| number.conversion.expr())
            .inspect(|source| source.walk(&mut |node| nodes.push(node)));
        let ops: Vec<_> = expr.ops().iter().zip(nodes).collect();
        let ops = slice(&ops, |pair| match *pair {
            (Op::Flag(_), &model::Expr::Register(id)) => {
                format!("rt::Op::Flag({}.def())", self.constant_path(from, id))
            }
            (_, &model::Expr::Register(id)) => {
                format!("rt::Op::Input({}.def())", self.constant_path(from, id))
            }
            (Op::Lookup(entries), _) => format!("rt::Op::Lookup(&{entries:?})"),
            (plain, _) => format!("rt::Op::{plain:?}"),
        });
        format!("rt::Expr::new({ops})")
    }
}
