//! Ranges (`1~247`, `0 to 6553.5`), enum lists (`0=Off; 1=On`, JSON) and bit lists (`Bit0: Ready`).

use std::collections::{BTreeMap, HashSet};

use regsmith_codegen::model::{Ratio, parse_integer};

use super::address::Bits;
use super::number::{self, DECIMAL, DecimalMark};
use crate::import::text::{one_line, pattern, plain};

/// Raw values with the vendor's text for each.
pub(in crate::import) type Choices = Vec<(i128, String)>;

pub(in crate::import) struct Range {
    /// Lowest first.
    pub(in crate::import) ends: (Ratio, Ratio),
    pub(in crate::import) has_decimals: bool,
    /// The unit and any bracket that follow the numbers, in lower case.
    pub(in crate::import) suffix: String,
    /// Whether its bracket is one such as `(default 5)`, which is no part of `suffix`.
    pub(in crate::import) names_a_default: bool,
}

pub(in crate::import) fn range(cell: &str, mark: Option<DecimalMark>) -> Option<Range> {
    const SIGN: &str = r"(?:\(?[+-]\)? ?)?";
    const UNIT: &str = "[a-z%°]{0,4}?";
    const BETWEEN: &str = r"\.{2,3}|…|~|-|to|through|bis|a|à|/";
    let text = plain(cell);
    let text = pattern!(r"^\[([^,;]+)(?:, |; ?)([^,;]+)\]$").replace(&text, "$1..$2");
    let found = pattern!(format!(
        r"^\[?({SIGN}(?:0x[0-9a-f]+|{DECIMAL})) ?({UNIT}) ?({BETWEEN}) ?({SIGN}(?:0x[0-9a-f]+|{DECIMAL})) ?({UNIT})\]?(?: ?\(([^)]*)\))?$"
    ))
    .captures(&text)?;
    // `÷` separates a range in Italian tables and folds to `/`, which otherwise lists values.
    let is_a_list = &found[3] == "/" && !cell.contains('÷');
    let units_differ = !found[2].is_empty() && found[2] != found[5];
    if is_a_list || units_differ || found[5].starts_with(['k', 'h']) && found[5].len() == 1 {
        return None;
    }
    let (first, second) = (
        number::parse(&found[1], mark).ok()?,
        number::parse(&found[4], mark).ok()?,
    );
    let bracket = found.get(6).map_or("", |bracket| bracket.as_str());
    let names_a_default = pattern!(r"^(default[ :=]*[-\d.,]+|[-\d.,]+ default)$").is_match(bracket);
    Some(Range {
        ends: if first <= second {
            (first, second)
        } else {
            (second, first)
        },
        has_decimals: [1, 4]
            .iter()
            .any(|&end| number::has_decimals(&found[end], mark)),
        suffix: [&found[5], if names_a_default { "" } else { bracket }].concat(),
        names_a_default,
    })
}

/// Whether a cell has the form of a list of values or bits, though it may not be usable.
pub(in crate::import) fn is_a_list(cell: &str) -> bool {
    items(cell).is_some() || bit_names(cell).is_some()
}

/// The list in a cell, unless it could be read in another way.
pub(in crate::import) fn choices(cell: &str) -> Option<Choices> {
    let listed = items(cell)?;
    let mut choices = listed
        .iter()
        .map(|(key, text)| Some((parse_integer(key)?, one_line(text))))
        .collect::<Option<Choices>>()?;
    choices.sort_by_key(|(raw, _)| *raw);
    let distinct: HashSet<_> = choices.iter().map(|(raw, _)| raw).collect();
    let is_doubtful =
        distinct.len() < choices.len() || is_miscut(cell, &listed) || is_in_another_base(&listed);
    (!choices.is_empty() && !is_doubtful).then_some(choices)
}

/// Keys and texts, as the cell spells them.
fn items(cell: &str) -> Option<Vec<(String, String)>> {
    const KEY: &str = r"(?:^|[;,|/\n ])\s*(-?\d+|0[xX][0-9a-fA-F]+|\d[0-9a-fA-F]*[hH])";
    if let Ok(object) = serde_json::from_str::<BTreeMap<String, String>>(cell) {
        return Some(object.into_iter().collect());
    }
    // A list keeps to one sign, so the colon of `0=CT 100:5` is text.
    split(cell, pattern!(format!(r"{KEY} ?= ?()")))
        .or_else(|| split(cell, pattern!(format!(r"{KEY} ?[:：] ?()"))))
        // A dash also makes ranges, so it counts only before a letter.
        .or_else(|| split(cell, pattern!(r"(?:^|[;,\n])\s*(\d+) ?[-–] ?([A-Za-z])")))
}

/// Whether an item may be part of another, or no item at all.
fn is_miscut(cell: &str, listed: &[(String, String)]) -> bool {
    const KEY: &str = "(?i:0x)?[0-9A-Fa-f]{1,4}[hH]?";
    // `1-9=slow` and `A=Ten` hide in the text before them.
    let range = pattern!(r"[;,] ?\d+ ?(-|~|\.\.+) ?\d+|\d ?(-|~|\.\.+) ?\d+ ?[=:]");
    let item = pattern!(format!(
        r"[;,|\n]\s*({KEY} ?[=:：]|[A-F] ?[-–] ?[A-Za-z])|[ /]{KEY} ?=| \d+ ?[:：]\D"
    ));
    let hides_more = (listed.iter()).any(|(_, text)| range.is_match(text) || item.is_match(text));
    // In `1, 2=fast` only the last number would get the name.
    let shares_a_name = pattern!(r"[;\n] ?\d+ ?[,/] ?\d+ ?[=:]").is_match(cell);
    let cuts_a_ratio = pattern!(r"^\w+ ?[:：](?s:.*[^;,|\n\d ])?[ /]\d+:\d").is_match(cell);
    // `0-Max` and `1-FFFF` are ranges.
    let is_a_range = pattern!(r"^\d+ ?[-–]").is_match(cell)
        && (listed.len() == 1 || pattern!(r"[-–] ?[0-9A-F]*FF[hH]?\b").is_match(cell));
    hides_more || shares_a_name || cuts_a_ratio || is_a_range
}

/// Whether keys with no mark may be binary (`00, 01, 10`) or hexadecimal (`0010`, or `10` after `0FH`).
fn is_in_another_base(listed: &[(String, String)]) -> bool {
    let keys = || listed.iter().map(|(key, _)| key.as_str());
    let is_binary = listed.len() > 2 && keys().all(|key| pattern!("^[01]{2,}$").is_match(key));
    // Patterns such as 0xFFFF also stand among decimal keys.
    let has_hex = keys().any(|key| {
        key.parse::<i128>().is_err() && parse_integer(key).is_some_and(|raw| raw < 0x7FFF)
    });
    let may_be_hex = |key: &str| {
        key.parse::<u64>().is_ok_and(|raw| raw > 9)
            && (has_hex || key.len() >= 4 && key.starts_with('0'))
    };
    is_binary || keys().any(may_be_hex)
}

pub(in crate::import) fn bit_names(cell: &str) -> Option<Vec<(Bits, String)>> {
    let marks = pattern!(
        r"(?:^|[;,|\n ])\s*((?i:bits? ?|b)\d\d?(?: ?(?:-|~|\.\.) ?(?i:bit ?|b)?\d\d?)?) ?[=:：-] ?()"
    );
    let listed = split(cell, marks)?;
    listed
        .into_iter()
        .map(|(bits, text)| Some((Bits::parse(&bits)?, one_line(&text))))
        .collect()
}

/// Cuts a list at each of its `marks`, whose first group is a key and whose second starts the text.
fn split(cell: &str, marks: &regex_lite::Regex) -> Option<Vec<(String, String)>> {
    let found: Vec<_> = marks.captures_iter(cell).collect();
    let start = |mark: &regex_lite::Captures, group| mark.get(group).map_or(0, |part| part.start());
    if start(found.first()?, 0) != 0 {
        return None;
    }
    let ends = found
        .iter()
        .skip(1)
        .map(|next| start(next, 0))
        .chain([cell.len()]);
    let item = |(mark, end): (&regex_lite::Captures, usize)| {
        let text = cell
            .get(start(mark, 2)..end)?
            .trim_matches([' ', '\n', ';', ',', '|', '/']);
        (!text.is_empty()).then(|| (mark[1].to_owned(), text.to_owned()))
    };
    found.iter().zip(ends).map(item).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_keep_their_signs() {
        for (cell, low, high) in [
            ("1~247", 1, 247),
            ("-40 - -5", -40, -5),
            ("0-100 %", 0, 100),
            ("0 to -6", -6, 0),
            ("-5…+5", -5, 5),
            ("1÷9", 1, 9),
            ("[-1, 8]", -1, 8),
            ("0x00..0xFF", 0, 255),
        ] {
            let ends = range(cell, None).expect(cell).ends;
            assert_eq!(ends, (low.into(), high.into()), "{cell}");
        }
        for cell in ["30", "0/1", "1s-5min", "0-10k", "1-2-3"] {
            assert!(range(cell, None).is_none(), "{cell}");
        }
    }

    #[test]
    fn lists_give_each_value_its_text() {
        let expected = Some(vec![(0, "Off".to_owned()), (1, "On, slow".to_owned())]);
        for cell in [
            "0=Off;1=On, slow",
            "0: Off\n1: On, slow",
            "0 - Off, 1 - On, slow",
            r#"{"1": "On, slow", "0": "Off"}"#,
        ] {
            assert_eq!(choices(cell), expected, "{cell}");
        }
        for cell in [
            "0-100",
            "0=Off; 1-9=slow",
            "0=a; 0=b",
            "00=a 01=b 10=c",
            "Err:502",
            "see 1=x",
            "0000-FFFF",
            "0-Max",
            "0-Off, 1-FFFF",
            "0: CT 100:5; 1: CT 200:5",
            "8=Eight; 9=Nine; A=Ten; B=Eleven",
            "8-Eight, 9-Nine, A-Ten",
            "0001H: Run; 0002H: Stop; 10: Reset",
            "0001: Run; 0002: Stop; 0010: Reset",
        ] {
            assert_eq!(choices(cell), None, "{cell}");
        }
    }
}
