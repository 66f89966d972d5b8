//! Finding and rendering templates.

use std::error::Error as _;
use std::path::{Path, PathBuf};
use std::{fs, io, iter};

use minijinja::syntax::SyntaxConfig;
use minijinja::value::Serde;
use minijinja::{Environment, ErrorKind, UndefinedBehavior, Value, context};

use super::{data, filters};
use crate::Error;
use crate::error::Problems;
use crate::generated::Entry;

macro_rules! built_in {
    ($($stem:literal),*) => {
        &[$((concat!($stem, ".md.jinja"), include_str!(concat!("templates/", $stem, ".md.jinja")))),*]
    };
}

const BUILT_IN: &[(&str, &str)] = built_in![
    "index",
    "device",
    "connection",
    "models",
    "hazards",
    "group",
    "window",
    "layout",
    "values",
    "examples",
    "rust",
    "errata",
    "macros"
];

/// Reaches a built-in template even where it is overridden.
const ORIGINAL: &str = "builtin/";

pub(super) struct Templates {
    engine: Environment<'static>,
    folder: Option<PathBuf>,
}

impl Templates {
    pub(super) fn new(folder: Option<&Path>) -> Result<Self, Error> {
        folder.map_or(Ok(()), check_folder)?;
        let syntax = SyntaxConfig::builder()
            .trim_blocks(true)
            .lstrip_blocks(true)
            .keep_trailing_newline(true)
            .build();
        let mut engine = Environment::new();
        engine.set_syntax(syntax.map_err(Error::new)?);
        engine.set_undefined_behavior(UndefinedBehavior::Strict);
        filters::install(&mut engine);
        let folder = folder.map(Path::to_owned);
        let overrides = folder.clone();
        engine.set_loader(move |name| load(overrides.as_deref(), name));
        Ok(Self { engine, folder })
    }

    pub(super) fn device(&self, device: &data::Device, index: &str) -> Result<String, Error> {
        let device = Value::from(Serde(device));
        self.render("device.md.jinja", context! { device, index })
    }

    pub(super) fn index(&self, devices: &[Entry]) -> Result<String, Error> {
        let devices = Value::from(Serde(devices));
        self.render("index.md.jinja", context! { devices })
    }

    fn render(&self, name: &str, data: Value) -> Result<String, Error> {
        let template = self.engine.get_template(name);
        let text = template.and_then(|template| template.render(data));
        text.map(|text| tidy(&text))
            .map_err(|error| self.explain(&error))
    }

    /// Names the innermost template at fault, with its line.
    fn explain(&self, mut error: &minijinja::Error) -> Error {
        let mut causes = iter::successors(error.source(), |&cause| cause.source());
        if let Some(unreadable) = causes.find_map(|cause| cause.downcast_ref::<Error>()) {
            return unreadable.clone();
        }
        while let Some(inner) = (error.source())
            .and_then(|source| source.downcast_ref::<minijinja::Error>())
            .filter(|inner| inner.name().is_some())
        {
            error = inner;
        }
        let cause = match error.detail() {
            Some(detail) => format!("{}: {detail}", error.kind()),
            None => error.kind().to_string(),
        };
        let (Some(name), Some(line)) = (error.name(), error.line()) else {
            return Error::new(cause);
        };
        let own = self.folder.as_ref().map(|folder| folder.join(name));
        let path = own.filter(|own| own.is_file()).unwrap_or(name.into());
        let source = (error.template_source())
            .and_then(|source| source.lines().nth(line.checked_sub(1)?))
            .map(|source| format!(", in `{}`", source.trim()));
        let (path, source) = (path.display(), source.unwrap_or_default());
        Error::new(format!("{path}:{line}: {cause}{source}"))
    }
}

/// A folder that overrides nothing, or a file that is a letter away from doing so, is a mistake in
/// a name.
fn check_folder(folder: &Path) -> Result<(), Error> {
    let files =
        fs::read_dir(folder).map_err(|error| Error::io("read the folder", folder, error))?;
    let names: Vec<_> = BUILT_IN.iter().map(|&(name, _)| name).collect();
    let is_overridden = |name: &str| folder.join(name).exists();
    for file in files.flatten() {
        let own = file.file_name().to_string_lossy().into_owned();
        let is_meant = |name: &&&str| strsim::osa_distance(&own, name) == 1 && !is_overridden(name);
        if let Some(meant) = names.iter().find(is_meant) {
            let path = file.path();
            return Err(Error::new(format!(
                "{} replaces no template; did you mean {meant}?",
                path.display()
            )));
        }
    }
    if names.iter().any(|name| is_overridden(name)) {
        return Ok(());
    }
    Err(Error::new(format!(
        "{} holds no template; their names are {}",
        folder.display(),
        names.join(", ")
    )))
}

fn load(folder: Option<&Path>, name: &str) -> Result<Option<String>, minijinja::Error> {
    let is_inside =
        (Path::new(name).components()).all(|part| matches!(part, std::path::Component::Normal(_)));
    if let Some(folder) = folder.filter(|_| is_inside && !name.starts_with(ORIGINAL)) {
        let path = folder.join(name);
        let read = read(&path).map_err(|error| {
            minijinja::Error::from(ErrorKind::InvalidOperation).with_source(error)
        });
        if let Some(text) = read? {
            return Ok(Some(text));
        }
    }
    let name = name.strip_prefix(ORIGINAL).unwrap_or(name);
    let found = BUILT_IN.iter().find(|(own, _)| *own == name);
    Ok(found.map(|&(_, text)| text.to_owned()))
}

/// The text of a file, if there is one, in any encoding that a spec may have.
fn read(path: &Path) -> Result<Option<String>, Error> {
    let bytes = match fs::read(path) {
        Ok(bytes) => bytes,
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
        Err(error) => return Err(Error::io("read", path, error)),
    };
    let mut problems = Problems::default();
    let text = crate::load::decode(&bytes, &mut problems);
    match problems.count() {
        0 => Ok(Some(text)),
        _ => Err(Error::in_spec(path, &text, problems)),
    }
}

/// One blank line at most between blocks, so that templates may be generous with them.
fn tidy(text: &str) -> String {
    let mut tidy = String::with_capacity(text.len());
    for line in text.lines() {
        if !line.trim().is_empty() {
            tidy += line;
        } else if tidy.is_empty() || tidy.ends_with("\n\n") {
            continue;
        }
        tidy.push('\n');
    }
    tidy.truncate(tidy.trim_end().len());
    tidy + "\n"
}
