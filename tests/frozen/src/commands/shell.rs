//! Running `regsmith` as a script does, in a folder that holds the frozen specs.

use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::LazyLock;
use std::{env, fs};

use serde_json::Value;

const SPECS: [(&str, &str); 5] = [
    ("frozen.yaml", include_str!("../../format-1.yaml")),
    ("groups.yaml", include_str!("../../group-defaults.yaml")),
    ("one-based.yaml", include_str!("../../one-based.yaml")),
    ("plain.yaml", include_str!("../../plain.yaml")),
    ("wire.yaml", include_str!("../../wire.yaml")),
];

static PROGRAM: LazyLock<PathBuf> =
    LazyLock::new(|| fs::canonicalize(env::args().nth(1).expect("the path of regsmith")).unwrap());

pub fn in_a_new_folder(work: impl FnOnce()) {
    LazyLock::force(&PROGRAM);
    let folder = env::temp_dir().join(format!("regsmith-frozen-{}", std::process::id()));
    // A run that failed leaves its folder behind.
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir(&folder).unwrap();
    env::set_current_dir(&folder).unwrap();
    for (name, text) in SPECS {
        fs::write(name, text).unwrap();
    }
    work();
    env::set_current_dir(env::temp_dir()).unwrap();
    fs::remove_dir_all(folder).unwrap();
}

/// Splits `line` at its spaces, but for those between single quotes.
fn command(line: &str) -> Command {
    let mut command = Command::new(&*PROGRAM);
    for (index, part) in line.split('\'').enumerate() {
        match index % 2 {
            0 => command.args(part.split_whitespace()),
            _ => command.arg(part),
        };
    }
    command.stdin(Stdio::null());
    command
}

/// Its standard output and standard error, once it has ended with `code`.
#[track_caller]
pub fn streams(line: &str, code: i32) -> [String; 2] {
    let output = command(line).output().unwrap();
    assert_eq!(output.status.code(), Some(code), "{line}: {output:?}");
    [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap())
}

#[track_caller]
pub fn run(line: &str, code: i32) -> String {
    let [output, _] = streams(line, code);
    output
}

#[track_caller]
pub fn json(line: &str, code: i32) -> Value {
    serde_json::from_str(&run(line, code)).unwrap()
}

/// The object of `rows` that is called `name`.
#[track_caller]
pub fn named<'a>(rows: &'a Value, name: &str) -> &'a Value {
    let mut objects = rows.as_array().unwrap().iter();
    let found = objects.find(|row| row["name"] == name);
    found.unwrap_or_else(|| panic!("no {name} in {rows}"))
}

/// Later releases may add keys, and write 50 as 50.0.
#[track_caller]
pub fn assert_has(found: &Value, expected: Value) {
    assert!(has(found, &expected), "{found} lacks {expected}");
}

fn has(found: &Value, expected: &Value) -> bool {
    match (found, expected) {
        (Value::Object(found), Value::Object(expected)) => expected
            .iter()
            .all(|(key, expected)| found.get(key).is_some_and(|found| has(found, expected))),
        (Value::Array(found), Value::Array(expected)) => {
            found.len() == expected.len() && found.iter().zip(expected).all(|(a, b)| has(a, b))
        }
        // Beyond this, a float cannot tell neighbouring integers apart.
        (_, Value::Number(number)) if number.as_f64().is_some_and(|own| own.abs() < 1e15) => {
            found.as_f64() == number.as_f64()
        }
        _ => found == expected,
    }
}

/// What `decode` makes of a read with `function` at the wire `address` that gave `words`.
#[track_caller]
pub fn decoded(spec: &str, function: u8, address: u16, words: &[u16]) -> Value {
    let (count, bytes) = (words.len(), 2 * words.len());
    let data: Vec<_> = words.iter().map(|word| format!("{word:04X}")).collect();
    let request = format!("00010000000601{function:02X}{address:04X}{count:04X}");
    let reply = format!("00010000{:04X}01{function:02X}{bytes:02X}", bytes + 3) + &data.concat();
    json(
        &format!("decode {spec} {request} {reply} --framing tcp --json"),
        0,
    )
}

/// A `regsmith simulate` that ends when this is dropped.
pub struct Simulator {
    child: Child,
    /// The address or path that clients use.
    pub place: String,
}

impl Simulator {
    #[track_caller]
    pub fn start(arguments: &str) -> Self {
        let mut command = command(&format!("simulate {arguments}"));
        command.stdout(Stdio::piped()).stderr(Stdio::null());
        let mut simulator = Self {
            child: command.spawn().unwrap(),
            place: String::new(),
        };
        let mut line = String::new();
        let output = simulator.child.stdout.as_mut().unwrap();
        BufReader::new(output).read_line(&mut line).unwrap();
        let place = line.split_whitespace().last();
        place.expect(arguments).clone_into(&mut simulator.place);
        simulator
    }
}

impl Drop for Simulator {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
