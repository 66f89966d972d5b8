//! `regsmith write`.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use regsmith_codegen::model::{Device, RegisterId};
use regsmith_runtime::frame::{Frame, MAX_FRAME};
use regsmith_runtime::{Framing, MAX_PDU, Unsupported};

use crate::client::Codec;
use crate::client::assignment::{Assignment, Encoded, encode_all};
use crate::client::fetch::Round;
use crate::client::link::LinkArgs;
use crate::client::model::named_model;
use crate::client::session::{Failure, FailureKind, Session};
use crate::error::{Error, Result};
use crate::show::{self, Progress};
use crate::terminal::{self, printable};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A spec file, or the name of a built-in spec
    spec: PathBuf,
    /// Written in order: `delay=0.5`, `mode=auto`, `register.field=on`, `window[1.2]=230`
    #[arg(value_name = "NAME=VALUE", required = true, value_parser = split_assignment)]
    assignments: Vec<(String, String)>,
    /// The model, where the device cannot say
    #[arg(long, value_name = "NAME")]
    model: Option<String>,
    /// Print the frames and write nothing; the link may be left out
    #[arg(long)]
    dry_run: bool,
    /// Write hazards without asking
    #[arg(short, long)]
    yes: bool,
    #[command(flatten)]
    link: LinkArgs,
}

pub(super) fn split_assignment(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text
        .split_once('=')
        .ok_or("expected NAME=VALUE, with no space round the `=`")?;
    Ok((name.trim().to_owned(), value.to_owned()))
}

pub(crate) fn run(args: Args) -> Result {
    if !args.dry_run {
        args.link.require()?;
    }
    let spec = crate::spec::load(&args.spec)?;
    let (device, codec) = (spec.device(), Codec::new(spec.device()));
    let model = named_model(device, args.model.as_deref())?;
    let assignments = Assignment::parse_all(&codec, &args.assignments)?;
    let require_on = |model| {
        assignments
            .iter()
            .try_for_each(|own| own.target().require_on(device, model))
    };
    model.map_or(Ok(()), require_on)?;
    let (modbus, link) = (&device.modbus, &args.link);
    if link.unit(modbus) == 0 && !link.is_broadcast(modbus) && link.framing(modbus) != Framing::Tcp
    {
        return Err(Error::failed(Unsupported::UnitZero));
    }
    let must_ask = !args.dry_run
        && !args.yes
        && assignments
            .iter()
            .any(|own| !device.hazards_of(own.target().register).is_empty());
    if must_ask && !(io::stdin().is_terminal() && io::stderr().is_terminal()) {
        let warnings = warnings(
            device,
            assignments.iter().map(|own| (own, own.as_typed(device))),
        );
        return Err(Error::failed(format!(
            "a hazard needs --yes where there is no terminal to ask on; nothing was written\n{warnings}"
        )));
    }

    let has_questions =
        model.is_none() || assignments.iter().any(|own| !own.needs(&codec).is_empty());
    let connects = !args.dry_run || (link.is_given() && has_questions);
    let mut session = connects
        .then(|| Session::open(&spec, &codec, link, model))
        .transpose()?;
    session
        .as_ref()
        .map_or(Ok(()), |session| require_on(session.model))?;
    let encoded = encode_all(&codec, &assignments, |needs| match &mut session {
        Some(session) if !link.is_broadcast(modbus) => {
            Round::new(session, Progress::hidden()).words(needs)
        }
        _ => Err(cannot_read(device, needs, link.is_broadcast(modbus))),
    });
    let encoded = encoded.map_err(|failure| {
        let cause = session
            .as_ref()
            .map_or(failure.to_string(), |own| own.advise(&failure));
        Error::failed(format!("{cause}\nnothing was written"))
    })?;

    let summaries = || {
        assignments
            .iter()
            .zip(encoded.iter().map(|own| own.summary.clone()))
    };
    match session.as_mut().filter(|_| !args.dry_run) {
        Some(session) => {
            if must_ask {
                confirm(&warnings(device, summaries()))?;
            }
            send_all(session, &assignments, encoded, must_ask)
        }
        None => {
            terminal::note(&warnings(device, summaries()));
            print_frames(&codec, link, &assignments, &encoded)
        }
    }
}

fn cannot_read(device: &Device, needs: &[RegisterId], is_broadcast: bool) -> Failure {
    let names: Vec<_> = needs
        .iter()
        .map(|&id| format!("`{}`", device.full_name(id)))
        .collect();
    let why = match is_broadcast {
        true => "a broadcast cannot read",
        false => "there is no link; pass --tcp, --serial or --sim",
    };
    Failure::other(format!(
        "{} must be read first, and {why}",
        names.join(" and ")
    ))
}

fn warnings<'a>(
    device: &Device,
    assignments: impl Iterator<Item = (&'a Assignment, String)>,
) -> String {
    let mut text = String::new();
    for (assignment, summary) in assignments {
        for hazard in device.hazards_of(assignment.target().register) {
            text += &format!(
                "hazard: {}\n  {}\n",
                printable(&summary),
                printable(hazard.trim())
            );
        }
    }
    text
}

fn confirm(warnings: &str) -> Result {
    terminal::note(warnings);
    terminal::eprint("Write? [y/N] ");
    let mut answer = String::new();
    io::stdin().read_line(&mut answer).map_err(Error::failed)?;
    match answer.trim().to_ascii_lowercase().as_str() {
        "y" | "yes" => Ok(()),
        _ => Err(Error::failed("nothing was written")),
    }
}

fn print_frames(
    codec: &Codec<'_>,
    link: &LinkArgs,
    assignments: &[Assignment],
    encoded: &[Encoded],
) -> Result {
    let modbus = &codec.device().modbus;
    let (unit, framing) = (link.unit(modbus), link.framing(modbus));
    let (mut text, mut transaction) = (String::new(), 0_u16);
    for (assignment, Encoded { words, summary }) in assignments.iter().zip(encoded) {
        text += &format!("{}\n", printable(summary));
        let target = assignment.target();
        let selectors = target.selectors().map(|own| (own.selector, &own.words));
        for (id, words) in selectors.chain([(target.register, words)]) {
            codec.write_requests(id, words, |request| {
                let (mut pdu, mut bytes) = ([0; MAX_PDU], [0; MAX_FRAME]);
                let pdu = request.encode(&mut pdu).map_err(Error::failed)?;
                transaction = transaction.wrapping_add(1);
                let frame = Frame {
                    transaction,
                    unit,
                    pdu,
                };
                let bytes = frame.encode(framing, &mut bytes).map_err(Error::failed)?;
                text += &format!("  {}\n", show::frame(framing, bytes));
                Ok::<_, Error>(())
            })?;
        }
    }
    terminal::print(&text)
}

/// Stops at the first failure, and says what became of every assignment.
fn send_all(
    session: &mut Session<'_>,
    assignments: &[Assignment],
    encoded: Vec<Encoded>,
    has_waited: bool,
) -> Result {
    let device = session.device();
    // A closed pipe must not stop the writes halfway.
    let (mut outcome, mut printed) = (Ok(()), Ok(()));
    for (index, (assignment, mut encoded)) in assignments.iter().zip(encoded).enumerate() {
        let is_stale = has_waited || index > 0;
        let status = match outcome
            .is_ok()
            .then(|| send(session, assignment, &mut encoded, is_stale))
        {
            None => "not sent",
            Some(Ok(true)) => "written",
            Some(Ok(false)) => "sent",
            Some(Err((status, failure))) => {
                let mut message = format!(
                    "{}: {}",
                    assignment.as_typed(device),
                    session.advise(&failure)
                );
                match &device[assignment.target().register].set_when {
                    _ if status == "unknown" => {
                        message +=
                            "\nthe device may have taken it: read it before you write it again"
                    }
                    Some(state) if failure.kind == FailureKind::Refused => {
                        message += &format!("\nthe device takes it only when {state}");
                    }
                    _ => {}
                }
                outcome = Err(Error::Failed(message));
                status
            }
        };
        printed = printed.and(terminal::print(&format!(
            "{status:8}  {}\n",
            printable(&encoded.summary)
        )));
    }
    outcome.and(printed)
}

/// Tells whether the device confirmed the write, or else what became of it and why.
fn send(
    session: &mut Session<'_>,
    assignment: &Assignment,
    encoded: &mut Encoded,
    is_stale: bool,
) -> Result<bool, (&'static str, Failure)> {
    let (codec, target) = (session.codec, assignment.target());
    let not_sent = |failure| ("not sent", failure);
    let needs = assignment.needs(codec);
    // The bits that it keeps may have changed since they were read.
    if is_stale
        && needs.contains(&target.register)
        && !session.link.is_broadcast(&codec.device().modbus)
    {
        let fresh = Round::new(session, Progress::hidden())
            .words(&needs)
            .map_err(not_sent)?;
        *encoded = assignment.encode(codec, &fresh).map_err(not_sent)?;
    }
    for own in target.selectors() {
        let context = format!("cannot set `{}`", codec.device()[own.selector].name);
        session
            .write(own.selector, &own.words)
            .map_err(|failure| not_sent(failure.within(context)))?;
    }
    session
        .write(target.register, &encoded.words)
        .map_err(|failure| match failure.kind {
            _ if failure.may_have_acted => ("unknown", failure),
            FailureKind::Refused => ("refused", failure),
            _ => not_sent(failure),
        })
}
