//! Text from a file as people's editors save it.

use crate::error::Problems;

/// The text of `bytes`, with no byte-order mark and with `\n` ending each line.
///
/// Bytes that are not Unicode are a problem: nothing in a file says which code page it is in.
pub(crate) fn decode(bytes: &[u8], problems: &mut Problems) -> String {
    let (text, encoding) = match bytes {
        // A file starts with a mark or with ASCII, so its zero bytes give the encoding away.
        [0xFF, 0xFE, 0, 0, ..] | [_, 0, 0, 0, ..] => (utf32(bytes, u32::from_le_bytes), "UTF-32"),
        [0, 0, _, _, ..] => (utf32(bytes, u32::from_be_bytes), "UTF-32"),
        [0xFF, 0xFE, ..] | [_, 0, ..] => (utf16(bytes, u16::from_le_bytes), "UTF-16"),
        [0xFE, 0xFF, ..] | [0, _, ..] => (utf16(bytes, u16::from_be_bytes), "UTF-16"),
        _ => (
            String::from_utf8(bytes.to_vec())
                .map_err(|_| String::from_utf8_lossy(bytes).into_owned()),
            "UTF-8",
        ),
    };
    let is_valid = text.is_ok();
    let (Ok(text) | Err(text)) = text;
    // DOS programs end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches('\x1A');
    let text = text.replace("\r\n", "\n").replace('\r', "\n");

    if !is_valid {
        let start = text.find(char::REPLACEMENT_CHARACTER).unwrap_or(text.len());
        problems.add(start..start + 3, format!("the file is not valid {encoding}")).hint(match encoding {
            "UTF-8" => "it seems to be in a legacy code page such as Windows-1252, which cannot be told from the others; save it as UTF-8",
            _ => "it is damaged or is not text; save it as UTF-8",
        });
    } else if let Some((start, character)) = text
        .char_indices()
        .find(|&(_, character)| is_forbidden(character))
    {
        problems
            .add(
                start..start + character.len_utf8(),
                format!(
                    "the file has the control character U+{:04X}",
                    u32::from(character)
                ),
            )
            .hint("delete it; only printable text is allowed");
    }
    text
}

fn is_forbidden(character: char) -> bool {
    character.is_control() && !matches!(character, '\n' | '\t' | '\u{85}')
}

/// The text, or as an error the text with a replacement for each bad character.
fn collect(characters: impl Iterator<Item = Option<char>>, rest: &[u8]) -> Result<String, String> {
    let mut is_valid = rest.is_empty();
    let text = characters.inspect(|character| is_valid &= character.is_some());
    let text = text
        .map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect();
    if is_valid { Ok(text) } else { Err(text) }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let (units, rest) = bytes.as_chunks();
    collect(
        char::decode_utf16(units.iter().copied().map(unit)).map(Result::ok),
        rest,
    )
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, String> {
    let (units, rest) = bytes.as_chunks();
    collect(units.iter().copied().map(unit).map(char::from_u32), rest)
}
