//! Turns the cells of one row into an entry, or says why it cannot.

mod lists;
mod place;
mod scale;
mod shape;
mod values;

use super::cell::access::Functions;
use super::cell::factor;
use super::cell::kind::Class;
use super::columns::Columns;
use super::conventions::Conventions;
use super::entry::{Entry, Meaning};
use super::headers::Role;
use super::options::Options;
use super::records::Record;
use super::text::{is_blank, one_line, pattern, quote, words};
use crate::import::cell::access::yes_or_no;

const BIT_ORDER: &str = "Bits are counted from 0, the lowest";

pub(super) struct Reader<'a> {
    pub(super) record: &'a Record,
    pub(super) columns: &'a Columns,
    pub(super) conventions: &'a Conventions,
    pub(super) options: &'a Options,
}

impl Reader<'_> {
    pub(super) fn entry(&self) -> Result<Entry, String> {
        let mut notes = Vec::new();
        let title = one_line(&self.cells(Role::Name).collect::<Vec<_>>().join(" "));
        let reserved = is_reserved(&title)
            || title.is_empty() && self.record.row.filled().any(|(_, cell)| is_reserved(cell));
        let address = self.address()?;
        let functions = self.functions()?;
        let access = self.access(&functions, &mut notes)?;
        let table = self.table(address.start, access, &functions, &mut notes)?;
        let shape = if reserved {
            self.reserved_shape(address)?
        } else {
            self.shape(address, table, &mut notes)?
        };
        let mut entry = Entry {
            origin: self.record.origin.clone(),
            title,
            section: self.record.group.clone(),
            unit_id: self.cell(Role::UnitId).map(one_line).unwrap_or_default(),
            models: self.models()?,
            table,
            address: address.start,
            access,
            functions: if reserved {
                Functions::default()
            } else {
                functions
            },
            shape,
            meaning: Meaning::default(),
            fields: Vec::new(),
            label: self.cell(Role::Label).map(one_line).unwrap_or_default(),
            doc: Vec::new(),
            reserved,
            alias: false,
            notes,
        };
        if reserved {
            return Ok(entry);
        }
        self.cells(Role::Doc).for_each(|cell| entry.remark(cell));
        self.read_scale(&mut entry)?;
        self.read_values(&mut entry)?;
        self.heed_prose(&mut entry)?;
        Ok(entry)
    }

    /// Prose is never applied, but it can show that the other cells do not tell all.
    fn heed_prose(&self, entry: &mut Entry) -> Result<(), String> {
        if !entry.shape.is_integer() && entry.shape.class != Class::Float {
            return Ok(());
        }
        let prose = format!("{}; {}", entry.title, entry.doc.join("; "));
        let is_whole_word = entry.shape.words == 1 && entry.shape.bits.is_none();
        let is_untyped =
            is_whole_word && self.kind()?.is_none() && self.cell(Role::Signed).is_none();
        let other_type = pattern!(
            r"\b(signed|s complement|[su]?int ?(32|64)|s?int ?16|[su]32|s16|(32|64) ?bits?|float ?32|floating point|ieee|bcd|ascii)\b"
        );
        let said = words(&prose);
        if let Some(found) = other_type.find(&said).filter(|_| is_untyped) {
            return Err(format!(
                "it has no type, and its text says {}; give it one in the table",
                quote(found.as_str())
            ));
        }
        if !entry.meaning.is_scaled() && factor::is_mentioned_in(&prose) {
            entry.note("The text seems to mention a factor, which was not applied");
        }
        if is_whole_word && pattern!(r"(?i:\b(high|low|hi|lo|upper|lower) (word|16)|\b[ml]sw\b|\((high|low|hi|lo|h|l)\))|[ _]([HL]|HI|LO);").is_match(&prose) {
            entry.note("It seems to be half of a wider value, and was imported as a word of its own");
        }
        Ok(())
    }

    fn cell(&self, role: Role) -> Option<&str> {
        self.columns.cell(&self.record.row, role)
    }

    fn cells(&self, role: Role) -> impl Iterator<Item = &str> {
        self.columns.cells(&self.record.row, role)
    }

    /// The models whose columns are ticked; none if all are.
    fn models(&self) -> Result<Vec<String>, String> {
        let mut models = Vec::new();
        for column in self.columns.all(Role::Model) {
            let cell = self.record.row.cell(column.index);
            if !is_blank(cell)
                && yes_or_no(cell)
                    .ok_or_else(|| format!("the model mark {} is not understood", quote(cell)))?
            {
                models.push(column.name());
            }
        }
        match models.len() {
            ticked if ticked == self.columns.all(Role::Model).count() => Ok(Vec::new()),
            0 => Err("no model has it".into()),
            _ => Ok(models),
        }
    }
}

fn is_reserved(name: &str) -> bool {
    pattern!(r"^(reserved?|rsvd|spare|unused|not used|pad|padding|reserviert|frei|reservad[oa]|riservato|libre)( ?\d+| for future use)?$").is_match(&words(name))
}
