//! The RSGD manual and its appendix. It prints no checksums; these were computed separately.

use regsmith_devices::rsgd::{AlarmMode, EndState, ResetMode, Rsgd, Supply, control, history};
use regsmith_runtime::{Request, Unsupported};
use regsmith_tests::{Bank, all_specs, hex};

use crate::{echoed, scripted};

const AFTER_NUMBER: &str = "00AF8741020F910080300800009904000000000000750C0080200848490020";

fn four_starts() -> String {
    (1..=4)
        .map(|number| format!("0{number}{AFTER_NUMBER}"))
        .collect()
}

#[test]
fn the_appendix_record_gives_every_row_of_its_table() {
    let reply = format!("01 04 80 {} A0E7", four_starts());
    let starts = scripted::<Rsgd>(1, &[("01 04 C000 0040 CDFA", &reply)])
        .read(history::STARTS_1)
        .unwrap();
    assert_eq!(starts.map(|start| start.number), [1, 2, 3, 4]);

    let start = starts[0];
    assert_eq!(
        (start.supply, start.ramp_up_time),
        (Supply::V400Positive, Some(30.0))
    );
    assert_eq!((start.firing_angle, start.current_balance), (135, 33000.0));
    assert_eq!(start.reset_mode, ResetMode::Auto);
    assert_eq!(
        [start.phase_sequence_alarm, start.overload_alarm],
        [AlarmMode::Enabled; 2]
    );
    assert_eq!(
        (
            start.current_limit,
            start.ramp_down_time,
            start.full_load_knob
        ),
        (62, Some(5.0), 1)
    );
    assert_eq!(
        [
            start.ramp_up_current_l1,
            start.ramp_up_current_l2,
            start.ramp_up_current_l3
        ],
        [2, 3, 2]
    );
    assert_eq!(
        (
            start.hp_mode,
            start.full_speed_after,
            start.steady_current_after
        ),
        (0, 0.0, 1.177)
    );
    assert_eq!(
        [
            start.bypass_current_l1,
            start.bypass_current_l2,
            start.bypass_current_l3
        ],
        [0; 3]
    );
    assert_eq!((start.torque, start.ramp_down_duration), (0.0, 3.189));
    assert_eq!(
        [
            start.ramp_down_current_l1,
            start.ramp_down_current_l2,
            start.ramp_down_current_l3
        ],
        [2; 3]
    );
    assert_eq!(
        [
            start.ntc_temperature,
            start.junction_temperature,
            start.motor_temperature
        ],
        [22.0, 23.0, 40.0]
    );
    assert_eq!(start.end_state, EndState::Idle);
}

#[test]
fn records_encode_back_to_their_words() {
    let words: Vec<_> = hex(&four_starts())
        .chunks(2)
        .map(|pair| u16::from_be_bytes([pair[0], pair[1]]))
        .collect();
    let starts = history::STARTS_1.decode(&words).unwrap();
    assert_eq!(history::STARTS_1.encode(starts).unwrap().as_read(), words);
}

#[test]
fn each_history_address_gives_its_own_four_starts() {
    let requests: Vec<_> = history::ALL
        .requests(Rsgd)
        .unwrap()
        .map(|request| (request.address(), request.count()))
        .collect();
    assert_eq!(
        requests,
        (0xC000..=0xC007)
            .map(|address| (address, 64))
            .collect::<Vec<_>>()
    );

    let mut words = [0; 8 * 64];
    words
        .chunks_mut(16)
        .zip(1_u16..)
        .for_each(|(record, number)| record[0] = number.swap_bytes());
    let history = history::ALL.decode(Rsgd, &words).unwrap();
    assert!(
        history
            .starts
            .as_flattened()
            .iter()
            .map(|start| start.number)
            .eq(1..=32)
    );
}

#[test]
fn neighbours_are_read_one_at_a_time() {
    let mut bank = Bank::default();
    regsmith_runtime::Client::<Rsgd, _>::new(&mut bank, 1)
        .read(control::ALL)
        .unwrap();
    assert_eq!(
        bank.reads,
        (0x7000..=0x7004)
            .map(|address| (address, 1))
            .collect::<Vec<_>>()
    );
}

#[test]
fn the_spec_has_the_manuals_87_addresses() {
    let specs = all_specs();
    let registers = &specs
        .iter()
        .find(|spec| spec.name() == "rsgd")
        .unwrap()
        .device()
        .registers;
    let readable = registers
        .iter()
        .filter(|register| register.access.readable())
        .count();
    let writable = registers
        .iter()
        .filter(|register| register.access.writable())
        .count();
    assert_eq!((registers.len(), readable, writable), (87, 86, 13));
}

#[test]
fn a_start_is_written_with_function_6_and_can_be_broadcast() {
    scripted::<Rsgd>(1, &[echoed("01 06 7001 0001 030A")])
        .write(control::RUN, true)
        .unwrap();

    let mut everyone = scripted::<Rsgd>(0, &[("00 06 7001 0000 C31B", "")]);
    everyone.write(control::RUN, false).unwrap();
    assert_eq!(
        everyone.read(control::RUN),
        Err(Unsupported::BroadcastRead.into())
    );
    assert_eq!(
        everyone.call(Request::write_registers(0, &[1]), |_| ()),
        Err(Unsupported::Function(16).into())
    );
}
