//! The rounds of `watch` as CSV, with a column for each value or field.

use regsmith_codegen::live::UNLISTED_BITS;
use regsmith_codegen::model::{Device, Format, Layout};

use super::{Reading, Shown};
use crate::client::target::Target;
use crate::terminal::printable;

pub(crate) fn header(device: &Device, targets: &[Target]) -> String {
    let names = targets.iter().flat_map(|target| columns(device, target));
    line("time", names.map(|name| text(&name)), "error".to_owned())
}

pub(crate) fn round(device: &Device, time: &str, readings: &[Reading]) -> String {
    let cells = readings.iter().flat_map(|reading| {
        let count = columns(device, &reading.target).len();
        reading
            .value
            .as_ref()
            .map_or_else(|| vec![String::new(); count], |own| cells(own, count))
    });
    let failure = super::table::failures(device, readings).unwrap_or_default();
    line(time, cells, text(&failure.replace('\n', "; ")))
}

fn columns(device: &Device, target: &Target) -> Vec<String> {
    let name = target.name(device);
    match device[target.register].format {
        Format::Layout(layout) if target.field.is_none() => field_columns(&name, &device[layout]),
        Format::Records(layout, count) => (1..=count)
            .flat_map(|record| field_columns(&format!("{name}[{record}]"), &device[layout]))
            .collect(),
        _ => vec![name],
    }
}

fn field_columns(name: &str, layout: &Layout) -> Vec<String> {
    let parts = layout.fields.iter().flat_map(|field| &field.number.parts);
    let covered: usize = parts
        .map(|bits| usize::from(bits.high - bits.low) + 1)
        .sum();
    let fields = layout.fields.iter().map(|field| field.name.as_str());
    let unlisted = (covered < layout.bytes * 8).then_some(UNLISTED_BITS);
    fields
        .chain(unlisted)
        .map(|field| format!("{name}.{field}"))
        .collect()
}

/// Exactly `count` cells: a value leaves out its unlisted bits while none is set.
fn cells(value: &Shown, count: usize) -> Vec<String> {
    let mut cells = match value {
        Shown::Fields(fields) => fields.iter().flat_map(|(_, own)| cells(own, 1)).collect(),
        Shown::Records(records) => records
            .iter()
            .flat_map(|own| cells(own, count / records.len()))
            .collect(),
        Shown::Missing => Vec::new(),
        Shown::Integer(integer, _) | Shown::Bits(integer) => vec![integer.to_string()],
        Shown::Real(real, _) => Vec::from_iter(real.digits()),
        Shown::Text(own) => vec![text(own)],
        _ => vec![text(&value.to_string())],
    };
    cells.resize(count, String::new());
    cells
}

/// Text that no spreadsheet takes for a formula, even one that splits at semicolons.
fn text(text: &str) -> String {
    let text = printable(text);
    let defused: Vec<_> = text
        .split(';')
        .map(|part| {
            match part
                .trim_start_matches([' ', '"'])
                .starts_with(['=', '+', '-', '@'])
            {
                true => format!("'{part}"),
                false => part.to_owned(),
            }
        })
        .collect();
    match defused.join(";") {
        text if text.contains([',', '"', ';']) => format!("\"{}\"", text.replace('"', "\"\"")),
        text => text,
    }
}

fn line(first: &str, cells: impl Iterator<Item = String>, last: String) -> String {
    let cells: Vec<_> = [first.to_owned()]
        .into_iter()
        .chain(cells)
        .chain([last])
        .collect();
    cells.join(",") + "\n"
}
