//! Helpers that serve any register or device, with the bounds that a program writes on them.

use regsmith_runtime::link::{Framer, Observer, Port};
use regsmith_runtime::{
    Array, Bus, CanRead, CanWrite, Client, Device, Error, Family, Group, GroupValues, GroupWords,
    Has, Integer, Link, Member, Only, Readable, Register, Scope, Value, ValueError, Writable,
};

use crate::Outcome;
use crate::frozen::{Frozen, Large, live, settings};
use crate::support::{UNIT, simulator};

fn at_factory_unit<D: Device + Default, P: Port, F: Framer, O: Observer>(
    bus: Bus<P, F, O>,
) -> Client<D, impl Link<Error = P::Error>> {
    Client::new(bus, <D::Family as Family>::UNIT_ID)
}

fn read<D: Has<R::Scope>, L: Link, R: Readable>(
    client: &mut Client<D, L>,
    what: R,
) -> Result<R::Value, Error<L::Error>> {
    client.read(what)
}

fn write<D: Has<W::Scope>, L: Link, W: Writable>(
    client: &mut Client<D, L>,
    what: W,
    value: W::Input<'_>,
) -> Result<(), Error<L::Error>> {
    client.write(what, value)
}

fn measure<L: Link>(
    client: &mut Client<Large, L>,
    what: impl Readable<Scope = Frozen, Value = f64>,
) -> Result<f64, Error<L::Error>> {
    client.read(what)
}

/// Writes a register and gives what it held before.
fn replace<D: Has<S>, L: Link, S: Scope, T: Value, A: CanRead + CanWrite, I>(
    client: &mut Client<D, L>,
    register: Register<S, T, A, I>,
    value: T::Input<'_>,
) -> Result<T, Error<L::Error>> {
    let before = client.read(register)?;
    client.write(register, value)?;
    Ok(before)
}

fn steps<D: Has<S>, L: Link, S: Scope, T, A: CanRead, I: Integer>(
    client: &mut Client<D, L>,
    register: Register<S, T, A, I>,
) -> Result<i128, Error<L::Error>> {
    client.read(register.raw()).map(Into::into)
}

fn snapshot<D: Has<S>, L: Link, S: Scope, T: GroupValues>(
    client: &mut Client<D, L>,
    group: Group<S, T>,
) -> Result<GroupWords<S, T>, Error<L::Error>> {
    client.read(group.raw())
}

fn show<T: GroupValues, M: Member>(
    words: &GroupWords<Frozen, T>,
    member: M,
) -> Result<String, ValueError>
where
    M::Scope: Scope<Family = Frozen>,
{
    let value: M::Value = words.get(member)?;
    Ok(format!("{value:?}"))
}

fn length<E, const N: usize, const WORDS: usize>(array: Array<E, N, WORDS>) -> usize {
    array.elements().len()
}

fn name_of_optional<F, const MODELS: u64, T, A, I>(
    register: Register<Only<F, MODELS>, T, A, I>,
) -> &'static str {
    register.name()
}

pub fn run() -> Outcome {
    let mut device: Client<Large, _> = at_factory_unit(simulator()?.link());
    assert_eq!(device.unit(), UNIT);
    assert_eq!(read(&mut device, live::MAINS)?, 400);
    assert_eq!(measure(&mut device, live::VOLTAGE)?, 230.4);
    assert_eq!(steps(&mut device, live::POWER)?, -1250);

    write(&mut device, settings::TAG, "B2")?;
    assert_eq!(replace(&mut device, settings::TAG, "C3")?, "B2");

    let words = snapshot(&mut device, settings::ALL)?;
    assert_eq!(show(&words, settings::TAG)?, r#""C3""#);
    assert_eq!(show(&words, settings::RELAY)?, "[true, false]");

    assert_eq!(length(settings::RELAY), 2);
    assert_eq!(name_of_optional(live::BATTERY), "live.battery");
    Ok(())
}
