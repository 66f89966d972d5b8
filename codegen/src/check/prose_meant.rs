//! Text that has a consequence says something, and is not a switch in disguise.

use super::context::Context;
use super::registers_built::Keys;
use crate::load::At;

/// With any of these, `hazard: no` would mean that there is one.
const SWITCHES: &[&str] = &[
    "", "true", "false", "yes", "no", "none", "never", "n/a", "-", "0", "1",
];

pub(super) fn refuse_switches(cx: &mut Context<'_, '_>, keys: &Keys<'_>) {
    let (effect, state) = (
        "what happens, as in `Starts the motor`",
        "when, as in `stopped`",
    );
    // `off` is a state that a device can be in.
    for (text, also, what) in [
        (keys.hazard, &["on", "off"][..], effect),
        (keys.side_effect, &["on", "off"], effect),
        (keys.set_when, &[], state),
    ] {
        let mut switches = SWITCHES.iter().chain(also);
        if let Some(text) = text.filter(|text| switches.any(|word| text.eq_ignore_ascii_case(word)))
        {
            cx.error(text.place, "this takes a sentence, not a switch")
                .hint(format!("say {what}, or leave the key out"));
        }
    }
}

pub(super) fn refuse_blank(cx: &mut Context<'_, '_>, text: At<&str>) {
    if text.is_empty() {
        cx.error(text.place, "this text is empty")
            .hint("say what it stands for, or leave the entry out");
    }
}
