//! From the model to the runtime's description of a register.
//!
//! The Rust emitter prints these and the command line runs them, so the two cannot disagree.

use bumpalo::Bump;
use regsmith_runtime::define::{self as rt, Clause, Def, Kind, Op, Order};

use crate::model::{
    Bits, Conversion, Device, Expr, Field, Format, Function, LookupId, NoReply, Number, Operator,
    Ratio, Register, RegisterId, Shape, Source, WriteRule,
};
use crate::plan::{Planner, own_spans};

#[derive(Clone, Copy)]
pub(crate) struct Lower<'a> {
    pub(crate) device: &'a Device,
    pub(crate) planner: &'a Planner,
    pub(crate) arena: &'a Bump,
}

/// A checked device's constants fit `i64`.
fn terms(ratio: Ratio) -> (i64, i64) {
    (ratio.numerator() as i64, ratio.denominator() as i64)
}

impl<'a> Lower<'a> {
    pub(crate) fn register(self, id: RegisterId) -> Def<'a> {
        let (device, register) = (self.device, &self.device[id]);
        let mut clauses = Vec::new();
        if register.models != device.all_models() {
            clauses.push(Clause::Models(register.models.0));
        }
        let kind = match &register.format {
            Format::Number(number) => self.number(number, &mut clauses),
            Format::Text(text) => {
                clauses.extend(text.pad_with_spaces.then_some(Clause::SpacePadded));
                if text.per_word {
                    Kind::WideText(text.charset)
                } else {
                    Kind::PackedText(text.charset)
                }
            }
            Format::Ipv4 | Format::Layout(_) | Format::Records(..) => Kind::Unsigned,
        };
        self.reads(id, &mut clauses);
        if let Some(write) = &register.write {
            self.write(write, &mut clauses);
        }
        let def = match own_spans(device, register).first() {
            None => rt::derived(""),
            Some(span) => Def::new("", span.moved(span.address(), register.words), kind),
        };
        let def = match &register.write {
            Some(write) => def.write(write.function, write.address.wire),
            None => def,
        };
        self.finish(def.order(order_of(register)), clauses)
    }

    pub(crate) fn field(self, field: &Field) -> Def<'a> {
        let mut clauses = Vec::new();
        let kind = self.number(&field.number, &mut clauses);
        self.finish(Def::field("", kind), clauses)
    }

    /// Gives `def` its clauses. A single run of bits needs none.
    fn finish(self, mut def: Def<'a>, mut clauses: Vec<Clause<'a>>) -> Def<'a> {
        let is_run = |clause: &Clause<'_>| matches!(clause, Clause::Bits(..));
        let mut runs = clauses.iter().copied().filter(is_run);
        if let (Some(Clause::Bits(low, high)), None) = (runs.next(), runs.next()) {
            def = def.bits(low, high);
            clauses.retain(|clause| !is_run(clause));
        }
        def.with(self.arena.alloc_slice_copy(&clauses))
    }

    fn reads(self, id: RegisterId, clauses: &mut Vec<Clause<'a>>) {
        let Self {
            device,
            planner,
            arena,
        } = self;
        let register = &device[id];
        let is_apart = matches!(register.source, Source::Apart(_));
        if is_apart {
            let addresses = arena
                .alloc_slice_fill_iter(register.addresses().iter().map(|address| address.wire));
            clauses.push(Clause::Apart(
                addresses,
                arena.alloc_slice_copy(&planner.plan_own(device, id)),
            ));
        }
        let has_inputs = !device.inputs_of(id).is_empty();
        if register.access.readable() && (has_inputs || matches!(register.source, Source::Derived))
        {
            clauses.push(Clause::Reads(arena.alloc_slice_copy(&planner.plan(
                device,
                register.models,
                [id],
            ))));
        }
        if has_inputs && register.access.writable() {
            clauses.push(Clause::ReadsBeforeWrite(
                arena.alloc_slice_copy(&planner.plan_before_write(device, id)),
            ));
        }
        if has_inputs || is_apart {
            clauses.extend(planner.together(device, id).map(Clause::Together));
        }
    }

    fn write(self, write: &WriteRule, clauses: &mut Vec<Clause<'a>>) {
        if !write.values.is_empty() {
            clauses.push(Clause::WriteValues(
                self.arena.alloc_slice_copy(&write.values),
            ));
        }
        match &write.no_reply {
            NoReply::Never => {}
            NoReply::Always => clauses.push(Clause::NoReply),
            NoReply::For(values) => {
                clauses.push(Clause::NoReplyFor(self.arena.alloc_slice_copy(values)))
            }
        }
        let modbus = &self.device.modbus;
        if write.pause > modbus.pause.max(modbus.write_pause) {
            clauses.push(Clause::Pause(
                write.pause.as_millis().try_into().unwrap_or(u16::MAX),
            ));
        }
    }

    fn number(self, number: &Number, clauses: &mut Vec<Clause<'a>>) -> Kind {
        clauses.extend(number.parts.iter().map(
            |&Bits {
                 bytes,
                 little_endian,
                 low,
                 high,
             }| match bytes {
                None => Clause::Bits(low, high),
                Some((first, last)) if little_endian && first != last => {
                    Clause::LittleEndian(first, last, low, high)
                }
                Some((first, last)) => Clause::BigEndian(first, last, low, high),
            },
        ));
        match &number.conversion {
            Conversion::None | Conversion::Enum(_) => {}
            Conversion::Linear { scale, .. } if *scale == Ratio::ONE => {}
            Conversion::Linear { scale, .. } => {
                clauses.push(Clause::Scale(terms(*scale).0, terms(*scale).1))
            }
            Conversion::ScaledBy { scale, .. } => clauses.push(Clause::ScaledBy(self.expr(scale))),
            Conversion::Formula(expr) => clauses.push(Clause::Formula(self.expr(expr))),
            Conversion::Lookup(id) => clauses.push(Clause::Lookup(self.lookup(*id))),
        }
        if let Conversion::Linear { offset, .. } | Conversion::ScaledBy { offset, .. } =
            number.conversion
            && offset != Ratio::ZERO
        {
            clauses.push(Clause::Offset(terms(offset).0, terms(offset).1));
        }
        clauses.extend(match (number.raw_range, number.range) {
            (Some((min, max)), _) if max > i64::MAX.into() => {
                Some(Clause::WideRange(min as u64, max as u64))
            }
            (Some((min, max)), _) => Some(Clause::Range(min as i64, max as i64)),
            (None, range) => range.map(|(min, max)| Clause::Limits(min.to_f64(), max.to_f64())),
        });
        if !number.missing.is_empty() {
            clauses.push(Clause::Missing(
                self.arena.alloc_slice_copy(&number.missing),
            ));
        }
        if let Some(special) = number.special {
            let patterns = self.device[special]
                .values
                .iter()
                .map(|value| value.raw as u64);
            clauses.push(Clause::Special(self.arena.alloc_slice_fill_iter(patterns)));
        }
        number.encoding.kind(number.primitive)
    }

    fn lookup(self, id: LookupId) -> &'a [(i64, i64, i64)] {
        let entries = self.device[id].entries.iter();
        self.arena.alloc_slice_fill_iter(
            entries.map(|&(raw, value)| (raw, terms(value).0, terms(value).1)),
        )
    }

    fn expr(self, expr: &Expr) -> rt::Expr<'a> {
        let mut ops = Vec::new();
        expr.walk(&mut |node| ops.push(self.op(node)));
        rt::Expr::new(self.arena.alloc_slice_copy(&ops))
    }

    fn op(self, node: &Expr) -> Op<'a> {
        match *node {
            Expr::Constant(ratio) => Op::Const(terms(ratio).0, terms(ratio).1),
            Expr::Raw => Op::Raw,
            Expr::Register(id) => {
                let def = self.arena.alloc(self.register(id));
                let shape = self.device[id]
                    .format
                    .number()
                    .map(|number| self.device.shape(number));
                if shape == Some(Shape::Bool) {
                    Op::Flag(def)
                } else {
                    Op::Input(def)
                }
            }
            Expr::Lookup(id, _) => Op::Lookup(self.lookup(id)),
            Expr::Negate(_) => Op::Neg,
            Expr::Binary(Operator::Add, ..) => Op::Add,
            Expr::Binary(Operator::Subtract, ..) => Op::Sub,
            Expr::Binary(Operator::Multiply, ..) => Op::Mul,
            Expr::Binary(Operator::Divide, ..) => Op::Div,
            Expr::Binary(Operator::Min, ..) => Op::Min,
            Expr::Binary(Operator::Max, ..) => Op::Max,
            Expr::Call(Function::Floor, _) => Op::Floor,
            Expr::Call(Function::Ceil, _) => Op::Ceil,
            Expr::Call(Function::Round, _) => Op::Round,
            Expr::Call(Function::Abs, _) => Op::Abs,
            Expr::Call(Function::Pow10, _) => Op::Pow10,
        }
    }
}

/// The part of a register's order that has any effect on it.
pub(crate) fn order_of(register: &Register) -> Order {
    let is_bytes = match register.format {
        Format::Text(_) | Format::Records(..) => true,
        Format::Number(_) | Format::Ipv4 | Format::Layout(_) => false,
    };
    let orders_words =
        register.words > 1 && !is_bytes && matches!(register.source, Source::Adjacent(_));
    match (
        register.order.swaps_bytes() && register.words > 0,
        orders_words,
    ) {
        (_, true) => register.order,
        (true, false) => Order::Badc,
        (false, false) => Order::Abcd,
    }
}
