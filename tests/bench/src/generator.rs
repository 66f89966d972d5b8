//! Generating and compiling a driver, beside device-driver.

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use crate::process::{Cost, Result, alternate, cargo, checkout, measure, scratch, write};
use crate::synthetic;

const PEER: &str = "2.2.0";
const PROJECTS: [&str; 2] = ["ours", "peer"];

fn regsmith(registers: usize) -> Result<Command> {
    measure(&mut cargo(
        &checkout(),
        &["build", "--release", "--package", "regsmith"],
    ))?;
    let spec = write(
        &format!("{registers}/synthetic.yaml"),
        &synthetic::spec(registers),
    )?;
    let mut command = Command::new(checkout().join("target/release/regsmith"));
    command
        .arg("generate")
        .arg(spec)
        .arg("--rust")
        .arg(scratch(&format!("{registers}")));
    Ok(command)
}

fn ddc(registers: usize) -> Result<Command> {
    let (source, program) = (
        write("synthetic.ddsl", &synthetic::ddsl(registers))?,
        scratch("tools/bin/ddc"),
    );
    if !program.exists() {
        let install = [
            "install",
            "device-driver-cli",
            "--version",
            PEER,
            "--no-default-features",
            "--root",
            "tools",
        ];
        measure(&mut cargo(&scratch(""), &install))?;
    }
    let mut command = Command::new(program);
    command
        .args(["build", "rust", "--source"])
        .arg(source)
        .arg("--output")
        .arg(scratch("peer.rs"));
    Ok(command)
}

/// Runs a generator with its output gone, since regsmith would not write the same file again.
fn afresh(command: &mut Command, output: PathBuf) -> Result<Cost> {
    let _ = fs::remove_file(output);
    measure(command.stderr(Stdio::null()))
}

fn outputs() -> [PathBuf; 2] {
    [scratch("5000/synthetic.rs"), scratch("peer.rs")]
}

fn report([ours, peer]: [Cost; 2]) {
    for (name, cost) in [("regsmith", ours), ("device-driver", peer)] {
        println!(
            "  {name:14}{:8.3} s {:7.0} MB",
            cost.seconds, cost.megabytes
        );
    }
    println!(
        "  {:.1} times as fast, {:.2} of the memory",
        peer.seconds / ours.seconds,
        ours.megabytes / peer.megabytes
    );
}

pub fn generate() -> Result<()> {
    println!("Generate 5,000 registers");
    let mut commands = [regsmith(5000)?, ddc(5000)?];
    report(alternate(5, |which| {
        afresh(&mut commands[which], outputs()[which].clone())
    })?);
    let [ours, peer] =
        outputs().map(|path| fs::read_to_string(path).map(|text| text.lines().count()));
    println!("  {} lines against {}", ours?, peer?);
    Ok(())
}

pub fn growth() -> Result<()> {
    println!("Generate 50,000 registers, against 5,000");
    let sizes = [5000, 50_000];
    let mut commands = [regsmith(sizes[0])?, regsmith(sizes[1])?];
    let [small, large] = alternate(9, |which| {
        afresh(
            &mut commands[which],
            scratch(&format!("{}/synthetic.rs", sizes[which])),
        )
    })?;
    println!(
        "  {:.3} s and {:.0} MB against {:.3} s and {:.0} MB",
        large.seconds, large.megabytes, small.seconds, small.megabytes
    );
    println!(
        "  {:.1} times the time, {:.1} times the memory",
        large.seconds / small.seconds,
        large.megabytes / small.megabytes
    );
    Ok(())
}

/// A library crate with these dependencies, all downloaded.
fn project(name: &str, dependencies: &str, source: &str) -> Result<PathBuf> {
    let manifest = format!(
        "[package]\nname = \"driver\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{dependencies}\n"
    );
    write(&format!("{name}/Cargo.toml"), &manifest)?;
    write(&format!("{name}/src/lib.rs"), source)?;
    measure(&mut cargo(&scratch(name), &["fetch"]))?;
    Ok(scratch(name))
}

fn ours(name: &str, folder: &str) -> String {
    format!("{name} = {{ path = {:?} }}\n", checkout().join(folder))
}

pub fn check() -> Result<()> {
    println!("cargo check of 5,000 registers, with the dependencies already checked");
    measure(regsmith(5000)?.stderr(Stdio::null()))?;
    measure(&mut ddc(5000)?)?;
    let dependencies = [
        ours("regsmith-runtime", "runtime"),
        format!("device-driver = \"={PEER}\""),
    ];
    report(alternate(3, |which| {
        let name = format!("check-{}", PROJECTS[which]);
        let folder = project(&name, &dependencies[which], "")?;
        measure(&mut cargo(&folder, &["check"]))?;
        write(
            &format!("{name}/src/lib.rs"),
            &fs::read_to_string(&outputs()[which])?,
        )?;
        measure(&mut cargo(&folder, &["check"]))
    })?);
    Ok(())
}

pub fn cold_build() -> Result<()> {
    println!("Cold build of a project that uses the macro on 500 registers");
    write("macro-ours/synthetic.yaml", &synthetic::spec(500))?;
    write("macro-peer/synthetic.ddsl", &synthetic::ddsl(500))?;
    let our_crates =
        ours("regsmith-runtime", "runtime") + &ours("regsmith-macros", "codegen/macros");
    let peer_crates =
        format!("device-driver = {{ version = \"={PEER}\", features = [\"macros\"] }}");
    let folders = [
        project(
            "macro-ours",
            &our_crates,
            "regsmith_macros::driver!(\"synthetic.yaml\");",
        )?,
        project(
            "macro-peer",
            &peer_crates,
            "device_driver::compile!(manifest: \"synthetic.ddsl\");",
        )?,
    ];
    report(alternate(3, |which| {
        measure(&mut cargo(&folders[which], &["clean"]))?;
        measure(&mut cargo(&folders[which], &["build"]))
    })?);
    let [ours, peer] = folders.map(|folder| -> Result<usize> {
        let tree = cargo(&folder, &["tree", "--prefix", "none", "--no-dedupe"])
            .output()?
            .stdout;
        Ok(String::from_utf8(tree)?
            .lines()
            .skip(1)
            .collect::<std::collections::BTreeSet<_>>()
            .len())
    });
    println!("  {} dependencies against {}", ours?, peer?);
    Ok(())
}
