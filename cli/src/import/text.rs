//! Cell text made safe to show, compare and use as a name.

use deunicode::deunicode;
use heck::ToSnakeCase;

/// A regular expression that is compiled once.
macro_rules! pattern {
    ($source:expr) => {{
        static PATTERN: std::sync::LazyLock<regex_lite::Regex> =
            std::sync::LazyLock::new(|| regex_lite::Regex::new(&$source).expect("a valid pattern"));
        &*PATTERN
    }};
}
pub(super) use pattern;

const LONGEST_NAME: usize = 64;
const LONGEST_QUOTE: usize = 40;
/// Where a name reads better than plain transliteration gives.
const SPELLINGS: [(char, &str); 9] = [
    ('ä', "ae"),
    ('ö', "oe"),
    ('ü', "ue"),
    ('Ä', "Ae"),
    ('Ö', "Oe"),
    ('Ü', "Ue"),
    ('\'', ""),
    ('’', ""),
    ('°', " "),
];

/// Trims a cell and drops what could steer a terminal or hide text. Line breaks become `\n`.
pub(super) fn clean(cell: &str) -> String {
    let kept: String = cell
        .replace("\r\n", "\n")
        .chars()
        .filter_map(|letter| match letter {
            '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
            '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => None,
            '\u{2060}'..='\u{2069}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}' => None,
            _ if letter.is_whitespace() => Some(' '),
            _ if letter.is_control() => None,
            _ => Some(letter),
        })
        .collect();
    kept.trim().to_owned()
}

pub(super) fn one_line(text: &str) -> String {
    clean(text).split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A cell as a message shows it.
pub(super) fn quote(text: &str) -> String {
    let line = one_line(text);
    match line.char_indices().nth(LONGEST_QUOTE) {
        Some((end, _)) => format!("`{}…`", &line[..end]),
        None => format!("`{line}`"),
    }
}

/// A flag and its value, safe to paste into a shell.
pub(super) fn flag(name: &str, value: &str) -> String {
    let value = one_line(value);
    if pattern!(r"^[\w.][\w.=-]*$").is_match(&value) {
        format!("--{name} {value}")
    } else {
        format!("--{name}='{}'", value.replace('\'', r"'\''"))
    }
}

/// Lower-case ASCII words with single spaces between them, for matching against a vocabulary.
pub(super) fn words(text: &str) -> String {
    let ascii = deunicode(text).to_ascii_lowercase();
    let words = ascii.split(|letter: char| !letter.is_ascii_alphanumeric());
    words
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

/// Lower case on one line, with typographic and full-width signs in their ASCII form.
pub(super) fn plain(text: &str) -> String {
    let fold = |letter| match letter {
        '−' | '–' | '—' | '‐' | '‑' => '-',
        '×' | '·' => '*',
        '÷' => '/',
        '〜' => '~',
        '’' => '\'',
        '！'..='～' => char::from_u32(letter as u32 - 0xFEE0).unwrap_or(letter),
        _ => letter,
    };
    with_carets(&one_line(text))
        .chars()
        .map(fold)
        .collect::<String>()
        .to_lowercase()
}

/// Spells `10⁻²` as `10^-2`, and leaves `m³` alone.
pub(super) fn with_carets(text: &str) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
    let power = |found: &regex_lite::Captures| format!("{}^{}", &found[1], deunicode(&found[2]));
    pattern!(r"(\d) ?([⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
        .replace_all(text, power)
        .into_owned()
}

/// Whether a cell is empty or holds only a stand-in for nothing.
pub(super) fn is_blank(cell: &str) -> bool {
    cell.is_empty()
        || cell.len() < 10
            && pattern!(r"^(-+|/|\\|n/a|n\.a\.|na|none|null)$").is_match(&plain(cell))
}

/// A snake-case name, cut at a word if it is long. Empty if the text has no letter or digit.
pub(super) fn identifier(text: &str) -> String {
    let spelled = pattern!("([aouAOU])\u{308}")
        .replace_all(text, "${1}e")
        .into_owned();
    let spelled = SPELLINGS
        .iter()
        .fold(spelled, |text, (from, to)| text.replace(*from, to));
    // Units such as kWh are one word, not camel case.
    let ascii = deunicode(&spelled);
    let ascii = pattern!(r"\b[km][A-Z][A-Za-z]{0,3}\b")
        .replace_all(&ascii, |unit: &regex_lite::Captures| unit[0].to_lowercase());
    let mut name = ascii.to_snake_case();
    if name.len() > LONGEST_NAME {
        name.truncate(name[..=LONGEST_NAME].rfind('_').unwrap_or(LONGEST_NAME));
    }
    name
}

/// Whether a name says all that the text does.
pub(super) fn says_the_same(name: &str, text: &str) -> bool {
    text.is_ascii()
        && !text.contains(['+', '<', '>', '%', '='])
        && name.replace('_', "") == words(text).replace(' ', "")
}

pub(super) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
