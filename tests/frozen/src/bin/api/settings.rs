//! Framings and serial settings, to and from text.

use regsmith_runtime::{Framing, Parity, SerialSettings, SettingError};

use crate::Outcome;

fn framings() -> Outcome {
    for framing in [Framing::Tcp, Framing::Rtu, Framing::Ascii] {
        let name = match framing {
            Framing::Tcp => "tcp",
            Framing::Rtu => "rtu",
            Framing::Ascii => "ascii",
        };
        assert_eq!(framing.to_string(), name);
        assert_eq!(
            [name.parse::<Framing>()?, name.to_uppercase().parse()?],
            [framing; 2]
        );
    }
    let _: SettingError = "morse".parse::<Framing>().unwrap_err();
    Ok(())
}

fn serial_lines() -> Outcome {
    for parity in [Parity::None, Parity::Even, Parity::Odd] {
        let text = match parity {
            Parity::None => "9600 7N2",
            Parity::Even => "9600 7E2",
            Parity::Odd => "9600 7O2",
        };
        let line: SerialSettings = text.parse()?;
        assert_eq!(
            (
                line.baud(),
                line.data_bits(),
                line.parity(),
                line.stop_bits()
            ),
            (9600, 7, parity, 2)
        );
        assert_eq!(line.to_string(), text);
    }

    const USUAL: SerialSettings = SerialSettings::new(19200, 8, Parity::Even, 1);
    assert_eq!(SerialSettings::default(), USUAL);
    for text in ["19200 8e1", "19200,8,E,1", "19200-8-E-1", "19200/8E1"] {
        assert_eq!(text.parse(), Ok(USUAL));
    }
    let _: SettingError = "0 8E1".parse::<SerialSettings>().unwrap_err();
    Ok(())
}

pub fn run() -> Outcome {
    framings()?;
    serial_lines()
}
