//! `regsmith import`, run as a user runs it on small tables in the shapes that vendors publish.

mod doubts;
mod files;
mod layouts;
mod lists;
mod ranges;
mod scales;
mod workbooks;

use std::fs;
use std::path::Path;
use std::process::Command;

use regsmith_codegen::Spec;

const HOLDING: &str = "--addressing wire --table holding";
const MODICON: &str = "--addressing modicon";

struct Run {
    code: Option<i32>,
    spec: String,
    messages: String,
}

fn import(table: impl AsRef<[u8]>, flags: &str) -> Run {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("pump.csv"), table).unwrap();
    import_in(folder.path(), flags)
}

/// Imports `pump.csv`. Whatever spec it prints must pass the checker.
fn import_in(folder: &Path, flags: &str) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_regsmith"));
    let output = command
        .current_dir(folder)
        .args(["import", "pump.csv"])
        .args(flags.split(' '))
        .output()
        .unwrap();
    let run = Run {
        code: output.status.code(),
        spec: String::from_utf8(output.stdout).unwrap(),
        messages: String::from_utf8(output.stderr).unwrap(),
    };
    if !run.spec.is_empty() {
        Spec::parse("pump.yaml", &run.spec).unwrap();
    }
    run
}

impl Run {
    /// The spec without its comments and alignment.
    fn lines(&self) -> Vec<String> {
        let lines = self.spec.lines().filter(|line| !line.starts_with('#'));
        lines
            .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "))
            .collect()
    }

    #[track_caller]
    fn has(&self, expected: &[&str]) -> &Self {
        assert_eq!(self.code, Some(0), "{}", self.messages);
        let lines = self.lines();
        for line in expected {
            assert!(
                lines.iter().any(|found| found == line),
                "no `{line}` in\n{}",
                self.spec
            );
        }
        self
    }

    #[track_caller]
    fn says(&self, text: &str) -> &Self {
        assert!(
            self.messages.contains(text),
            "no `{text}` in\n{}",
            self.messages
        );
        self
    }

    /// The assumption is both on the terminal and in the spec.
    #[track_caller]
    fn assumes(&self, text: &str) -> &Self {
        assert!(self.spec.contains(text), "no `{text}` in\n{}", self.spec);
        self.says(text)
    }

    #[track_caller]
    fn reports(&self, line: usize, reason: &str) -> &Self {
        let start = format!("# line {line}: ");
        let comment = self
            .spec
            .lines()
            .find(|comment| comment.starts_with(&start));
        assert!(
            comment.is_some_and(|comment| comment.contains(reason)),
            "no `{reason}` for line {line} in\n{}{}",
            self.spec,
            self.messages
        );
        self.says(reason)
    }

    #[track_caller]
    fn stops(&self, text: &str) {
        assert_eq!(
            (self.code, self.spec.as_str()),
            (Some(1), ""),
            "{}",
            self.messages
        );
        self.says(text);
    }
}
