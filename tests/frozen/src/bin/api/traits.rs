//! The standard traits of each type, which a program's own derives and threads depend on.

use std::error::Error as StdError;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::io;

use regsmith_runtime::frame::{Frame, FrameError, ParsedRequest};
use regsmith_runtime::link::{
    Ascii, EmbeddedAsyncPort, EmbeddedPort, Rtu, SerialPort, Tcp, TcpPort, TokioSerialPort,
    TokioTcpPort, Traffic,
};
use regsmith_runtime::{
    AsyncClient, BadReply, Bus, Client, Encoded, Entry, Error, Exception, Field, Framing, Group,
    GroupWords, Identity, LinkError, LocalLink, Log, Parity, R, RW, Raw, RawGroup, RawRegister,
    Register, RegisterField, Reply, ReplyError, Request, SerialSettings, SettingError,
    SharedAsyncLink, SharedLink, Table, Text, Unsupported, ValueError, ValueErrorKind, W,
};
use regsmith_sim as sim;

use crate::frozen::settings::{Delay, Options, Settings};
use crate::frozen::{Frozen, Large, Model, Sample, State};

/// Each type has the traits on its left, and is `Debug`, `Send` and `Unpin`.
macro_rules! implemented {
    ($([$($bounds:tt)*] $($name:ty),+;)*) => {$(
        const _: () = {
            const fn check<T: Debug + Send + Unpin + $($bounds)*>() {}
            $(check::<$name>();)+
        };
    )*};
}

implemented! {
    [Sync + Copy + Ord + Hash + Display] Table;
    [Sync + Copy + Eq + Hash + Display] Framing, SerialSettings, Text<8>, Model, State;
    [Sync + Copy + Eq + Hash + Default] Frozen, Large;
    [Sync + Copy + Eq + Hash] Parity, ValueErrorKind;
    [Sync + Copy + Eq] Request<'static>, Reply<'static>, Frame<'static>, ParsedRequest<'static>,
        Traffic<'static>, Rtu, Ascii, Tcp, sim::Fault;
    [Sync + Copy + PartialEq + Display] Delay;
    [Sync + Copy + PartialEq + Default] Options, Sample;
    [Sync + Copy + PartialEq] Settings;

    [Sync + Copy + Eq + StdError] Exception, BadReply, Unsupported, ReplyError, FrameError,
        SettingError, LinkError<u8>;
    [Sync + Copy + PartialEq + StdError] ValueError, Error<u8>;
    [Sync + StdError] Error<io::Error>, LinkError<io::Error>;
    [Sync + Clone + StdError] regsmith_codegen::Error, sim::SpecError;
    [Sync + Clone + Eq + StdError] sim::Error;

    [Sync + Copy] Register<Frozen, f64, R>, Register<Frozen, u16, W>, RawRegister<Frozen, u16, RW>,
        Field<Options, bool>, RegisterField<Frozen, Options, Raw<u8>, RW>, Group<Frozen, Settings>,
        RawGroup<Frozen, Settings>, Entry<Frozen, i16, RW, 2>, Log<Frozen, u16>,
        Identity<Frozen, Model>, sim::Event<'static>;
    [Sync + Clone] Encoded<f64, RW>, GroupWords<Frozen, Settings>,
        Client<Frozen, SharedLink<Bus<TcpPort>>>, AsyncClient<Model, SharedAsyncLink<Bus<TokioTcpPort>>>,
        regsmith_codegen::Spec, regsmith_codegen::Docs, sim::Simulator;
    [Sync + Clone + Eq + Display] sim::LoggedRequest;
    [Sync + Clone + PartialEq + Display] sim::Value;

    [Sync] Bus<TcpPort>, Bus<TokioTcpPort>, sim::SimLink, sim::TcpServer, sim::SerialServer;
    [Sized] Bus<SerialPort>, Bus<TokioSerialPort>, LocalLink<Bus<TcpPort>>, EmbeddedPort<(), ()>,
        EmbeddedAsyncPort<(), (), ()>;
}

const _: () = {
    const fn handle<T: Debug + Send + Sync + Copy>(_: T) {}
    handle(crate::frozen::settings::RELAY);
    handle(crate::frozen::live::MAINS);
};
