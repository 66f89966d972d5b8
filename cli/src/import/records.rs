//! Sorts the rows of a block into headings, registers and rows that continue the one above.

use super::blocks::Block;
use super::cell::access::Table;
use super::cell::address::{self, Bits};
use super::cell::values;
use super::columns::Columns;
use super::headers::Role;
use super::report::{Origin, Place, Report};
use super::sheet::{Row, Sheet};
use super::text::{is_blank, one_line, pattern, quote};

/// Anything longer is a remark.
const LONGEST_HEADING: usize = 80;

/// The cells of one register, with what the rows above say about it.
pub(super) struct Record {
    pub(super) origin: Origin,
    pub(super) row: Row,
    pub(super) group: String,
    /// The table that a heading or the sheet's name gives.
    pub(super) table: Option<Table>,
}

pub(super) fn read(
    block: &Block,
    columns: &Columns,
    sheet: &Sheet,
    sheet_index: usize,
    report: &mut Report,
) -> Vec<Record> {
    let origin = |row: &Row| Origin {
        place: Place {
            sheet: sheet_index,
            line: row.line,
        },
        text: row.text(),
        rows: 1,
    };
    let title = block
        .above
        .last()
        .filter(|row| is_heading(row, columns))
        .map(heading);
    let mut table = title
        .as_deref()
        .and_then(Table::named_in)
        .or_else(|| Table::named_in(&sheet.name));
    // One title over a table names the device. It is a heading only where others follow.
    let has_sections = block.above.first() != sheet.rows.first()
        || block.rows.iter().any(|row| is_heading(row, columns));
    let sheet_group = if report.sheets.len() > 1 {
        sheet.name.clone()
    } else {
        String::new()
    };
    let mut group = title.filter(|_| has_sections).unwrap_or(sheet_group);
    let mut unused_heading = None;
    let mut records: Vec<Record> = Vec::new();
    // Only the row right above can be continued.
    let mut is_open = false;
    for row in &block.rows {
        if let Some(last) = records
            .last_mut()
            .filter(|last| is_open && continues(row, &last.row, columns))
        {
            append(last, row, columns);
        } else if is_heading(row, columns) {
            group = heading(row);
            table = Table::named_in(&group).or(table);
            if let Some(outer) = unused_heading.replace(origin(row)) {
                report.found(format!(
                    "Heading on {}: {}",
                    report.place(outer.place),
                    quote(&outer.text)
                ));
            }
            is_open = false;
        } else if sheet.cells_can_shift && is_too_long(row, block) {
            report.reject(
                origin(row),
                "it has more cells than the header, so they may be in the wrong columns",
            );
            is_open = false;
        } else {
            let mut own = row.clone();
            if let Some(last) = records.last().filter(|_| is_open) {
                inherit_word(&mut own, &last.row, columns);
            }
            if let Some(named) = columns.cell(row, Role::Group) {
                group = one_line(named);
            }
            records.push(Record {
                origin: origin(row),
                row: own,
                group: group.clone(),
                table,
            });
            (unused_heading, is_open) = (None, true);
        }
    }
    if let Some(last) = unused_heading {
        report.reject(last, "it has no address");
    }
    records
}

/// A header may leave its last columns unnamed, but then many rows use them.
fn is_too_long(row: &Row, block: &Block) -> bool {
    let is_long = |row: &&Row| row.cells.len() > block.header.cells.len();
    is_long(&row) && (block.rows.len() < 4 || !block.rows.iter().take(20).all(|row| is_long(&row)))
}

fn heading(row: &Row) -> String {
    one_line(row.text().trim_matches(['#', '*', '=', '-', ':', ' ']))
}

fn is_heading(row: &Row, columns: &Columns) -> bool {
    let mut filled = row.filled();
    let (Some((column, text)), None) = (filled.next(), filled.next()) else {
        return false;
    };
    let is_hex = pattern!("^[0-9A-F]{1,4}$").is_match(text);
    let is_a_place = column == 0
        || matches!(
            columns.role(column),
            None | Some(Role::Address | Role::Name | Role::Group)
        );
    is_a_place
        && text.chars().count() <= LONGEST_HEADING
        && text.contains(char::is_alphabetic)
        && !is_hex
        && !address::is_address(text)
}

fn is_prose(role: Option<Role>) -> bool {
    matches!(role, Some(Role::Doc | Role::Values))
}

/// Whether a row only adds to the lists and prose of the one above. Merged cells repeat the rest.
fn continues(row: &Row, above: &Row, columns: &Columns) -> bool {
    let adds = |(column, cell)| {
        let role = columns.role(column);
        cell == above.cell(column)
            || is_prose(role)
            || role == Some(Role::Unit) && values::is_a_list(cell)
    };
    let is_new = |(column, cell): (usize, &str)| {
        !above.cell(column).lines().any(|line| line == cell) && cell != above.cell(column)
    };
    row.filled().all(adds) && row.filled().any(is_new)
}

fn append(record: &mut Record, row: &Row, columns: &Columns) {
    for (column, cell) in row.filled().filter(|(column, _)| {
        is_prose(columns.role(*column)) || columns.role(*column) == Some(Role::Unit)
    }) {
        let whole = cell_mut(&mut record.row, column);
        if !whole.lines().any(|line| line == cell) && whole != cell {
            *whole = format!("{whole}\n{cell}").trim().to_owned();
        }
    }
    record.origin.text += &format!(" | {}", row.text());
    record.origin.rows += 1;
}

/// A row that gives a bit but no address is part of the word above.
fn inherit_word(row: &mut Row, above: &Row, columns: &Columns) {
    const SHARED: [Role; 8] = [
        Role::Address,
        Role::Table,
        Role::Function,
        Role::Access,
        Role::Writable,
        Role::ReadOnly,
        Role::UnitId,
        Role::Model,
    ];
    let has_bits = columns
        .cell(row, Role::Bits)
        .and_then(Bits::parse)
        .is_some();
    if !has_bits
        || columns
            .cell(row, Role::Address)
            .is_some_and(|own| Some(own) != columns.cell(above, Role::Address))
    {
        return;
    }
    for role in SHARED {
        if columns.cell(row, role).is_none() {
            for column in columns
                .all(role)
                .filter(|column| !is_blank(above.cell(column.index)))
            {
                above
                    .cell(column.index)
                    .clone_into(cell_mut(row, column.index));
            }
        }
    }
}

fn cell_mut(row: &mut Row, column: usize) -> &mut String {
    row.cells
        .resize(row.cells.len().max(column + 1), String::new());
    &mut row.cells[column]
}
