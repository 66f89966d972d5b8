//! Every public item of the libraries, and every kind of generated item, used as a program would.
//!
//! It is one binary because linking takes longer than running.

mod async_clients;
mod clients;
mod devices;
mod embedded;
mod errors;
mod format_1;
mod frames;
mod generator;
mod generic;
mod handles;
mod links;
mod ports;
mod requests;
mod serialized;
mod servers;
mod settings;
mod simulator;
mod support;
mod traits;
mod values;

mod built {
    regsmith_runtime::include_drivers!();
}

use built::{frozen, soft_starter};

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

#[tokio::main(flavor = "current_thread")]
async fn main() -> Outcome {
    requests::run()?;
    frames::run()?;
    settings::run()?;
    format_1::run()?;
    values::run()?;
    serialized::run()?;
    handles::run()?;
    generic::run()?;
    clients::run()?;
    async_clients::run().await?;
    errors::run()?;
    links::run().await?;
    ports::run().await?;
    embedded::run().await?;
    simulator::run()?;
    servers::run().await?;
    devices::run()?;
    generator::run()
}
