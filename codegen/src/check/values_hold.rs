//! Every default and example is a value of its register, and every worked example comes out right.

use super::context::Context;
use crate::live;

pub(super) fn check(cx: &mut Context<'_, '_>) {
    for ((origin, message), hint) in live::check_literals(&cx.device) {
        cx.error(origin, message)
            .hint("a value is in the register's unit and within its range, or is one of its names")
            .or_hint(hint);
    }
    // Framing and byte order decide what a frame means.
    if cx.trusts_modbus {
        for (origin, message) in live::run_examples(&cx.device) {
            cx.error(origin, message).hint("check the example and its registers against the manual; a mistake in the manual goes under `errata`");
        }
    }
}
