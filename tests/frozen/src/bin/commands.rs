//! The commands, flags, exit codes and JSON keys that scripts rely on. Its argument is `regsmith`.

#[path = "../commands"]
mod commands {
    pub mod files;
    pub mod import;
    pub mod links;
    pub mod shell;
    pub mod values;
}

use std::thread;

use commands::{files, import, links, shell, values};

fn main() {
    // Each part writes files of its own.
    shell::in_a_new_folder(|| {
        thread::scope(|scope| {
            for part in [
                files::run_all,
                import::run_all,
                values::run_all,
                links::run_all,
            ] {
                scope.spawn(part);
            }
        });
    });
}
