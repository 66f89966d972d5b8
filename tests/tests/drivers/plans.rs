//! Plans cover what was asked, keep the device's limits, split no value and are as short as can be.

use std::collections::BTreeSet;

use regsmith_codegen::Spec;
use regsmith_codegen::live::Codec;
use regsmith_codegen::model::ModelId;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Kind {
    Plain,
    Filler,
    WriteOnly,
    Alone,
    SideEffect,
    OtherModel,
}

#[derive(Debug, Clone, Copy)]
struct Row {
    address: u16,
    words: u16,
    group: usize,
    kind: Kind,
    is_wanted: bool,
}

impl Row {
    fn is_within(&self, (start, count): (u16, u16)) -> bool {
        start <= self.address && self.address + self.words <= start + count
    }
}

#[derive(Debug)]
struct Map {
    rows: Vec<Row>,
    max_read: u16,
    max_gap: u16,
    merge: &'static str,
}

impl Map {
    fn random(random: &mut fastrand::Rng) -> Self {
        use Kind::*;
        let (mut address, mut group) = (0, 0);
        let rows = (0..random.usize(1..=12)).map(|_| {
            let kind = [
                Plain, Plain, Plain, Plain, Plain, Plain, Plain, Filler, WriteOnly, Alone,
                SideEffect, OtherModel,
            ][random.usize(..12)];
            let words = [1, 1, 2, 4][random.usize(..4)];
            address += [0, 0, 0, 1, 2, 3][random.usize(..6)] + words;
            group = (group + usize::from(random.u8(..5) == 0)) % 3;
            let is_wanted = matches!(kind, Plain | Alone) && random.u8(..4) > 0;
            Row {
                address: address - words,
                words,
                group,
                kind,
                is_wanted,
            }
        });
        let rows = rows.collect();
        Self {
            rows,
            max_read: random.u16(4..=12),
            max_gap: random.u16(..3),
            merge: ["any", "any", "group", "none"][random.usize(..4)],
        }
    }

    fn yaml(&self) -> String {
        let Self {
            max_read,
            max_gap,
            merge,
            ..
        } = self;
        let mut yaml = format!(
            "format: 1\ndevice: {{ name: map }}\nmodels: {{ ours: {{}}, other: {{}} }}\n\
             modbus: {{ addressing: wire, max_read: {max_read}, max_gap: {max_gap}, merge: {merge} }}\ngroups:\n"
        );
        for group in 0..3 {
            let (mut registers, mut filler) = (
                vec![format!("far: {{ address: {} }}", 1000 + group)],
                Vec::new(),
            );
            for Row {
                address,
                words,
                kind,
                ..
            } in self.rows.iter().filter(|row| row.group == group)
            {
                let extra = match kind {
                    Kind::Plain => "",
                    Kind::WriteOnly => ", access: w",
                    Kind::Alone => ", alone: true",
                    Kind::SideEffect => ", side_effect: Clears itself",
                    Kind::OtherModel => ", models: [other]",
                    Kind::Filler => {
                        filler.push(format!("{address}..{}", address + words - 1));
                        continue;
                    }
                };
                registers.push(format!(
                    "r{address}: {{ address: {address}, type: u{}{extra} }}",
                    words * 16
                ));
            }
            let filler = match filler.join(", ") {
                none if none.is_empty() => none,
                runs => format!("filler: [{runs}], "),
            };
            yaml += &format!(
                "  g{group}: {{ table: holding, {filler}registers: {{ {} }} }}\n",
                registers.join(", ")
            );
        }
        yaml
    }

    /// Whether the device takes a request, by the rules of the spec reference.
    fn accepts(&self, (start, count): (u16, u16)) -> bool {
        let overlaps = |row: &&Row| row.address < start + count && start < row.address + row.words;
        let touched: Vec<_> = self
            .rows
            .iter()
            .filter(|row| row.kind != Kind::OtherModel)
            .filter(overlaps)
            .collect();
        if matches!(touched[..], [row] if (row.address, row.words) == (start, count)) {
            return true;
        }
        let is_listed = |address| {
            touched
                .iter()
                .any(|row| (row.address..row.address + row.words).contains(&address))
        };
        let listed: Vec<_> = (start..start + count).map(is_listed).collect();
        let groups: BTreeSet<_> = touched.iter().map(|row| row.group).collect();
        count <= self.max_read
            && touched.iter().all(|row| {
                matches!(row.kind, Kind::Plain | Kind::Filler) && row.is_within((start, count))
            })
            && listed
                .split(|&listed| listed)
                .all(|gap| gap.len() <= self.max_gap.into())
            && (self.merge == "any" || self.merge == "group" && groups.len() == 1)
    }

    /// The wanted rows that a request covers, one bit each.
    fn covers(&self, request: (u16, u16)) -> u32 {
        let covered = self
            .rows
            .iter()
            .enumerate()
            .filter(|(_, row)| row.is_wanted && row.is_within(request));
        covered.map(|(index, _)| 1 << index).sum()
    }

    /// Tries every combination of every request that the device takes.
    fn fewest_requests(&self) -> usize {
        let requests = (0..90).flat_map(|start| (1..=12).map(move |count| (start, count)));
        let choices: BTreeSet<_> = requests
            .filter(|&request| self.accepts(request))
            .map(|request| self.covers(request))
            .collect();
        let mut reached = BTreeSet::from([0]);
        for count in 0.. {
            if reached.contains(&self.covers((0, 999))) {
                return count;
            }
            reached = reached
                .iter()
                .flat_map(|so_far| choices.iter().map(move |choice| so_far | choice))
                .collect();
        }
        unreachable!()
    }

    fn plan(&self) -> Vec<(u16, u16)> {
        let spec = Spec::parse("map.yaml", &self.yaml()).unwrap();
        let wanted = self.rows.iter().filter(|row| row.is_wanted);
        let wanted =
            wanted.flat_map(|row| spec.device().find(&format!("r{}", row.address)).unwrap());
        let plan = Codec::new(spec.device()).plan(ModelId(0), wanted);
        plan.iter()
            .map(|span| (span.address(), span.count()))
            .collect()
    }
}

#[test]
fn random_maps_against_brute_force() {
    let mut merged = 0;
    for seed in 0..1500 {
        let map = Map::random(&mut fastrand::Rng::with_seed(seed));
        let plan = map.plan();
        let covered = plan
            .iter()
            .fold(0, |covered, &request| covered | map.covers(request));
        assert!(
            plan.iter().all(|&request| map.accepts(request)),
            "seed {seed}: {plan:?} for {map:#?}"
        );
        assert_eq!(
            covered,
            map.covers((0, 999)),
            "seed {seed}: {plan:?} for {map:#?}"
        );
        assert_eq!(
            plan.len(),
            map.fewest_requests(),
            "seed {seed}: {plan:?} for {map:#?}"
        );
        merged += usize::from(plan.len() < covered.count_ones() as usize);
    }
    assert!(merged > 300, "only {merged} maps had anything to merge");
}

fn plain(addresses: &[u16], words: u16, max_read: u16, max_gap: u16) -> Map {
    let rows = addresses.iter().map(|&address| Row {
        address,
        words,
        group: 0,
        kind: Kind::Plain,
        is_wanted: true,
    });
    Map {
        rows: rows.collect(),
        max_read,
        max_gap,
        merge: "any",
    }
}

#[test]
fn holes_are_bridged_only_where_the_spec_allows() {
    assert_eq!(
        plain(&[11174, 11176, 11177], 1, 125, 0).plan(),
        [(11174, 1), (11176, 2)]
    );
    assert_eq!(
        plain(&[11174, 11176, 11177], 1, 125, 1).plan(),
        [(11174, 4)]
    );
}

#[test]
fn a_size_limit_splits_no_value() {
    assert_eq!(plain(&[0, 2, 4], 2, 5, 0).plan(), [(0, 4), (4, 2)]);
}
