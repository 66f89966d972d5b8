//! The top level of a spec, and what holds for the whole device.

use std::time::Duration;

use super::{EnumValues, ErratumKeys, ExampleKeys, GroupKeys, LookupValues, RecordKeys};
use crate::load::mapping::mapping;
use crate::load::scalars::{Between, Name};
use crate::load::{At, Integer, Interval, Many, Map, Named, Section};
use crate::model::{Addressing, Framing, Merge, Order, SerialSettings};

mapping! {
    SpecKeys<'a> is "a spec" {
        /// The version of the spec language, which is 1.
        format(required): Between<1, 1>,
        /// What the device is called, as in `{ name: pump }`.
        device(required): Section<'a, DeviceKeys<'a>>,
        /// How the device speaks Modbus, as in `{ addressing: modicon }`.
        modbus(required): Section<'a, ModbusKeys<'a>>,
        /// The device's variants by name, where their registers differ.
        models: Named<'a, Option<Section<'a, ModelKeys<'a>>>>,
        /// Names for lists of models.
        model_sets: Named<'a, Many<&'a str>>,
        /// Enums that several registers or fields share, by name.
        enums: Named<'a, EnumValues<'a>>,
        /// Tables from raw values to numbers, by name.
        lookups: Named<'a, LookupValues>,
        /// Structures of bytes, by name.
        records: Named<'a, Section<'a, RecordKeys<'a>>>,
        /// The groups of registers, by name.
        groups(required): Named<'a, Section<'a, GroupKeys<'a>>>,
        /// The manual's worked examples, which every check runs.
        examples: Vec<At<Section<'a, ExampleKeys<'a>>>>,
        /// Where the manual is wrong.
        errata: Vec<At<Section<'a, ErratumKeys<'a>>>>,
    }
}

mapping! {
    DeviceKeys<'a> is "the device" {
        /// Names the Rust module and the generated files.
        name(required): Name<'a>,
        /// The device's name for people.
        title: &'a str,
        /// Who makes it.
        vendor: &'a str,
        /// The document that the spec was taken from.
        manual: &'a str,
        /// What the device is.
        doc: &'a str,
        /// The register, or `register.field`, that holds the `id` of the model.
        identify: &'a str,
    }
}

mapping! {
    ModbusKeys<'a> is "the modbus section" {
        /// How the manual prints addresses. `modicon`: 40001 is the first holding register.
        /// `one-based`: 1 is sent as 0. `wire`: sent as written.
        addressing(required): Addressing,
        /// The function codes that the device takes, out of 1 to 8, 15, 16 and 17. By default 1 to 6, 15 and 16.
        functions: Many<Integer>,
        /// The most registers that one request may read. 125 by default.
        max_read: Between<1, 125>,
        /// The most registers that one request may write. 123 by default.
        max_write: Between<1, 123>,
        /// The most coils or discrete inputs that one request may read. 2000 by default.
        max_read_bits: Between<1, 2000>,
        /// The longest run of unlisted addresses that a request may span. 0 by default.
        max_gap: Between<0, 2000>,
        /// Which registers may share a request: `any` (the default), those of one `group`, or `none`.
        merge: Merge,
        /// Functions 3 and 4 read the same registers, so input registers can be written.
        same_registers: bool,
        /// Where the bytes of a 32-bit value go on the wire; A is the most significant. `ABCD` by default.
        order: Order,
        /// The factory serial settings, such as `9600 8E1`.
        serial: SerialSettings,
        /// The factory framing on a serial line: `rtu` (the default) or `ascii`.
        framing: Framing,
        /// The factory unit id. By default 1, or the lowest of `unit_ids` if 1 is not among them.
        unit_id: Between<0, 255>,
        /// The unit ids that it can be given. `1..247` by default.
        unit_ids: Interval<i128>,
        /// Writes to unit 0 are carried out, with no reply.
        broadcast: bool,
        /// Unit ids that reach a range of units, with no reply: `{ 241: 1..16 }`.
        group_ids: Map<Between<1, 255>, Interval<i128>>,
        /// How long a reply may take, such as `500ms`.
        timeout: Duration,
        /// Quiet time after every request, such as `20ms`.
        pause: Duration,
        /// Quiet time after a write, such as `1s`.
        write_pause: Duration,
        /// The device's own names for exception codes: `{ 7: Negative acknowledge }`.
        exceptions: Map<Between<1, 255>, &'a str>,
    }
}

mapping! {
    ModelKeys<'a> is "a model" {
        /// The model's name for people.
        title: &'a str,
        /// What the register under `device.identify` holds on this model.
        id: Integer,
    }
}
